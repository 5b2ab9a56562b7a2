// Values and behaviour from the papers, as docs/dsp.md states them.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyCase, noise, run } from '../support/processors';
import {
  amplitudeAt,
  db,
  errorDb,
  harmonics,
  largestStep,
  peak,
  rms,
  sine,
  spectrum,
  strongestHz,
} from '../support/signal';

const RATE = 44100;

describe('curves', () => {
  test.each([
    ['hard', [0.5, 3, -3], [0.5, 1, -1]],
    ['soft', [0.5, 3, -3], [11 / 24, 2 / 3, -2 / 3]],
    ['diode', [0, 1, -100], [0, 1.1779, -0.2]],
    ['dropout', [0.06, 1, -1], [0.001, 0.82111, -0.82111]],
    ['doubleSoft', [0, 0.5, 1, 2, 5, -0.5], [0, 0.15625, 0.5, 1, 1, -0.15625]],
    ['bell', [0, 1, -3], [1, 0, -0.8]],
  ])('%s passes through its stated points', async (curve, inputs, outputs) => {
    expect([...(await run('shaper', { curve }, inputs))]).toEqual(outputs.map((y) => expect.closeTo(y, 4)));
  });

  test('the double soft clipper is continuous at every setting', async () => {
    const step = 0.001;
    const sweep = new Float32Array(10000).map((_, n) => n * step - 5);
    const check = async ({ settings }) => {
      const { slope, upperSkew, lowerSkew, upperLimit, lowerLimit } = settings;
      const steepest = 0.75 * slope * Math.max(upperSkew * upperLimit, lowerSkew * lowerLimit);
      const output = await run('shaper', { ...settings, curve: 'doubleSoft' }, sweep);
      expect(largestStep(output)).toBeLessThanOrEqual(1.01 * steepest * step);
    };
    await fc.assert(fc.asyncProperty(anyCase('shaper'), check), { seed: 1, numRuns: 50 });
  });
});

describe('the folder', () => {
  test.each(['sine', 'triangle'])("'s %s wave has the zeros and peaks of sin(πx)", async (wave) => {
    const output = await run('folder', { mode: 'plain', wave }, [0, 0.5, 1, 1.5, -0.5, 100.5]);
    expect([...output]).toEqual([0, 1, 0, -1, -1, 1].map((y) => expect.closeTo(y, 4)));
  });

  test('flips a large input over when plain, but not when saturating', async () => {
    const ramp = new Float32Array(500).map((_, n) => n / 50);
    expect(Math.min(...(await run('folder', { mode: 'plain' }, ramp)))).toBeLessThan(-0.99);
    expect(Math.min(...(await run('folder', { mode: 'saturating' }, ramp)))).toBe(0);
  });
});

describe("the paper's lowpass: 1 kHz, Q 10 and tanh at 44.1 kHz", () => {
  /** The gain for a steady sine. */
  async function gainDb(structure, amplitude, hz, frequency = 1000, sampleRate = RATE) {
    const input = sine(hz, amplitude, 60 / frequency, sampleRate);
    const output = await run('biquad', { structure, frequency, q: 10 }, input, sampleRate);
    return db(amplitudeAt(output.slice(-output.length / 4), sampleRate, hz) / amplitude);
  }

  /** Where structure 2 peaks, as a multiple of its cutoff. */
  async function peakRatio(amplitude, frequency = 1000, sampleRate = RATE, highest = 2.6) {
    let best = { gain: -Infinity };
    for (let ratio = 0.9; ratio < highest; ratio += 0.025) {
      const gain = await gainDb('feedback', amplitude, ratio * frequency, frequency, sampleRate);
      if (gain > best.gain) best = { gain, ratio };
    }
    return best.ratio;
  }

  test.each([
    [1e-4, 20],
    [0.025, 15.23],
    [0.05, 12.16],
    [0.1, 8.65],
    [0.25, 3.53],
    [0.5, -0.63],
  ])('structure 1 gives a sine of amplitude %d a gain of %d dB', async (amplitude, gain) => {
    expect(Math.abs((await gainDb('resonance', amplitude, 1000)) - gain)).toBeLessThan(0.02);
  });

  test.each([
    [0.04, 1.2],
    [0.2, 1.6],
    [1, 2.25],
  ])("at amplitude %d, structure 2's peak has moved to about %d kHz", async (amplitude, kilohertz) => {
    expect(Math.abs((await peakRatio(amplitude)) / kilohertz - 1)).toBeLessThan(0.05);
  });

  test('the same input is squashed far more at 100 Hz and 192 kHz', async () => {
    expect(await gainDb('resonance', 0.1, 100, 100, 192000)).toBeCloseTo(-2.3, 0);
  });

  test.each([
    [100, 192000],
    [1000, 96000],
    [5000, 44100],
  ])(
    'scaling the input by √r, or by r, restores the sound at %d Hz and %d Hz',
    async (frequency, sampleRate) => {
      const r = frequency / sampleRate / (1000 / RATE);
      const gain = await gainDb('resonance', 0.1 * Math.sqrt(r), frequency, frequency, sampleRate);
      expect(Math.abs(gain - 8.55)).toBeLessThan(0.15);
      const ratio = await peakRatio(0.04 * r, frequency, sampleRate, 1.35);
      expect(Math.abs(ratio - 1.15)).toBeLessThan(0.08);
    },
  );
});

test('the GRU latches where uh·Γ > 1, and otherwise comes to rest at zero', async () => {
  const input = new Float32Array(4000).fill(-1, 0, 500);
  const restAt = async (uh) => (await run('gru', { wf: 0, uf: 0, bf: 3, wh: 1, uh }, input)).at(-1);
  expect(await restAt(1.5)).toBeCloseTo(-0.8, 1);
  expect(await restAt(0.9)).toBeCloseTo(0, 6);
});

describe('the chaos bandpass', () => {
  const LONGEST_PERIOD = 64;

  async function periodAt(divisor) {
    const settings = { curve: 'bell', q: 1, frequency: RATE / divisor };
    const orbit = (await run('chaosBandpass', settings, new Float32Array(20000))).slice(-500);
    expect(peak(orbit)).toBeLessThanOrEqual(1);
    for (let period = 1; period <= LONGEST_PERIOD; period++) {
      if (orbit.slice(period).every((y, n) => Math.abs(y - orbit[n]) < 1e-4)) return period;
    }
    return 'none';
  }

  test.each([
    [8, 2],
    [20, 3],
    [30, 6],
    [50, 12],
    [100, 'none'],
  ])('with the bell and no input, at 1/%d of the sample rate, has period %s', async (divisor, period) => {
    expect(await periodAt(divisor)).toBe(period);
  });

  test.each(['tanh', 'atan', 'soft', 'hard', 'sine'])('is linear for quiet input with %s', async (curve) => {
    const quiet = await run('chaosBandpass', { curve }, noise(1e-3, 2000));
    const quieter = await run('chaosBandpass', { curve }, noise(1e-4, 2000));
    expect(
      errorDb(
        quieter.map((y) => 10 * y),
        quiet,
      ),
    ).toBeLessThan(-80);
  });
});

describe('the ringing bandpass', () => {
  const struck = async (settings) =>
    (
      await run(
        'ringingBandpass',
        { frequency: 500, q: 10, ...settings },
        new Float32Array(30000).fill(1, 0, 10),
      )
    ).slice(-8192);

  test('dies away below a gain of 1', async () => {
    expect(peak(await struck({ gain: 0.8 }))).toBeLessThan(1e-6);
  });

  test.each(['tanh', 'atan', 'soft', 'hard'])(
    'above it rings at its centre, with little distortion, with %s',
    async (curve) => {
      const ring = await struck({ gain: 2, curve });
      const hz = strongestHz(ring, RATE);
      const [fundamental, ...overtones] = harmonics(ring, RATE, hz, 7);
      expect(Math.abs(hz - 500)).toBeLessThan(1);
      expect(fundamental).toBeGreaterThan(0.3);
      expect(db(Math.hypot(...overtones) / fundamental)).toBeLessThan(-35);
    },
  );

  test('turns a tone into mellow noise with the sine curve, a low Q and a high gain', async () => {
    const output = await run(
      'ringingBandpass',
      { frequency: 1000, q: 0.5, gain: 64, curve: 'sine' },
      sine(441, 0.5, 0.5, RATE),
    );
    // The tone repeats every 100 samples, and so would any distortion of it.
    expect(errorDb(output.slice(-8000), output.slice(-8200, -200))).toBeGreaterThan(-15);
    const { amplitudes, binHz } = spectrum(output, RATE);
    const band = (from, to) => rms(amplitudes.slice(from / binHz, to / binHz));
    expect(db(band(10000, 20000) / band(500, 3000))).toBeLessThan(-10);
  });
});
