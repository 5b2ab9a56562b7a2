import { PARAMETERS, type ParameterId, type ParameterValues } from '../../patch/parameters';

export function sameItems(a: readonly unknown[] | undefined, b: readonly unknown[]): boolean {
  return a?.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}

/** Keeps one result, and works it out again only when its inputs change. */
export class Memo<Result> {
  private inputs?: readonly unknown[];
  private result!: Result;

  of(inputs: readonly unknown[], compute: () => Result): Result {
    if (!sameItems(this.inputs, inputs)) this.result = compute();
    this.inputs = inputs;
    return this.result;
  }
}

/** Returns a function that lists the values of the parameters whose ids match, as a memo's inputs. */
export function valuesMatching(ids: RegExp): (values: ParameterValues) => unknown[] {
  const matching: ParameterId[] = PARAMETERS.map(({ id }) => id).filter((id) => ids.test(id));
  return (values) => matching.map((id) => values[id]);
}
