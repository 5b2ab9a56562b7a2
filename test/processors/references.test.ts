// The kernel against float64 versions of the equations.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chaosBandpass, ringingBandpass } from '../reference/bandpass';
import { biquad } from '../reference/biquad';
import { curves, shaper } from '../reference/curves';
import { folder } from '../reference/folder';
import { gru } from '../reference/gru';
import { anyCase, noise, numberIn, run } from '../support/processors';
import { db, errorDb, rms } from '../support/signal';

const REFERENCES = { shaper, folder, biquad, gru, chaosBandpass, ringingBandpass };
const TOLERANCE_DB = -60;

const exact = (kind, settings, input, sampleRate) =>
  new Float64Array(input).map(REFERENCES[kind](settings, sampleRate));

/** A sine in noise, long enough for a few of its cycles. */
function probe(amplitude, cycles, length = Math.min(40000, Math.max(3000, Math.round(4 / cycles)))) {
  return noise(0.2 * amplitude, length).map(
    (x, n) => x + 0.8 * amplitude * Math.sin(2 * Math.PI * cycles * n),
  );
}

/** Settings and input moved by a few steps of a float32. */
const NUDGE = 1 + 1e-6;
const PARTED_DB = -70;

/**
 * For how many samples the equation itself is predictable. In chaos or free oscillation, the reference
 * parts from its own nudged twin, and no two implementations can agree from there on.
 */
function horizon(kind, settings, input, sampleRate, expected) {
  const nudged = Object.entries(settings).map(([name, x]) => [name, typeof x === 'number' ? x * NUDGE : x]);
  // The bell runs by itself, so its own value is all that there is to nudge.
  if (kind === 'chaosBandpass' && settings.curve === 'bell')
    nudged.push(['curve', (x) => curves.bell(x) * NUDGE]);
  const twin = exact(
    kind,
    Object.fromEntries(nudged),
    new Float64Array(input).map((x) => x * NUDGE),
    sampleRate,
  );
  if (!(errorDb(twin, expected) > PARTED_DB)) return input.length;
  const apart = rms(expected) * 10 ** (PARTED_DB / 20);
  return expected.findIndex((y, n) => Math.abs(y - twin[n]) > apart);
}

describe('at any settings in range', () => {
  test.each([
    ['shaper', 200, 0],
    ['folder', 100, 0.03],
    ['gru', 150, 0],
    ['biquad', 300, 0.06],
    ['chaosBandpass', 150, 0.25],
    ['ringingBandpass', 150, 0.3],
  ])('%s is within 60 dB of its equation', async (kind, numRuns, mostUnpredictable) => {
    let unpredictable = 0;
    const check = async ({ settings, sampleRate }, amplitude, detune) => {
      const input = probe(amplitude, Math.min(0.48, (detune * (settings.frequency ?? 220)) / sampleRate));
      const expected = exact(kind, settings, input, sampleRate);
      const actual = await run(kind, settings, input, sampleRate);
      const end = horizon(kind, settings, input, sampleRate, expected);
      const error = rms(expected.slice(0, end).map((y, n) => y - actual[n])) || 0;
      expect(error).toBeLessThanOrEqual(rms(expected) * 10 ** (TOLERANCE_DB / 20));
      if (end === input.length) return;
      unpredictable++;
      // Past the horizon, only the size of the orbit can agree, and a slow wander's only roughly.
      expect(Math.abs(db(rms(actual) / rms(expected)))).toBeLessThan(10);
    };
    await fc.assert(fc.asyncProperty(anyCase(kind), numberIn(1e-4, 4), numberIn(0.3, 3), check), {
      seed: 1,
      numRuns,
    });
    expect(unpredictable / numRuns).toBeLessThanOrEqual(mostUnpredictable);
  });
});

test.each(Object.keys(curves))(
  'the %s curve keeps its precision from tiny inputs to large ones',
  async (curve) => {
    for (const amplitude of [1e-5, 1e-3, 0.1, 0.3, 1, 10]) {
      const input = noise(amplitude, 500);
      expect(errorDb(await run('shaper', { curve }, input), exact('shaper', { curve }, input))).toBeLessThan(
        TOLERANCE_DB,
      );
    }
  },
);

// Where plain single precision fails. No case here is excused as unpredictable.
describe.each([
  [20, 192000, 60000],
  [21000, 44100, 4000],
])('at %d Hz and a sample rate of %d Hz', (frequency, sampleRate, length) => {
  async function expectMatch(kind, settings, amplitude) {
    const input = probe(amplitude, frequency / sampleRate, length);
    const full = { frequency, ...settings };
    const error = errorDb(await run(kind, full, input, sampleRate), exact(kind, full, input, sampleRate));
    expect.soft(error, `${JSON.stringify(settings)} at ${amplitude}`).toBeLessThan(TOLERANCE_DB);
  }

  test.each(['linear', 'resonance', 'feedback', 'both'])('the %s biquad matches', async (structure) => {
    for (const shape of ['lowpass', 'highpass', 'bandpass', 'notch', 'bell', 'lowShelf', 'highShelf']) {
      await expectMatch('biquad', { structure, shape, q: 30, gainDb: 12, curve: 'tanh' }, 1e-4);
    }
    for (const curve of ['hard', 'soft', 'tanh', 'asinh', 'sine']) {
      await expectMatch('biquad', { structure, shape: 'lowpass', q: 0.7, curve }, 0.5);
    }
  });

  test.each(['chaosBandpass', 'ringingBandpass'])('%s matches', async (kind) => {
    for (const curve of ['tanh', 'atan', 'soft', 'hard', 'sine'])
      await expectMatch(kind, { q: 10, gain: 0.9, curve }, 0.1);
  });
});
