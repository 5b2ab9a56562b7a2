import { quoteArgument } from '../common/quote';

/** What one setting accepts. */
export type Rule<Value> = { default: Value } & (
  | { type: 'number' | 'count' | 'list'; min: number; max: number; unit?: string }
  | { type: 'choice'; options: readonly Value[] }
);

export function number(min: number, max: number, initial: number, unit?: string): Rule<number> {
  return { type: 'number', min, max, default: initial, unit };
}

export function count(min: number, max: number, initial: number): Rule<number> {
  return { type: 'count', min, max, default: initial };
}

/** A list of numbers, each from `min` to `max`. */
export function list(min: number, max: number): Rule<readonly number[]> {
  return { type: 'list', min, max, default: [] };
}

export function choice<const Option>(options: readonly Option[], initial: NoInfer<Option>): Rule<Option> {
  return { type: 'choice', options, default: initial };
}

/** Completes "must be …". */
export function describeRule(rule: Rule<unknown>): string {
  if (rule.type === 'choice') return `one of ${rule.options.join(', ')}`;
  const noun = { number: 'a number', count: 'a whole number', list: 'a list of numbers' }[rule.type];
  return `${noun} from ${rule.min} to ${rule.max}${rule.unit ? ` ${rule.unit}` : ''}`;
}

function allows(rule: Rule<unknown>, value: unknown): boolean {
  if (rule.type === 'choice') return rule.options.includes(value);
  const isInRange = (x: unknown) => typeof x === 'number' && x >= rule.min && x <= rule.max;
  if (rule.type === 'list') return Array.isArray(value) && Array.from(value).every(isInRange);
  return isInRange(value) && (rule.type === 'number' || Number.isInteger(value));
}

/** Throws unless the rule allows the value. `name` starts the error's sentence. */
export function check(name: string, rule: Rule<unknown>, value: unknown): void {
  if (!allows(rule, value))
    throw new Error(`${name} must be ${describeRule(rule)}, not ${quoteArgument(value)}.`);
}
