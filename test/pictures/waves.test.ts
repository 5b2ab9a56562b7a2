import { describe, expect, test } from 'vitest';
import { DEFAULT_VALUES } from '../../src/patch/parameters';
import { Bench } from '../../src/pictures/kernel';
import { oscillatorWave, voiceWaves } from '../../src/pictures/waves';
import { db, errorDb, harmonics, noteHz, peak } from '../support/signal';
import { steadyNote } from '../support/voice-kernel';

const bench = await Bench.create();
const sound = (parameters) => ({ ...DEFAULT_VALUES, ...parameters });
const SINES = { 'osc1.wave': 'sine', 'osc2.wave': 'sine' };

/** `shape` at each sample's time, counted in cycles of osc 1. The first sample is one step in. */
const overTwoCycles = (wave, shape) => wave.map((_, n) => shape((2 * (n + 1)) / wave.length));
const sine = (cycles) => Math.sin(2 * Math.PI * cycles);

describe('an oscillator', () => {
  test('shows two cycles at full level, whatever its level, tuning, drift and unison', () => {
    const values = sound({
      ...SINES,
      'osc1.level': 0.1,
      'osc1.octave': -3,
      'osc.drift': 1,
      'unison.voices': 5,
    });
    const { wave } = oscillatorWave(bench, values, 'osc1');
    expect(errorDb(wave, overTwoCycles(wave, sine))).toBeLessThan(-60);
  });

  test('shows the width of a pulse', () => {
    const { wave } = oscillatorWave(bench, sound({ 'osc1.wave': 'pulse', 'osc1.width': 0.2 }), 'osc1');
    expect(wave.filter((x) => x > 0.6).length / wave.length).toBeCloseTo(0.2, 1);
  });

  test('shows phase modulation on osc 1', () => {
    const { wave } = oscillatorWave(
      bench,
      sound({ ...SINES, 'osc2.octave': 1, 'osc.phaseMod': 0.1 }),
      'osc1',
    );
    const expected = overTwoCycles(wave, (t) => sine(t + 0.2 * sine(2 * t)));
    expect(errorDb(wave, expected)).toBeLessThan(-50);
  });

  test('shows sync and ring modulation on osc 2', () => {
    const values = sound({ ...SINES, 'osc2.semitone': 7, 'osc.sync': true, 'osc.ring': 0.3 });
    const { wave, ring } = oscillatorWave(bench, values, 'osc2');
    const synced = (t) => sine(2 ** (7 / 12) * (t % 1));
    expect(errorDb(wave, overTwoCycles(wave, synced))).toBeLessThan(-25);
    expect(
      errorDb(
        ring,
        overTwoCycles(ring, (t) => sine(t) * synced(t)),
      ),
    ).toBeLessThan(-40);
  });

  test.each([
    [-3, 1],
    [1, 4],
    [3, 12],
  ])('keeps osc 2 legible %i octaves from osc 1, with %i cycles', (octave, cycles) => {
    const { wave } = oscillatorWave(bench, sound({ ...SINES, 'osc2.octave': octave }), 'osc2');
    expect(wave.filter((x, n) => x < 0 && wave[n - 1] >= 0)).toHaveLength(cycles);
  });
});

describe('the waves along the voice', () => {
  test.each([
    ['shaper', { 'shaper.on': true, 'shaper.curve': 'diode', 'filter.on': false }],
    ['folder', { 'osc1.wave': 'triangle', 'folder.on': true, 'folder.mode': 'feedback', 'filter.on': false }],
    ['filter', { 'filter.cutoff': 900, 'filter.resonance': 4, 'filter.drive': 12 }],
    ['gru', { 'shaper.on': true, 'shaper.curve': 'fullWave', 'folder.on': true, 'gru.on': true }],
  ])('have the harmonics of a rendered note after the %s', (stage, parameters) => {
    const values = sound(parameters);
    const wave = voiceWaves(bench, values, values['filter.cutoff'])[stage];
    const repeated = Float32Array.from({ length: 16 * wave.length }, (_, n) => wave[n % wave.length]);
    const relative = (amplitudes) => amplitudes.map((x) => db(x / Math.max(...amplitudes)));
    const drawn = relative(harmonics(repeated, wave.length, 2, 8));
    const heard = relative(harmonics(steadyNote(parameters, 60), 48000, noteHz(60), 8));
    const errors = heard.flatMap((level, k) => (level > -30 ? [drawn[k] - level] : []));
    expect(errors.length).toBeGreaterThan(1);
    // The picture is made at the rate of eco quality, and 1.5 dB is how closely the qualities agree.
    expect(peak(errors)).toBeLessThan(1.5);
  });

  test('pass through a stage that is off', () => {
    const waves = voiceWaves(bench, sound({ 'filter.on': false }), 1000);
    expect(peak(waves.sources)).toBeGreaterThan(0.9);
    expect(waves.gru).toEqual(waves.sources);
  });
});
