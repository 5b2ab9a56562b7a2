import { afterEach, expect, test, vi } from 'vitest';
import { RationedMemo } from '../../../src/ui/pictures/memo';

afterEach(() => vi.useRealTimers());

test.each([
  [1, 30],
  [10, 10],
])(
  'work of %i ms whose input changes in each of 30 frames is done %i times, and then catches up',
  (cost, times) => {
    vi.useFakeTimers({ toFake: ['performance'] });
    const memo = new RationedMemo();
    const compute = vi.fn((input) => {
      vi.advanceTimersByTime(cost);
      return input;
    });
    const frame = (input) => {
      const askAgain = vi.fn();
      vi.advanceTimersByTime(40);
      const result = memo.of([input], () => compute(input), askAgain);
      expect(askAgain.mock.calls.length > 0).toBe(result !== input);
      return result;
    };
    for (let input = 0; input < 30; input++) frame(input);
    expect(compute).toHaveBeenCalledTimes(times);
    expect([29, 29, 29].map(frame).at(-1)).toBe(29);
  },
);
