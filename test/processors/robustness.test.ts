// The one property that every structure shares, alone and in the voice: whatever the settings and the
// input, its output is finite and bounded.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createProcessor } from '../../src/core';
import { MAX_ROUTES, MOD_SOURCE_IDS } from '../../src/patch/modulation';
import { fromPosition } from '../../src/patch/parameter';
import { PARAMETERS } from '../../src/patch/parameters';
import { anyCase, KINDS, noise, numberIn, oneOf } from '../support/processors';
import { peak } from '../support/signal';
import { createVoices } from '../support/voice-kernel';

/** Inputs are clipped here. */
const LARGEST_INPUT = 1e9;
const LARGEST_FLOAT = 3.4e38;

/** The most that each kind may put out, from its settings and its input's peak x. */
const BOUNDS = {
  shaper: ({ curve, alpha, beta }, x) => (curve === 'diode' ? beta * Math.exp(alpha * x) : Math.max(x, 4)),
  folder: ({ depth, feedback }) => 1 + Math.abs(depth) + Math.abs(feedback),
  biquad: ({ q, gainDb }, x) => 4 * (q + 1) * 10 ** (Math.abs(gainDb) / 20) * (x + 1),
  gru: () => 1,
  chaosBandpass: () => Math.PI / 2,
  ringingBandpass: ({ q }, x) => 4 * (q + 1) * (x + 4),
  hysteresis: ({ saturation }) => 0.5 + 1.5 * (1 - saturation),
  exciter: ({ drive, gain, mix }, x) => x + 2 * gain * mix * Math.max(4 * drive * x, 450),
  subharmonic: (_, x) => 4 * x,
  median: ({ peakRemover, leak }, x) => (peakRemover ? (2 * x) / (1 - leak) : x),
  nlfilt: () => 32,
  babylonian: () => 101,
  volterra: (_, x) => x + 100 * (x ** 2 + x ** 3),
  dynamicConvolution: (_, x) => 10 * x,
};

/** These move with no input: the bell and the Babylonian's first guess start at 1, and nlfilt subtracts c. */
const startsByItself = (kind, { curve }) => curve === 'bell' || kind === 'nlfilt' || kind === 'babylonian';

const LENGTH = 400;
const SIGNALS = {
  silence: () => new Float32Array(LENGTH),
  noise: (size) => noise(size, LENGTH),
  step: (size) => new Float32Array(LENGTH).fill(-size),
  impulse: (size) => new Float32Array(LENGTH).fill(size, 0, 1),
  nyquist: (size) => new Float32Array(LENGTH).map((_, n) => (n % 2 ? size : -size)),
};
const anySize = fc.oneof(numberIn(0.01, 10), numberIn(1e-30, LARGEST_FLOAT));
const anyPassage = fc.array(fc.tuple(oneOf(...Object.keys(SIGNALS)), anySize), {
  minLength: 3,
  maxLength: 5,
});

test.each(KINDS)('%s stays finite and bounded, and makes nothing of silence', async (kind) => {
  const check = async ({ settings, sampleRate }, passage) => {
    const processor = await createProcessor(kind, settings, sampleRate);
    const atRest = peak(processor.process(SIGNALS.silence()));
    if (!startsByItself(kind, settings)) expect(atRest).toBe(0);
    let loudest = 0;
    for (const [name, size] of [...passage, ['silence', 0]]) {
      const input = SIGNALS[name](size);
      loudest = Math.min(Math.max(loudest, peak(input)), LARGEST_INPUT);
      // A NaN anywhere makes the peak NaN, which fails too.
      expect(peak(processor.process(input))).toBeLessThanOrEqual(
        Math.min(1.01 * BOUNDS[kind](settings, loudest), LARGEST_FLOAT),
      );
    }
  };
  await fc.assert(fc.asyncProperty(anyCase(kind), anyPassage, check), {
    seed: 1,
    numRuns: kind === 'median' ? 20 : 80,
    endOnFailure: true,
  });
});

/** The amp's envelope and level stay put, so that a held note must last and a bound means something. */
const isFree = ({ id, section }) =>
  section.scope === 'voice' && section.id !== 'ampEnv' && id !== 'amp.level';
const FREE = PARAMETERS.filter(isFree);

function anyValue(row) {
  if (row.kind === 'toggle') return oneOf(true, true, true, false);
  if (row.kind === 'choice') return oneOf(...Object.keys(row.options));
  return numberIn(0, 1).map((position) =>
    row.step ? Math.round(fromPosition(row, position)) : fromPosition(row, position),
  );
}

const anyOf = (rows) => fc.record(Object.fromEntries(rows.map((row) => [row.id, anyValue(row)])));
const TARGETS = FREE.filter(({ modulated }) => modulated);
const anyRoute = fc.record({
  source: oneOf('lfo1', 'lfo2', 'lfo3', ...MOD_SOURCE_IDS),
  target: oneOf(...TARGETS.map(({ id }) => id)),
  amount: numberIn(-1, 1),
});
const anyPerformance = fc.record({
  patches: fc.tuple(anyOf(FREE), anyOf(FREE)),
  jolts: fc.array(anyOf(TARGETS), { minLength: 6, maxLength: 6 }),
  routes: fc.array(anyRoute, { minLength: MAX_ROUTES, maxLength: MAX_ROUTES }),
  pitches: fc.array(numberIn(0, 127), { minLength: 1, maxLength: 4 }),
  sampleRate: oneOf(22050, 44100, 48000, 96000),
  oversampling: oneOf(2, 4, 8),
});
const FASTEST_LFOS = Object.fromEntries(
  [1, 2, 3].flatMap((n) => [
    [`lfo${n}.rate`, 50],
    [`lfo${n}.sync`, false],
    [`lfo${n}.fade`, 0],
  ]),
);

/** A plain note peaks near 0.11. This leaves room for stacked sources and a resonant shelf. */
const MOST_PER_NOTE = 8;

test('the whole voice stays finite and bounded under any patch and fast modulation, and ends in silence', () => {
  const check = ({ patches, jolts, pitches, ...options }) => {
    const voices = createVoices({ ...patches[0], ...FASTEST_LFOS, 'ampEnv.release': 0.02 }, options);
    const held = pitches.map((pitch) => voices.play(pitch));
    const loudest = (seconds) => Math.max(...voices.renderStereo(seconds).map(peak));
    for (const change of [{}, ...jolts, patches[1], {}]) {
      voices.set(change);
      expect(loudest(0.02)).toBeLessThan(MOST_PER_NOTE * pitches.length);
    }
    // A non-finite sample would have ended its note, and so never reached the output.
    expect(held.map(voices.kernel.isSounding)).toEqual(held.map(() => 1));
    held.forEach(voices.kernel.releaseVoice);
    loudest(0.1);
    expect(held.map(voices.kernel.isSounding)).toEqual(held.map(() => 0));
    expect(loudest(0.01)).toBe(0);
  };
  fc.assert(fc.property(anyPerformance, check), { seed: 1, numRuns: 60, endOnFailure: true });
});
