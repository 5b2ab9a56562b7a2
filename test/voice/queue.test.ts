import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  ARGS,
  byFrame,
  CONDUCTOR,
  EVERYONE,
  OP,
  pack,
  RECORD_LENGTH,
  SETTINGS,
} from '../../src/voice/commands';
import { Dispatcher } from '../../src/voice/dispatcher';
import { CommandQueue } from '../../src/voice/engine/queue';
import { SOURCE } from '../../src/voice/player';

const NEVER = 1e6;
const numbered = (entries) => entries.map(([frame, sender], number) => [frame, OP.midi, sender, number]);
const numbersOf = (commands) => commands.map((command) => command[ARGS]);
const entries = fc.array(fc.tuple(fc.nat(20), fc.nat(2)), { maxLength: 200, size: 'max' });

function drain(queue) {
  const record = new Float64Array(RECORD_LENGTH);
  const numbers = [];
  while (queue.framesToNext(0, NEVER) < NEVER) {
    queue.pop(record);
    numbers.push(record[ARGS]);
  }
  return numbers;
}

test('the queue merges score and messages by frame, keeps ties in order, and cancels one sender', () => {
  const property = fc.property(entries, fc.nat(50), (all, scored) => {
    const commands = numbered(all);
    const [score, sent] = [commands.slice(0, scored), commands.slice(scored)];
    const queue = new CommandQueue(pack(score.toSorted(byFrame)));
    for (const command of sent) queue.push(pack([command]));
    queue.cancel(2);
    const expected = [...score, ...sent.filter(([, , sender]) => sender !== 2)].sort(byFrame);
    expect(drain(queue)).toEqual(numbersOf(expected));
  });
  fc.assert(property, { seed: 1 });
});

test('cancelling the sequencer drops its tempo changes, and a panic drops all but settings', () => {
  const left = (cancelled) => {
    const queue = new CommandQueue(pack([]));
    for (const command of numbered(
      [SETTINGS, CONDUCTOR, SOURCE.sequencer, SOURCE.screen].map((sender) => [5, sender]),
    ))
      queue.push(pack([command]));
    queue.cancel(cancelled);
    return drain(queue);
  };
  expect(left(SOURCE.sequencer)).toEqual([0, 3]);
  expect(left(SOURCE.screen)).toEqual([0, 1, 2]);
  expect(left(EVERYONE)).toEqual([0]);
});

test('the dispatcher hands over each command once, before its time, with ties in order', () => {
  const property = fc.property(entries, (all) => {
    const commands = numbered(all);
    const dispatcher = new Dispatcher();
    const sent = commands.flatMap((command, index) => dispatcher.dispatch([command], Math.floor(index / 20)));
    const early = dispatcher.dispatch([], 15);
    const late = dispatcher.dispatch([], NEVER);
    expect(late.every(([frame]) => frame >= 15)).toBe(true);
    expect(numbersOf([...sent, ...early, ...late].sort(byFrame))).toEqual(
      numbersOf(commands.toSorted(byFrame)),
    );
  });
  fc.assert(property, { seed: 2 });
});

test('a recap has the latest of each setting, and no notes or cancellations', () => {
  const dispatcher = new Dispatcher();
  dispatcher.dispatch(
    [
      [0, OP.set, SETTINGS, 4, 100],
      [0, OP.set, SETTINGS, 5, 200],
      [1, OP.midi, 0, 0x90, 60, 100],
      [2, OP.set, SETTINGS, 4, 300],
      [3, OP.tempo, CONDUCTOR, 90, 0],
      [4, OP.cancel, SETTINGS, 0],
    ],
    NEVER,
  );
  expect(dispatcher.recap()).toEqual([
    [0, OP.set, SETTINGS, 5, 200],
    [0, OP.set, SETTINGS, 4, 300],
    [0, OP.tempo, CONDUCTOR, 90, 0],
  ]);
});
