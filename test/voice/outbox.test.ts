import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { OP } from '../../src/voice/commands';
import { Outbox } from '../../src/voice/outbox';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const NOTE = [0, OP.midi, 0, 0x90];
const BEND = [0, OP.midi, 0, 0xe0];
const KNOB = [0, OP.set, 0, 0];

/** Adds numbered commands of one kind, `each` of them in every millisecond. */
function send(each, milliseconds, kind = NOTE) {
  const posts = [];
  const outbox = new Outbox((commands) => posts.push({ time: performance.now(), commands }));
  let count = 0;
  for (let n = 0; n < milliseconds; n++) {
    for (let k = 0; k < each; k++) outbox.add([[...kind, count++, performance.now()]]);
    vi.advanceTimersByTime(1);
  }
  vi.runAllTimers();
  const waits = posts.flatMap(({ time, commands }) => commands.map((command) => time - command.at(-1)));
  const numbers = posts.flatMap(({ commands }) => commands.map((command) => command.at(-2)));
  return { outbox, posts, numbers, longestWait: Math.max(...waits) };
}

test('a chord of 64 notes goes at once', () => {
  expect(send(64, 1).longestWait).toBe(0);
});

test('a flood of 10,000 a second arrives whole and in order, within 2 ms, in about 500 messages', () => {
  const { posts, numbers, longestWait } = send(10, 1000);
  expect(numbers).toEqual([...Array(10_000).keys()]);
  expect(longestWait).toBeLessThanOrEqual(2);
  expect(posts.length).toBeLessThan(600);
});

test('after a flood, a note goes at once again, and nothing is posted for no commands', () => {
  const { outbox, posts } = send(10, 100);
  vi.advanceTimersByTime(10);
  posts.length = 0;
  outbox.add([]);
  outbox.add([NOTE]);
  expect(posts.map(({ commands }) => commands)).toEqual([[NOTE]]);
});

test.each([
  ['bends', BEND],
  ['knob moves', KNOB],
])('%s arrive whole and in order, the first at once and the rest in a message every 10 ms', (_, kind) => {
  const { posts, numbers, longestWait } = send(3, 1000, kind);
  expect(numbers).toEqual([...Array(3000).keys()]);
  expect(send(1, 1, kind).longestWait).toBe(0);
  expect(longestWait).toBeLessThanOrEqual(10);
  expect(posts).toHaveLength(101);
});

test.each([
  ['a note', NOTE],
  ['a note-off', [0, OP.midi, 0, 0x80]],
  ['a bend with a time', [4800, OP.midi, 0, 0xe0]],
  ['a change of patch', [0, OP.switchPatch, 0]],
])('%s does not wait among moves, and takes the earlier ones along', (_, command) => {
  const { outbox, posts } = send(3, 1000, BEND);
  posts.length = 0;
  outbox.add([KNOB]);
  expect(posts).toEqual([]);
  outbox.add([command]);
  expect(posts.map(({ commands }) => commands)).toEqual([[KNOB, command]]);
  expect(vi.getTimerCount()).toBe(0);
});
