import { expect, test, vi } from 'vitest';
import { WaitingPlayer } from '../../../src/app/audio/waiting-player';
import { SOURCE } from '../../../src/voice/player';

function setUp() {
  const clock = { now: 0 };
  const wake = vi.fn();
  const target = { send: vi.fn(), schedule: vi.fn(), cancel: vi.fn(), panic: vi.fn() };
  const player = new WaitingPlayer(wake, () => clock.now);
  const sendAt = (time, data) => {
    clock.now = time;
    player.send(data, SOURCE.screen);
  };
  return { player, target, wake, sendAt, clock };
}

test('a key pressed before there is an instrument asks for audio, and reaches the instrument once', () => {
  const { player, target, wake, sendAt } = setUp();
  sendAt(0, [0x90, 60, 100]);
  expect(wake).toHaveBeenCalledOnce();
  player.attach(target);
  player.resume(0);
  expect(target.send.mock.calls).toEqual([[[0x90, 60, 100], SOURCE.screen]]);
  expect(target.schedule).not.toHaveBeenCalled();
});

test('a tap that ended before audio ran is played again at its own length, unless it is long past', () => {
  const { player, target, sendAt } = setUp();
  sendAt(0, [0x90, 50, 100]);
  sendAt(0.1, [0x80, 50, 0]);
  sendAt(5, [0x90, 60, 100]);
  sendAt(5.2, [0x80, 60, 0]);
  player.attach(target);
  player.resume(10);
  const [[on, off, ...others]] = target.schedule.mock.calls[0];
  expect([on.data, off.data, others]).toEqual([[0x90, 60, 100], [0x90, 60, 0], []]);
  expect(on.time).toBeCloseTo(10, 1);
  expect(off.time - on.time).toBeCloseTo(0.2);
});

test.each([
  ['a slow start', false, 1],
  ['a pause', true, 0],
])('a tap from long ago is played again only if it started audio: %s', (_case, isPaused, replays) => {
  const { player, target, sendAt, clock } = setUp();
  sendAt(0, [0x90, 60, 100]);
  sendAt(0.1, [0x80, 60, 0]);
  player.attach(target);
  if (isPaused) player.pause();
  clock.now = 6;
  player.resume(0);
  expect(target.schedule).toHaveBeenCalledTimes(replays);
});

test('a panic forgets the taps', () => {
  const { player, target, sendAt } = setUp();
  sendAt(0, [0x90, 60, 100]);
  sendAt(0.1, [0x80, 60, 0]);
  player.panic();
  player.attach(target);
  player.resume(0);
  expect(target.panic).toHaveBeenCalledOnce();
  expect(target.schedule).not.toHaveBeenCalled();
});
