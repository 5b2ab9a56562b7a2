import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../src/common/random';
import { ClockFollower } from '../../../src/midi/clock/follower';

const [CLOCK, START, CONTINUE, STOP] = [[0xf8], [0xfa], [0xfb], [0xfc]];
const JITTER = 0.003;
const NOISES = {
  none: () => 0,
  uniform: (random) => JITTER * (2 * random() - 1),
  normal: (random) => JITTER * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random()),
};

/** Starts a follower and feeds it pulses. Each event comes back with the time that its pulse was due. */
function follow(tempoAt, seconds, noise, follower = new ClockFollower(), from = 0) {
  const random = seededRandom(7);
  const events = [];
  follower.receive(START, from);
  for (let due = from; due < from + seconds; due += 60 / 24 / tempoAt(due)) {
    events.push({ due, ...follower.receive(CLOCK, due + NOISES[noise](random)) });
  }
  return events;
}

const worst = (events, after, error) =>
  events.filter(({ due }) => due >= after).reduce((most, event) => Math.max(most, Math.abs(error(event))), 0);

describe('the clock follower', () => {
  describe.each(['uniform', 'normal'])('with 3 ms of %s jitter', (noise) => {
    test.each([40, 120, 174, 300])('holds %i BPM within 0.5, and does not drift in five minutes', (bpm) => {
      const events = follow(() => bpm, 300, noise);
      expect(worst(events, 3, ({ tempo }) => tempo - bpm)).toBeLessThan(0.5);
      expect(worst(events, 3, ({ time, beat }) => time - (beat * 60) / bpm)).toBeLessThan(0.0015);
    });
  });

  test.each([
    [120, 140],
    [140, 70],
    [120, 122],
    [200, 40],
  ])('follows a jump from %i to %i BPM', (before, after) => {
    const events = follow((time) => (time < 10 ? before : after), 25, 'uniform');
    expect(worst(events, 11.5, ({ tempo }) => tempo / after - 1)).toBeLessThan(0.02);
    expect(worst(events, 15, ({ tempo }) => tempo - after)).toBeLessThan(0.5);
  });

  test('stays within 15 ms of the pulses through a ramp', () => {
    const events = follow((time) => 100 + 2 * time, 30, 'uniform');
    expect(worst(events, 1, ({ time, due }) => time - due)).toBeLessThan(0.015);
  });

  test('keeps its tempo when 50 ms of pulses arrive at once', () => {
    const follower = new ClockFollower();
    const tempos = Array.from({ length: 1000 }, (_, pulse) => {
      const due = pulse / 48;
      return follower.receive(CLOCK, due > 10 && due < 10.05 ? 10.05 : due).tempo;
    });
    expect(Math.max(...tempos.slice(2).map((tempo) => Math.abs(tempo - 120)))).toBeLessThan(0.5);
  });

  test.each([120, 90])('after a pause, picks up at %i BPM with no trace of the gap', (bpm) => {
    const follower = new ClockFollower();
    follow(() => 120, 5, 'none', follower);
    follower.receive(STOP, 5);
    const events = follow(() => bpm, 3, 'none', follower, 9.007);
    expect(events[0]).toMatchObject({
      type: 'start',
      beat: 0,
      time: expect.closeTo(9.007, 6),
      tempo: expect.closeTo(120, 3),
    });
    expect(worst(events, 9.5, ({ tempo }) => tempo - bpm)).toBeLessThan(0.5);
  });

  test('start and continue take effect on the next pulse, and song position counts sixteenths', () => {
    const follower = new ClockFollower();
    const messages = [
      CLOCK,
      STOP,
      START,
      CLOCK,
      CLOCK,
      STOP,
      CLOCK,
      CONTINUE,
      CLOCK,
      STOP,
      [0xf2, 2, 1],
      CONTINUE,
      CLOCK,
      [0xfe],
      [0xf2, 4, 0],
      CLOCK,
      START,
      CLOCK,
    ];
    const told = messages
      .map((data, at) => follower.receive(data, at / 100))
      .map((event) => event && `${event.type} ${Math.round(24 * event.beat)}`);
    expect(told.map((line) => line ?? '-').join(', ')).toBe(
      'tempo 0, -, -, start 0, pulse 1, stop 2, tempo 2, -, start 2, stop 3, -, -, start 780, -, -, start 24, -, start 0',
    );
  });
});
