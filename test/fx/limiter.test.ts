import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sharpestBend } from '../support/clicks';
import { noise } from '../support/processors';
import { output } from '../support/rack';
import { between, db, harmonics, peak, rms, sine } from '../support/signal';

const RATE = 48000;
const DELAY = 36;
const part = (samples, from, to) => between(samples, RATE, from, to);

test('under its ceiling it only delays, by 0.75 ms', () => {
  const input = noise(0.97, 2000);
  const { left, kernel } = output(input);
  expect(left.slice(DELAY)).toEqual(input.slice(0, -DELAY));
  expect(kernel.cut()).toBe(0);
});

test('nothing passes full scale', () => {
  const anySample = fc.oneof(fc.float({ min: -20, max: 20 }), fc.float());
  const check = (spikes, amplitude, level, sampleRate) => {
    const input = noise(amplitude, 4000);
    for (const [n, value] of spikes) input[n] = value;
    const { left, right } = output(
      input,
      { 'output.level': level },
      { sampleRate, right: input.toReversed() },
    );
    expect(Math.max(peak(left), peak(right))).toBeLessThan(1);
  };
  const inputs = [
    fc.array(fc.tuple(fc.nat(3999), anySample)),
    fc.constantFrom(0, 0.5, 3, 5000),
    fc.constantFrom(0, 12),
    fc.constantFrom(22050, 48000, 192000),
  ];
  fc.assert(fc.property(...inputs, check), { seed: 1 });
});

test('it turns a loud bass note down without distorting it, on both sides alike', () => {
  const input = sine(50, 4, 1, RATE);
  const { left, right, kernel } = output(input, {}, { right: input.map((x) => x / 10) });
  const [first, , third] = harmonics(part(left, 0.5, 1), RATE, 50, 3);
  expect(first).toBeCloseTo(0.98, 2);
  expect(db(third / first)).toBeLessThan(-80);
  expect(rms(right) / rms(left)).toBeCloseTo(0.1, 5);
  expect(kernel.cut()).toBeCloseTo(1 - 0.98 / 4, 3);
});

test('it ducks ahead of a spike, with no corner, and lets go fully', () => {
  const steady = sine(220, 0.5, 1.5, RATE);
  const { left, right } = output(steady.with(4800, 5), {}, { right: steady });
  expect(left[4800 + DELAY]).toBeCloseTo(0.98, 5);
  expect(sharpestBend(part(right, 0.05, 0.5))).toBeLessThan(0.02);
  expect(left.slice(-1000)).toEqual(steady.slice(-1000 - DELAY, -DELAY));
});

test('the output level glides', () => {
  const input = sine(220, 0.5, 0.3, RATE);
  const { left } = output(
    input,
    { 'output.level': -6 },
    { changes: [{ time: 0.1013, set: { 'output.level': -20 } }] },
  );
  expect(db(peak(part(left, 0, 0.1)) / 0.5)).toBeCloseTo(-6, 2);
  expect(db(peak(part(left, 0.2, 0.3)) / 0.5)).toBeCloseTo(-20, 2);
  expect(sharpestBend(part(left, 0.05, 0.3))).toBeLessThan(0.01 * peak(left));
});
