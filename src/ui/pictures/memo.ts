import { PARAMETERS, type ParameterId, type ParameterValues } from '../../patch/parameters';

export function sameItems(a: ArrayLike<unknown> | undefined, b: ArrayLike<unknown>): boolean {
  if (a?.length !== b.length) return false;
  for (let index = 0; index < b.length; index++) if (!Object.is(a[index], b[index])) return false;
  return true;
}

/** Keeps one result, and works it out again only when its inputs change. */
export class Memo<Result> {
  private inputs?: readonly unknown[];
  private result!: Result;

  of(inputs: readonly unknown[], compute: (old?: Result) => Result): Result {
    if (!sameItems(this.inputs, inputs)) this.result = compute(this.result);
    this.inputs = inputs;
    return this.result;
  }
}

/** A rationed memo waits this many times as long as its last result took, up to the longest wait. */
const WAIT_PER_WORK = 12;
const MAX_WAIT_MS = 200;

/** A memo for work that can be slow. It serves an old result for a while, rather than hog the main thread. */
export class RationedMemo<Result> {
  private readonly memo = new Memo<Result>();
  private inputs: readonly unknown[] = [];
  private waitUntil = 0;

  /** Calls `askAgain` when the result is out of date. */
  of(inputs: readonly unknown[], compute: () => Result, askAgain: () => void): Result {
    const start = performance.now();
    if (start >= this.waitUntil) this.inputs = inputs;
    else if (!sameItems(this.inputs, inputs)) askAgain();
    return this.memo.of(this.inputs, () => {
      const result = compute();
      this.waitUntil = start + Math.min(WAIT_PER_WORK * (performance.now() - start), MAX_WAIT_MS);
      return result;
    });
  }
}

/** Returns a function that lists the values of the parameters whose ids match, as a memo's inputs. */
export function valuesMatching(ids: RegExp): (values: ParameterValues) => unknown[] {
  const matching: ParameterId[] = PARAMETERS.map(({ id }) => id).filter((id) => ids.test(id));
  return (values) => matching.map((id) => values[id]);
}
