// The evidence behind the filter's list of curves, and behind its bias.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parameter } from '../../src/patch/parameters';
import { rulesAt } from '../../src/processors/rules';
import { biquad } from '../reference/biquad';
import { noise, numberIn, oneOf, run } from '../support/processors';
import { peak } from '../support/signal';
import { createVoices } from '../support/voice-kernel';

const RATE = 44100;
const { curve: CURVE, shape: SHAPE } = rulesAt(RATE).biquad;
const VOICE_CURVES = Object.keys(parameter('filter.curve').options);
const NONLINEAR = ['resonance', 'feedback', 'both'];
const SILENCE = 1e-4;

function burst(amplitude, length) {
  const input = new Float32Array(length);
  input.set(noise(amplitude, 1000));
  return input;
}

test.each(CURVE.options)('with %s, every biquad falls silent after a very loud burst', async (curve) => {
  const settings = fc.record({
    structure: oneOf(...NONLINEAR),
    shape: oneOf(...SHAPE.options),
    frequency: numberIn(200, 21000),
    q: numberIn(0.5, 30),
    gainDb: numberIn(-18, 18),
  });
  const check = async (chosen, amplitude) => {
    const ringing = Math.round((15 * RATE * chosen.q) / chosen.frequency);
    const output = await run('biquad', { ...chosen, curve }, burst(amplitude, 20000 + ringing));
    expect(peak(output.slice(-500))).toBeLessThan(SILENCE);
  };
  await fc.assert(fc.asyncProperty(settings, numberIn(0.1, 1000), check), { seed: 1, numRuns: 100 });
});

test('the voice offers only curves from that list', () => {
  expect(CURVE.options).toEqual(expect.arrayContaining(VOICE_CURVES));
});

describe.each([
  ['√(x² + 0.01) − 0.1', (x) => Math.sqrt(x * x + 0.01) - 0.1],
  ['0.45·|x|', (x) => 0.45 * Math.abs(x)],
])('a slope of at most 1 is not enough: with %s', (_name, curve) => {
  test.each(['resonance', 'feedback'])('the %s structure diverges', (structure) => {
    const tails = [200, 2000, 8000, 21000].flatMap((frequency) =>
      [0.7, 30].map((q) => {
        const filter = biquad({ structure, shape: 'lowpass', frequency, q, curve }, RATE);
        return Math.abs(new Float64Array(burst(1000, 10000)).map(filter).at(-1));
      }),
    );
    expect(tails.some((tail) => !(tail < 1e9))).toBe(true);
  });
});

test.each(['fullWave', 'halfWave', 'diode', 'doubleSoft', 'bell'])('the biquad refuses %s', async (curve) => {
  await expect(run('biquad', { curve }, [])).rejects.toThrow(/"curve" must be one of hard, soft, tanh/);
});

// The lowest rate gives the curves their highest gain.
describe.each(VOICE_CURVES)(
  'in the voice, with %s and any bias, a held note falls silent once its sources do',
  (curve) => {
    const voices = createVoices({ 'filter.curve': curve }, { sampleRate: RATE, oversampling: 2 });
    const setSources = (level) =>
      voices.set({ 'osc1.level': level, 'osc2.level': level, 'noise.level': level });

    function check(filter) {
      voices.set(
        Object.fromEntries(Object.entries(filter).map(([name, value]) => [`filter.${name}`, value])),
      );
      setSources(1);
      const voice = voices.play(48);
      const loud = peak(voices.render(0.03));
      setSources(0);
      const tail = peak(voices.render(0.45).slice(-1000));
      // A voice that blew up would be silent too, because it is reset.
      const hasSurvived = voices.kernel.isSounding(voice) === 1;
      voices.kernel.cutVoice(voice);
      voices.render(0.02);
      expect(
        { hasSurvived, isHeard: loud > SILENCE, isSilent: tail < SILENCE },
        `${JSON.stringify(filter)} ${tail}`,
      ).toEqual({ hasSurvived: true, isHeard: true, isSilent: true });
    }

    test('at any settings', () => {
      const filter = fc.record({
        structure: oneOf(...NONLINEAR),
        shape: oneOf(...SHAPE.options),
        slope: oneOf('12dB', '24dB'),
        cutoff: numberIn(400, 20000),
        resonance: numberIn(0.5, 30),
        gain: numberIn(-18, 18),
        drive: numberIn(0, 24),
        bias: numberIn(-1, 1),
      });
      fc.assert(fc.property(filter, check), { seed: 1, numRuns: 40, endOnFailure: true });
    });

    test('where the bias reaches furthest along the curve', () => {
      for (const structure of NONLINEAR) {
        for (const bias of [0.3, 0.5, 0.7, 1]) {
          for (const cutoff of [12000, 20000])
            check({ structure, shape: 'lowpass', slope: '12dB', cutoff, resonance: 30, drive: 24, bias });
        }
      }
    });
  },
);
