// The bus's structures against float64 versions of their equations.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exciter } from '../reference/exciter';
import { hysteresis } from '../reference/hysteresis';
import * as lab from '../reference/lab';
import { subharmonic } from '../reference/subharmonic';
import { anyCase, noise, numberIn, run } from '../support/processors';
import { errorDb, peak } from '../support/signal';

const REFERENCES = { exciter, hysteresis, subharmonic, ...lab };

const exact = (kind, settings, input, sampleRate) =>
  Float64Array.from(input, REFERENCES[kind](settings, sampleRate));

/** A sine of `cycles` a sample, in noise. */
const probe = (amplitude, cycles, length, noiseShare = 0.2) =>
  noise(noiseShare * amplitude, length).map((x, n) => x + amplitude * Math.sin(2 * Math.PI * cycles * n));

test.each([
  ['hysteresis', -45, 100, 200],
  ['exciter', -60, 100, 4000],
  ['subharmonic', -60, 60, 6000],
  ['median', -60, 60, 600],
  ['babylonian', -60, 100, 1000],
  ['volterra', -60, 40, 300],
  ['dynamicConvolution', -60, 40, 1000],
])('%s is within %d dB of its equation at any settings', async (kind, toleranceDb, numRuns, length) => {
  const check = async ({ settings, sampleRate }, amplitude, cycles, isNoisy) => {
    const input = probe(amplitude, cycles, length, isNoisy ? 0.2 : 0);
    const expected = exact(kind, settings, input, sampleRate);
    const actual = await run(kind, settings, input, sampleRate);
    if (peak(expected) === 0) expect(peak(actual)).toBe(0);
    else expect(errorDb(actual, expected)).toBeLessThan(toleranceDb);
  };
  const inputs = [numberIn(1e-3, 8), numberIn(0.003, 0.45), fc.boolean()];
  await fc.assert(fc.asyncProperty(anyCase(kind), ...inputs, check), { seed: 1, numRuns });
});

test('hysteresis keeps its precision at the width where nothing is reversible', async () => {
  const settings = { drive: 1, width: 0.9999, saturation: 0 };
  for (const amplitude of [1e-4, 1e-2, 1]) {
    const input = probe(amplitude, 0.05, 400, 1);
    expect(
      errorDb(await run('hysteresis', settings, input), exact('hysteresis', settings, input)),
    ).toBeLessThan(-45);
  }
});

test.each([
  [
    'exciter',
    { frequency: 20, detector: 5, drive: 8, gain: 4, mix: 1, rectifier: 'diode', saturator: 'tanh' },
  ],
  ['subharmonic', { inputFrequency: 20, outputFrequency: 20, attack: 1, release: 3, mix: 1 }],
])('%s keeps its precision at 20 Hz and 192 kHz', async (kind, settings) => {
  const input = probe(0.5, 25 / 192000, 96000, 0);
  expect(
    errorDb(await run(kind, settings, input, 192000), exact(kind, settings, input, 192000)),
  ).toBeLessThan(-60);
});

test.each([
  { a: 0.4, b: 0.2, d: 0.7, c: 0.11, delay: 20 },
  { a: 0, b: 0, d: 0.8, c: 0.5, delay: 20 },
  { a: 0.35, b: -0.3, d: 0.95, c: 0.2, delay: 200 },
  { a: 0.7, b: -0.2, d: 0.9, c: 0.12, delay: 500 },
  { a: -0.5, b: -0.4, d: -1, c: -0.3, delay: 1 },
  { a: 1.9, b: -0.95, d: 0, c: 0, delay: 4096 },
])('nlfilt is exact in its normal range: %o', async (settings) => {
  const input = probe(0.03, 0.01, 10000);
  expect(errorDb(await run('nlfilt', settings, input), exact('nlfilt', settings, input))).toBeLessThan(-60);
});

test('nlfilt follows its equation at any settings, until that grows past 1', async () => {
  const check = async ({ settings }, amplitude) => {
    const input = probe(amplitude, 0.01, 30);
    const expected = exact('nlfilt', settings, input);
    const end = expected.findIndex((y) => Math.abs(y) > 1);
    const normal = expected.slice(0, end < 0 ? undefined : end);
    fc.pre(normal.length > 2);
    expect(errorDb(await run('nlfilt', settings, input), normal)).toBeLessThan(-60);
  };
  await fc.assert(fc.asyncProperty(anyCase('nlfilt'), numberIn(1e-3, 1), check), { seed: 1, numRuns: 100 });
});
