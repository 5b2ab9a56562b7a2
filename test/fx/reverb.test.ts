import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../src/common/random';
import { sharpestBend } from '../support/clicks';
import { output } from '../support/rack';
import { between, db, errorDb, peak, rms, sine } from '../support/signal';

const RATE = 48000;
const OPEN = {
  'reverb.on': true,
  'reverb.mix': 1,
  'reverb.damping': 0,
  'reverb.preDelay': 0,
  'reverb.tone': 18000,
  'reverb.lowCut': 20,
};

const room = (input, parameters, options) => output(input, { ...OPEN, ...parameters }, options);
const click = (seconds, rate = RATE) => new Float32Array(Math.round(seconds * rate)).with(0, 0.5);
const level = (samples, from, to, rate = RATE) => db(rms(between(samples, rate, from, to)));

function noise(seconds) {
  const random = seededRandom(1);
  return Float32Array.from({ length: seconds * RATE }, () => 0.1 * (2 * random() - 1));
}

/** A few cycles under a smooth window, and then silence. */
function ping(hz, seconds, rate = RATE) {
  const length = Math.round((6 / hz) * rate);
  const window = (n) => (n < length ? Math.sin((Math.PI * n) / length) ** 2 : 0);
  return sine(hz, 0.5, seconds, rate).map((x, n) => x * window(n));
}

/** Schroeder's backward integral, timed from −5 to −35 dB. */
function decaySeconds(samples, rate = RATE) {
  const remaining = new Float64Array(samples.length + 1);
  for (let n = samples.length - 1; n >= 0; n--) remaining[n] = remaining[n + 1] + samples[n] ** 2;
  const reaches = (decibels) =>
    remaining.findIndex((energy) => energy < remaining[0] * 10 ** (decibels / 10));
  return (2 * (reaches(-35) - reaches(-5))) / rate;
}

describe('the response', () => {
  test.each([
    [0.2, 48000],
    [2, 22050],
    [2, 44100],
    [2, 192000],
    [12, 48000],
  ])('falls by 60 dB in a decay of %f s, at %i Hz', (decay, sampleRate) => {
    const { left, right } = room(click(decay + 0.1, sampleRate), { 'reverb.decay': decay }, { sampleRate });
    for (const side of [left, right])
      expect(Math.abs(decaySeconds(side, sampleRate) / decay - 1)).toBeLessThan(0.05);
  });

  test('is even noise from 30 ms on, with no gaps, slaps or separate echoes, and unrelated sides', () => {
    const { left, right } = room(click(1), { 'reverb.decay': 4 });
    const levelled = left.map((x, n) => x * 10 ** ((3 * n) / (4 * RATE)));
    const starts = Array.from({ length: 45 }, (_, k) => 0.03 + 0.02 * k);
    for (const start of starts) {
      const part = between(levelled, RATE, start, start + 0.02);
      expect(Math.abs(db(rms(part)) - level(levelled, 0.03, 1))).toBeLessThan(2);
      // In Gaussian noise, 32% of the samples lie beyond the standard deviation. Sparse echoes have far fewer.
      expect(part.filter((x) => Math.abs(x) > rms(part)).length / part.length).toBeGreaterThan(0.25);
    }
    const correlation =
      left.reduce((sum, x, n) => sum + x * right[n], 0) / left.length / rms(left) / rms(right);
    expect(Math.abs(correlation)).toBeLessThan(0.1);
  });

  test('damping shortens the highs and leaves the lows', () => {
    const decayAt = (hz, damping) => decaySeconds(room(ping(hz, 2.2), { 'reverb.damping': damping }).left);
    expect(decayAt(150, 1) / decayAt(150, 0)).toBeGreaterThan(0.85);
    expect(decayAt(8000, 0)).toBeCloseTo(2, 1);
    expect(decayAt(8000, 0.5)).toBeLessThan(1);
    expect(decayAt(8000, 1)).toBeLessThan(0.6);
  });

  test('waits for the pre-delay, and is filtered by the tone and the low cut', () => {
    const { left } = room(click(0.5), { 'reverb.preDelay': 0.25 });
    expect(peak(between(left, RATE, 0, 0.25))).toBeLessThan(1e-6);
    expect(peak(between(left, RATE, 0.25, 0.27))).toBeGreaterThan(1e-3);

    const loss = (hz, parameters) => {
      const [filtered, open] = [parameters, {}].map((each) => room(ping(hz, 0.5), each).left);
      return db(rms(open) / rms(filtered));
    };
    for (const id of ['reverb.tone', 'reverb.lowCut']) expect(loss(1000, { [id]: 1000 })).toBeCloseTo(3, 0);
    expect(loss(4000, { 'reverb.tone': 1000 })).toBeGreaterThan(22);
    expect(loss(250, { 'reverb.lowCut': 1000 })).toBeGreaterThan(22);
  });
});

test('keeps the level of noise at every decay and mix, and at no mix changes nothing', () => {
  const input = noise(4);
  for (const decay of [0.2, 1, 8]) {
    for (const mix of [0.3, 1]) {
      const { left } = room(input, { 'reverb.decay': decay, 'reverb.mix': mix });
      // The tone filter takes the top of white noise, which is 1.2 dB of it.
      expect(Math.abs(level(left, 3, 4) - db(rms(input)))).toBeLessThan(1.6);
    }
  }
  expect(errorDb(room(input, { 'reverb.mix': 0 }).left, output(input).left)).toBeLessThan(-140);
});

test('a tail rings on when the mix closes, and ends in exact silence', () => {
  const changes = [{ time: 0.1, set: { 'reverb.mix': 0 } }];
  const { left } = room(ping(400, 3), { 'reverb.decay': 1 }, { changes });
  expect(errorDb(left, room(ping(400, 3), { 'reverb.decay': 1 }).left)).toBeLessThan(-120);
  expect(peak(between(left, RATE, 2.6, 3))).toBe(0);
});

test('every control can jump under a held note with no click', () => {
  const input = sine(220, 0.1, 1.2, RATE);
  const jumps = [
    { 'reverb.decay': 0.2 },
    { 'reverb.decay': 12 },
    { 'reverb.damping': 1 },
    { 'reverb.preDelay': 0.1 },
    { 'reverb.tone': 500 },
    { 'reverb.lowCut': 2000 },
    { 'reverb.mix': 0 },
    { 'reverb.on': false },
  ];
  for (const set of jumps) {
    const { left } = room(input, {}, { changes: [{ time: 0.7, set }] });
    expect(errorDb(left, room(input, {}).left), JSON.stringify(set)).toBeGreaterThan(-60);
    expect(sharpestBend(between(left, RATE, 0.6, 1.2)), JSON.stringify(set)).toBeLessThan(0.02 * peak(left));
  }
});

test('a panic empties it, though the sound takes a moment to stop, and the next note has its tail', () => {
  const input = noise(1).map((x, n) => (n < 0.34 * RATE || (n > 0.6 * RATE && n < 0.61 * RATE) ? x : 0));
  const { left } = room(input, { 'reverb.decay': 12 }, { changes: [{ time: 0.3, panic: true }] });
  expect(peak(between(left, RATE, 0.35, 0.6))).toBeLessThan(1e-6);
  const alone = room(input.fill(0, 0, 0.5 * RATE), { 'reverb.decay': 12 }).left;
  expect(errorDb(between(left, RATE, 0.6, 1), between(alone, RATE, 0.6, 1))).toBeLessThan(-100);
});
