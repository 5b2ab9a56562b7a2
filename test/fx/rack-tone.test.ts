// How each effect of the rack sounds.
import { describe, expect, test } from 'vitest';
import { DEFAULT_VALUES, PARAMETERS } from '../../src/patch/parameters';
import { isRelevant } from '../../src/ui/effects/layout';
import { RACK_PATCHES, rack, saw } from '../support/rack';
import {
  aliasingDb,
  amplitudeAt,
  db,
  errorDb,
  harmonics,
  mean,
  peak,
  rms,
  sine,
  strongestHz,
} from '../support/signal';

const RATE = 48000;
const PATCHES = Object.entries(RACK_PATCHES);
const last = (samples, seconds, rate = RATE) => samples.slice(-Math.round(seconds * rate));
const mixOf = (patch) => Object.keys(patch)[0].replace('.on', '.mix');

describe.each(PATCHES)('%s', (name, patch) => {
  test('keeps its tone within 1.5 dB across sample rates and qualities', () => {
    const fundamental = name === 'subharmonic' ? 150 : 300;
    const toneOf = ([sampleRate, quality]) => {
      const { left } = rack(saw(300, 0.5, sampleRate, 0.2, 12000), patch, { sampleRate, quality });
      return harmonics(last(left, 0.1, sampleRate), sampleRate, fundamental, 10).map(db);
    };
    const [standard, ...others] = [
      [48000, 'standard'],
      [44100, 'eco'],
      [44100, 'high'],
      [48000, 'eco'],
      [96000, 'eco'],
      [96000, 'high'],
    ].map(toneOf);
    const floor = Math.max(...standard) - 40;
    for (const tone of others) {
      expect(
        Math.max(...tone.map((level, k) => (standard[k] > floor ? Math.abs(level - standard[k]) : 0))),
      ).toBeLessThan(1.5);
    }
  });

  test('changes the sound, at about the same loudness, with no DC', () => {
    const input = saw(200, 0.6, RATE, 0.2);
    const [wet, dry] = [patch, { ...patch, [mixOf(patch)]: 0 }].map((values) =>
      last(rack(input, values).left, 0.2),
    );
    expect(errorDb(wet, dry)).toBeGreaterThan(-26);
    expect(Math.abs(db(rms(wet) / rms(dry)))).toBeLessThan(4);
    expect(Math.abs(mean(wet))).toBeLessThan(1e-4);
  });

  test('is silent for silence, and falls silent after a note', () => {
    const input = new Float32Array(2.5 * RATE);
    input.set(saw(110, 0.1, RATE, 0.5), 0.1 * RATE);
    const { left } = rack(input, patch, { quality: 'eco' });
    expect(peak(left.slice(0, 0.1 * RATE))).toBe(0);
    expect(peak(last(left, 0.1))).toBe(0);
  });
});

test.each([
  'hysteresis',
  'plain median',
  'recursive median',
  'babylonian',
  'second-order Volterra',
  'dynamic convolution',
])('%s does not comb at half mix', (name) => {
  const patch = { ...RACK_PATCHES[name], 'lab.medianWindow': 0.0002, 'lab.medianHold': 1 };
  for (const hz of name.includes('median') ? [500, 1500, 2500] : [500, 3000, 8000, 15000]) {
    const [dry, half, wet] = [0, 0.5, 1].map((mix) =>
      rms(last(rack(sine(hz, 0.05, 0.1, RATE), { ...patch, [mixOf(patch)]: mix }).left, 0.05)),
    );
    expect(db(half / ((dry + wet) / 2))).toBeGreaterThan(-0.5);
  }
});

test.each([
  ['exciter, tanh', { 'exciter.on': true, 'exciter.drive': 42, 'exciter.mix': 1 }, [-52, -52, -84]],
  [
    'exciter, hard',
    { 'exciter.on': true, 'exciter.drive': 42, 'exciter.mix': 1, 'exciter.saturator': 'hard' },
    [-44, -60, -70],
  ],
  [
    'hysteresis, +18 dB',
    { 'hysteresis.on': true, 'hysteresis.drive': 1, 'hysteresis.input': 18 },
    [-52, -68, -78],
  ],
  [
    'hysteresis, flat out',
    { 'hysteresis.on': true, 'hysteresis.drive': 1, 'hysteresis.input': 30, 'hysteresis.saturation': 1 },
    [-41, -50, -61],
  ],
])('aliasing under heavy drive stays low in each quality: %s', (_name, patch, limits) => {
  const input = saw(1244.5, 0.8, RATE);
  for (const [k, quality] of ['eco', 'standard', 'high'].entries()) {
    expect(aliasingDb(rack(input, patch, { quality }).left.slice(-16384), RATE, 1244.5)).toBeLessThan(
      limits[k],
    );
  }
});

test('a control changes the sound if and only if the panel offers it', () => {
  const input = saw(220, 0.06, RATE, 0.2);
  for (const [name, patch] of PATCHES) {
    const section = mixOf(patch).split('.')[0];
    const plain = rack(input, patch, { quality: 'eco' }).left;
    for (const row of PARAMETERS.filter((each) => each.section.id === section && each.kind !== 'toggle')) {
      const now = patch[row.id] ?? row.default;
      const other = (row.kind === 'number' ? [row.max, row.min] : Object.keys(row.options)).find(
        (value) => value !== now,
      );
      const change = errorDb(rack(input, { ...patch, [row.id]: other }, { quality: 'eco' }).left, plain);
      expect(change > -45, `${row.id} in ${name}`).toBe(isRelevant(row.id, { ...DEFAULT_VALUES, ...patch }));
    }
  }
});

describe('the subharmonic', () => {
  const alone = { 'subharmonic.on': true, 'subharmonic.mix': 1 };

  test.each([55, 110, 220, 440])('is an octave under a saw at %d Hz, the same on both sides', (hz) => {
    const input = saw(hz, 0.8, RATE);
    const { left, right } = rack(input, alone, { right: input.map((x) => x / 2) });
    expect(strongestHz(left, RATE)).toBeCloseTo(hz / 2, 0);
    expect(errorDb(right, left)).toBeLessThan(-120);
  });

  test('booms on at its pitch through a slow release', () => {
    const input = sine(130, 0.3, 1, RATE).fill(0, 0.3 * RATE);
    const boom = last(rack(input, { ...alone, 'subharmonic.release': 1 }).left, 0.5);
    expect(strongestHz(boom, RATE)).toBeCloseTo(65, 0);
    expect(peak(boom)).toBeGreaterThan(0.1);
  });

  test('ignores changes of direction at noise level', () => {
    const { left } = rack(sine(200, 2e-5, 0.5, RATE), alone);
    expect(amplitudeAt(last(left, 0.2), RATE, 100)).toBeLessThan(1e-8);
  });
});

describe('nlfilt', () => {
  test('howls at its pitch beyond an edge of 100%', () => {
    const patch = { ...RACK_PATCHES.nlfilt, 'lab.nlfiltPitch': 330, 'lab.nlfiltEdge': 1.2, 'lab.drive': -12 };
    const { left } = rack(sine(70, 0.1, 1, RATE), patch);
    expect(Math.abs(strongestHz(left, RATE, 100) - 330)).toBeLessThan(1);
  });

  test('runs away under a loud chord without a bang', () => {
    const patch = { ...RACK_PATCHES.nlfilt, 'lab.nlfiltEdge': 1.7, 'lab.drive': 30 };
    const input = saw(97, 2, RATE, 0.4);
    const { left } = rack(input, patch);
    expect(peak(left)).toBeLessThan(2.2 * peak(input));
    expect(rms(last(left, 0.5))).toBeGreaterThan(0.3 * rms(input));
  });
});
