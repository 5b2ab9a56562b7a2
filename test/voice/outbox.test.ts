import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Outbox } from '../../src/voice/outbox';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Adds numbered commands, `each` of them in every millisecond. */
function send(each, milliseconds) {
  const posts = [];
  const outbox = new Outbox((commands) => posts.push({ time: performance.now(), commands }));
  let count = 0;
  for (let n = 0; n < milliseconds; n++) {
    for (let k = 0; k < each; k++) outbox.add([[count++, performance.now()]]);
    vi.advanceTimersByTime(1);
  }
  vi.runAllTimers();
  const waits = posts.flatMap(({ time, commands }) => commands.map(([, added]) => time - added));
  return { outbox, posts, longestWait: Math.max(...waits) };
}

test('a chord of 64 notes goes at once', () => {
  expect(send(64, 1).longestWait).toBe(0);
});

test('a flood of 10,000 a second arrives whole and in order, within 2 ms, in about 500 messages', () => {
  const { posts, longestWait } = send(10, 1000);
  expect(posts.flatMap(({ commands }) => commands.map(([number]) => number))).toEqual([
    ...Array(10_000).keys(),
  ]);
  expect(longestWait).toBeLessThanOrEqual(2);
  expect(posts.length).toBeLessThan(600);
});

test('after a flood, a note goes at once again, and nothing is posted for no commands', () => {
  const { outbox, posts } = send(10, 100);
  vi.advanceTimersByTime(10);
  posts.length = 0;
  outbox.add([]);
  outbox.add([[0]]);
  expect(posts.map(({ commands }) => commands)).toEqual([[[0]]]);
});
