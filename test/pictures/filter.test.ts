import { describe, expect, test } from 'vitest';
import { DEFAULT_VALUES } from '../../src/patch/parameters';
import { filterPoles, filterResponse, gainAt, linearFilter } from '../../src/pictures/filter';
import { Bench } from '../../src/pictures/kernel';
import { amplitudeAt, db, noteHz, peak } from '../support/signal';
import { steadyNote } from '../support/voice-kernel';

const bench = await Bench.create();
const sound = (parameters) => ({ ...DEFAULT_VALUES, ...parameters });
const peakOctaves = (response) => response.octaves[response.db.indexOf(Math.max(...response.db))];

describe('the response', () => {
  test.each([0.7, 5, 30])('of the linear highpass at Q %f is the analogue one, less its trim', (q) => {
    const values = linearFilter(sound({ 'filter.shape': 'highpass', 'filter.resonance': q }));
    const response = filterResponse(bench, values, 500, 1);
    const trim = Math.min(0, db(Math.SQRT1_2 / q) / 4);
    const errors = response.octaves.map((octaves, n) => {
      const w = 2 ** octaves;
      return octaves < -4 ? 0 : response.db[n] - db(w ** 2 / Math.hypot(1 - w ** 2, w / q)) - trim;
    });
    expect(peak(errors)).toBeLessThan(0.5);
  });

  test('runs on in a straight line beyond what was measured', () => {
    const response = filterResponse(bench, linearFilter(sound({ 'filter.shape': 'bandpass' })), 100, 1);
    expect(gainAt(response, 7) - gainAt(response, 6)).toBeCloseTo(-6, 0);
    expect(gainAt(response, -7) - gainAt(response, -6)).toBeCloseTo(-6, 0);
  });

  test('invents no rise there, after a ragged end', () => {
    expect(gainAt({ octaves: [0, 1, 2], db: [0, -40, -20] }, 5)).toBe(-20);
  });

  test('loses its peak with level in structure 1, and moves it up in structure 2', () => {
    const at = (structure, level) =>
      filterResponse(bench, sound({ 'filter.structure': structure, 'filter.resonance': 10 }), 1000, level);
    expect(gainAt(at('resonance', 1), 0) - gainAt(at('resonance', 0.01), 0)).toBeLessThan(-9);
    expect(peakOctaves(at('feedback', 0.01))).toBeCloseTo(0, 1);
    expect(2 ** peakOctaves(at('feedback', 1))).toBeCloseTo(1.2, 1);
  });

  test.each([
    [{ 'filter.resonance': 10 }, 1047, 1],
    [{ 'filter.resonance': 10, 'filter.drive': 18 }, 131, 0.5],
    [{ 'filter.structure': 'feedback', 'filter.resonance': 3, 'filter.drive': 12 }, 262, 1],
    [
      {
        'filter.structure': 'both',
        'filter.slope': '24dB',
        'filter.shape': 'highpass',
        'filter.resonance': 6,
      },
      2093,
      1,
    ],
    [{ 'filter.shape': 'bell', 'filter.gain': 12, 'filter.resonance': 2, 'filter.curve': 'hard' }, 523, 1],
    [{ 'filter.model': 'sallenKey', 'filter.resonance': 8 }, 4186, 0.7],
    [{ 'filter.model': 'chaosBandpass', 'filter.resonance': 4, 'filter.drive': 12 }, 523, 1],
    [{ 'filter.model': 'ringingBandpass', 'filter.resonance': 2, 'filter.drive': -6 }, 4186, 1],
  ])('of %j at %i Hz is what rendered sines get', (parameters, cutoff, level) => {
    const response = filterResponse(bench, sound(parameters), cutoff, level);
    const sine = { ...parameters, 'osc1.wave': 'sine', 'osc1.level': level, 'filter.cutoff': cutoff };
    const errors = [-1, 0, 1.5].map((octaves) => {
      const note = 69 + 12 * (Math.log2(cutoff / 440) + octaves);
      const heard = (on) =>
        amplitudeAt(steadyNote({ ...sine, 'filter.on': on }, note, { seconds: 0.2 }), 48000, noteHz(note));
      return gainAt(response, octaves) - db(heard(true) / heard(false));
    });
    expect(peak(errors)).toBeLessThan(0.5);
  });

  test.each(['biquad', 'sallenKey', 'chaosBandpass', 'ringingBandpass'])(
    'and poles of %s are finite at the extremes',
    (model) => {
      for (const cutoff of [10, 20000]) {
        const wild = {
          'filter.curve': 'sine',
          'filter.bandCurve': 'bell',
          'filter.structure': 'both',
          'filter.bias': 1,
        };
        const values = sound({ ...wild, 'filter.model': model, 'filter.drive': 24, 'filter.resonance': 30 });
        const poles = filterPoles(bench, values, cutoff, 4).flat().flatMap(Object.values);
        expect(
          [...filterResponse(bench, values, cutoff, 4).db, ...poles].filter((x) => !Number.isFinite(x)),
        ).toEqual([]);
      }
    },
  );
});

describe('the poles', () => {
  // At so high a cutoff the instrument only scales the input of the paper's filter.
  const CUTOFF = 16000;
  const SAMPLES_PER_CYCLE = 192000 / CUTOFF;
  const angle = (2 * Math.PI) / SAMPLES_PER_CYCLE;

  /** The paper's lowpass with tanh, driven by a sine at its cutoff, and the poles that its equations give. */
  function paperPoles(structure, q, amplitude) {
    const alpha = Math.sin(angle) / (2 * q);
    const [a1, a2, b0] = [-2 * Math.cos(angle), 1 - alpha, (1 - Math.cos(angle)) / 2].map(
      (x) => x / (1 + alpha),
    );
    const slope = (x) => 1 - Math.tanh(x) ** 2;
    let [z1, z2] = [0, 0];
    const poles = Array.from({ length: 60 * SAMPLES_PER_CYCLE }, (_, n) => {
      const u = amplitude * Math.sin(angle * n);
      const y = b0 * u + z1;
      const back = structure === 'feedback' ? Math.tanh(y) : y;
      const next = [2 * b0 * u - a1 * back + z2, b0 * u - a2 * back];
      [z1, z2] = structure === 'feedback' ? next : next.map(Math.tanh);
      const [g1, g2] = structure === 'feedback' ? [slope(y), slope(y)] : next.map(slope);
      const product = structure === 'feedback' ? g2 * a2 : g1 * g2 * a2;
      const imaginary = Math.sqrt(4 * product - (g1 * a1) ** 2) / 2;
      return {
        growth: Math.log(product) / 2 / angle,
        frequency: Math.atan2(imaginary, (-g1 * a1) / 2) / angle,
      };
    });
    return poles.slice(-SAMPLES_PER_CYCLE);
  }

  const rateRatio = 44.1 / SAMPLES_PER_CYCLE;
  test.each([
    ['resonance', 22, 0.1 * Math.sqrt(rateRatio)],
    ['feedback', 33, 0.04 * rateRatio],
  ])('of the %s structure follow equation %i through a cycle', (structure, _, amplitude) => {
    const drawn = filterPoles(
      bench,
      sound({ 'filter.structure': structure, 'filter.resonance': 5 }),
      CUTOFF,
      1,
    );
    const expected = paperPoles(structure, 5, amplitude);
    const distance = (a, b) => Math.hypot(a.growth - b.growth, a.frequency - b.frequency);
    expect(peak(expected.map((pole) => distance(pole, expected[0])))).toBeGreaterThan(0.1);
    expect(peak(drawn.map(([pole], n) => distance(pole, expected[n])))).toBeLessThan(0.01);
  });

  test.each(['biquad', 'sallenKey', 'chaosBandpass', 'ringingBandpass'])(
    'of the linear twin of %s stand still at its Q',
    (model) => {
      const values = linearFilter(sound({ 'filter.model': model, 'filter.resonance': 10 }));
      for (const [{ growth, frequency }] of filterPoles(bench, values, 300, 0.01)) {
        expect(growth).toBeCloseTo(-1 / 20, 2);
        expect(frequency).toBeCloseTo(1, 1);
      }
    },
  );

  test('of the ringing band cross the unit circle once it sings', () => {
    const growth = (drive) => {
      const values = sound({
        'filter.model': 'ringingBandpass',
        'filter.resonance': 4,
        'filter.drive': drive,
      });
      return Math.max(...filterPoles(bench, values, 500, 0.01).map(([pole]) => pole.growth));
    };
    expect(growth(-3)).toBeLessThan(0);
    expect(growth(3)).toBeGreaterThan(0);
  });
});
