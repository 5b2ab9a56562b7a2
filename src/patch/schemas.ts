// Fields of stored formats. Each message completes "must be …".
import * as v from 'valibot';
import { isParameterId, type ParameterId } from './parameters';

export function number(min: number, max: number) {
  const fits = (value: unknown): boolean => typeof value === 'number' && value >= min && value <= max;
  return v.custom<number>(fits, `a number from ${min} to ${max}`);
}

export function whole(min: number, max: number) {
  const fits = (value: unknown): boolean =>
    Number.isInteger(value) && Number(value) >= min && Number(value) <= max;
  return v.custom<number>(fits, `a whole number from ${min} to ${max}`);
}

export function text(maxLength: number) {
  return v.pipe(v.string('text'), v.maxLength(maxLength, `at most ${maxLength} characters long`));
}

export function oneOf<Option extends string>(options: readonly Option[]) {
  return v.picklist(options, `one of ${options.join(', ')}`);
}

export function parameterId() {
  return v.custom<ParameterId>((id) => typeof id === 'string' && isParameterId(id), 'a parameter id');
}
