// What the papers say each of the bus's structures does.
import { describe, expect, test } from 'vitest';
import { noise, run } from '../support/processors';
import {
  amplitudeAt,
  db,
  errorDb,
  harmonics,
  largestStep,
  peak,
  rms,
  sine,
  strongestHz,
} from '../support/signal';

const RATE = 44100;
const settled = (samples) => samples.slice(samples.length / 2);

test.each([
  [0.5, 0.5, 0.5, 1, 0.6593, 0.087],
  [1, 0.9, 0.5, 1, 0.7531, 0.3193],
  [0.2, 0.1, 0.9, 1, 0.3245, 0.0074],
  [1, 0.5, 0, 4, 1.825, 0.2106],
])(
  'the loop at drive %d, width %d, saturation %d and amplitude %d',
  async (drive, width, saturation, amplitude, top, remanence) => {
    const period = 2000;
    const y = await run('hysteresis', { drive, width, saturation }, sine(1, amplitude, 8, period));
    expect(Math.abs(peak(y.slice(-period)) - top)).toBeLessThan(0.001);
    expect(Math.abs(y.at(-period / 2) - remanence)).toBeLessThan(0.001);
  },
);

describe('the exciter', () => {
  /** The second and third harmonics of what it adds to a sine, in dB under the first. */
  async function overtones(settings, hz = 100) {
    const x = sine(hz, 1, 1, RATE);
    const y = await run('exciter', { frequency: 1, detector: 10, drive: 2, gain: 1, mix: 1, ...settings }, x);
    const [first, ...others] = harmonics(settled(y.map((value, n) => value - x[n])), RATE, hz, 3);
    return others.map((amplitude) => db(first / amplitude));
  }

  test('puts the second and third harmonics of 100 Hz 15 to 20 dB down', async () => {
    for (const under of await overtones({ rectifier: 'diode', drive: 1.5 }))
      expect(Math.abs(under - 17.5)).toBeLessThan(2.5);
  });

  test('gets its even harmonics from ripple in the detector', async () => {
    const [[full], [low], [high]] = [
      await overtones({ rectifier: 'fullWave' }),
      await overtones({ rectifier: 'diode' }),
      await overtones({ rectifier: 'diode' }, 1000),
    ];
    expect(full).toBeGreaterThan(60);
    expect(high - low).toBeCloseTo(20, 0);
  });
});

test('the subharmonic of 200 Hz is 100 Hz, and its release outlasts the input', async () => {
  const input = Float32Array.from([...sine(200, 0.5, 0.5, RATE), ...sine(200, 0.005, 0.5, RATE)]);
  const [short, long] = await Promise.all(
    [0.01, 1].map((release) => run('subharmonic', { mix: 1, release }, input)),
  );
  expect(strongestHz(short.slice(0, RATE / 2), RATE)).toBeCloseTo(100, 1);
  expect(db(rms(long.slice(-4410)) / rms(short.slice(-4410)))).toBeGreaterThan(30);
});

describe('the median', () => {
  test('starts from zeros, has no impulse response, and outputs only its inputs', async () => {
    expect([...(await run('median', { length: 3 }, [5, 1, 4, 9, 2]))]).toEqual([0, 1, 4, 4, 4]);
    expect(peak(await run('median', { length: 3 }, [1, 0, 0, 0]))).toBe(0);
    const input = noise(1, 200);
    expect(
      (await run('median', { length: 7 }, input)).filter((y) => y !== 0 && !input.includes(y)),
    ).toHaveLength(0);
  });

  test('smooths noise more when it is recursive', async () => {
    const [plain, recursive] = await Promise.all(
      [0, 4].map((feedback) => run('median', { length: 5, feedback }, noise(1, 4000))),
    );
    expect(rms(recursive)).toBeLessThan(0.9 * rms(plain));
  });

  test('is a highpass with weights of alternating sign', async () => {
    const gainAt = async (hz) =>
      rms(settled(await run('median', { length: 4, weights: [1, -1, 1, -1] }, sine(hz, 1, 0.1, RATE))));
    expect(db((await gainAt(21000)) / (await gainAt(200)))).toBeGreaterThan(20);
  });

  test('takes a click out of a sine as a peak remover', async () => {
    const clean = sine(441, 0.5, 0.1, RATE);
    const [repaired, untouched] = await Promise.all(
      [clean.with(2000, 1), clean].map((x) => run('median', { length: 5, peakRemover: true }, x)),
    );
    expect(errorDb(repaired, untouched)).toBeLessThan(-40);
    expect(rms(untouched)).toBeCloseTo(rms(clean), 1);
  });
});

test('nlfilt comes back from a runaway with no jump, and is then exact again', async () => {
  const settings = { a: 0.4, b: 0.2, d: 0.7, c: 0.11, delay: 20 };
  const quiet = sine(200, 0.02, 0.5, RATE);
  const [upset, calm] = await Promise.all(
    [quiet.map((x, n) => (n < 2000 ? x + 0.3 : x)), quiet].map((x) => run('nlfilt', settings, x)),
  );
  const top = upset.indexOf(peak(upset));
  expect(upset[top]).toBeGreaterThan(3);
  expect(upset[top]).toBeLessThan(6);
  expect(largestStep(upset.slice(top, top + 20))).toBeLessThan(0.1);
  expect(errorDb(settled(upset), settled(calm))).toBeLessThan(-60);
});

test('the Babylonian filter finds the square root, and adds odd and even harmonics', async () => {
  expect((await run('babylonian', { range: 4 }, new Array(12).fill(-0.5))).at(-1)).toBeCloseTo(0, 6);
  const [first, second, third] = harmonics(
    await run('babylonian', {}, sine(441, 0.95, 0.2, RATE)),
    RATE,
    441,
    3,
  );
  expect(db(second / first)).toBeGreaterThan(-20);
  expect(db(third / first)).toBeGreaterThan(-30);
});

test('a second-order series stops at the second harmonic, and the simplified one at the third', async () => {
  for (const [form, degree] of [
    ['secondOrder', 2],
    ['simplified', 3],
  ]) {
    const y = settled(await run('volterra', { form }, sine(441, 0.8, 0.2, RATE)));
    expect(db(amplitudeAt(y, RATE, degree * 441))).toBeGreaterThan(-40);
    expect(db(amplitudeAt(y, RATE, (degree + 1) * 441))).toBeLessThan(-100);
  }
});

test('in dynamic convolution, an impulse’s size picks its response', async () => {
  const responseTo = (size) => run('dynamicConvolution', { voicing: 'tape' }, [size, 0, 0]);
  const [quiet, loud] = [await responseTo(0.01), await responseTo(1)];
  expect(quiet[1] / quiet[0]).toBeLessThan(0.01);
  expect(loud[1] / loud[0]).toBeCloseTo(0.8, 4);
});
