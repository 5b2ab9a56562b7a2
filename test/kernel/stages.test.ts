import { describe, expect, test } from 'vitest';
import { parameter } from '../../src/patch/parameters';
import { aliasingDb, amplitudeAt, db, errorDb, harmonics, mean, noteHz, peak, rms } from '../support/signal';
import { AUDIO_PATH_PARAMETERS, createVoices, steadyNote } from '../support/voice-kernel';

const RATE = 48000;
const CLEAN = { 'filter.on': false };
const SINE = { ...CLEAN, 'osc1.wave': 'sine' };
const optionsOf = (id) => Object.keys(parameter(id).options);

describe('the shaper', () => {
  test.each(optionsOf('shaper.curve'))('%s is antialiased, level-matched and free of DC', (curve) => {
    const samples = steadyNote({ ...SINE, 'shaper.on': true, 'shaper.curve': curve, 'shaper.drive': 12 }, 83);
    expect(aliasingDb(samples, RATE, noteHz(83))).toBeLessThan(-65);
    expect(Math.abs(db(rms(samples) / rms(steadyNote(SINE, 83))))).toBeLessThan(4);
    expect(Math.abs(mean(samples))).toBeLessThan(2e-4);
  });

  test('the full-wave rectifier doubles the pitch', () => {
    const levels = harmonics(
      steadyNote({ ...SINE, 'shaper.on': true, 'shaper.curve': 'fullWave' }, 57),
      RATE,
      220,
      4,
    );
    expect(db(levels[0] / levels[1])).toBeLessThan(-80);
    expect(levels[3] / levels[1]).toBeCloseTo(1 / 5, 2);
  });
});

describe('the folder', () => {
  test.each([
    [2, -45],
    [4, -80],
    [8, -95],
  ])('a saw folded at %ix aliases under %i dB', (oversampling, limit) => {
    for (const note of [60, 75, 84, 85, 86, 87]) {
      const samples = steadyNote({ ...CLEAN, 'folder.on': true, 'folder.drive': 4 }, note, { oversampling });
      expect(aliasingDb(samples, RATE, noteHz(note)), `note ${note}`).toBeLessThan(limit);
    }
  });

  test('a folded sine has the harmonics of tanh x − 0.3·sin(πx)', () => {
    const folded = (x) => Math.tanh(x) - 0.3 * Math.sin(Math.PI * x);
    const ideal = Float64Array.from({ length: 8192 }, (_, n) =>
      folded(4 * Math.sin((2 * Math.PI * 220 * n) / RATE)),
    );
    const expected = harmonics(ideal, RATE, 220, 15);
    const levels = harmonics(
      steadyNote({ ...SINE, 'folder.on': true, 'folder.drive': 4 }, 57),
      RATE,
      220,
      15,
    );
    for (const [k, level] of levels.entries())
      expect(level / levels[0]).toBeCloseTo(expected[k] / expected[0], 2);
  });

  test.each(optionsOf('folder.mode'))('%s keeps its level as the drive rises', (mode) => {
    const patch = (drive) => ({ ...CLEAN, 'folder.on': true, 'folder.mode': mode, 'folder.drive': drive });
    const levels = [0.1, 0.3, 1, 3, 16].map((drive) => db(rms(steadyNote(patch(drive), 48))));
    expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(9);
  });
});

describe('the filter', () => {
  const LINEAR = {
    'osc1.wave': 'sine',
    'filter.structure': 'linear',
    'filter.cutoff': 440,
    'filter.resonance': 0.7,
  };
  const gainAt = (pitch, parameters) =>
    db(rms(steadyNote({ ...LINEAR, ...parameters }, pitch)) / rms(steadyNote(SINE, pitch)));

  test('the slopes are 12 and 24 dB an octave', () => {
    expect(gainAt(93, {}) - gainAt(105, {})).toBeCloseTo(12, 0);
    expect(gainAt(93, { 'filter.slope': '24dB' }) - gainAt(105, { 'filter.slope': '24dB' })).toBeCloseTo(
      24,
      0,
    );
  });

  test('a bell has its gain at either slope', () => {
    for (const slope of ['12dB', '24dB']) {
      expect(gainAt(69, { 'filter.shape': 'bell', 'filter.gain': -9, 'filter.slope': slope })).toBeCloseTo(
        -9,
        1,
      );
    }
  });

  test('key tracking, the envelope and velocity move the cutoff by octaves', () => {
    const atCutoff = gainAt(69, {});
    expect(gainAt(84, { 'filter.cutoff': noteHz(60), 'filter.keyTrack': 1 })).toBeCloseTo(atCutoff, 1);
    expect(
      gainAt(93, { 'filter.envelope': 4, 'filterEnv.sustain': 0.5, 'filterEnv.decay': 0.01 }),
    ).toBeCloseTo(atCutoff, 1);
    const voices = createVoices({ ...LINEAR, 'filter.velocity': 2, 'amp.velocity': 0 });
    voices.play(57, 0.5);
    voices.render(0.1);
    expect(db(rms(voices.render(0.4)) / rms(steadyNote(SINE, 57)))).toBeCloseTo(atCutoff, 1);
  });

  test('drive squashes the resonance of structure 1', () => {
    const peakAt = (drive) =>
      gainAt(69, { 'filter.structure': 'resonance', 'filter.resonance': 10, 'filter.drive': drive });
    expect(peakAt(-24) - peakAt(0)).toBeGreaterThan(9);
  });

  test('the ringing bandpass rings at a cutoff that tracks the key', () => {
    const ringing = {
      'filter.model': 'ringingBandpass',
      'filter.drive': 6,
      'filter.resonance': 5,
      'filter.keyTrack': 1,
    };
    const samples = steadyNote(
      { ...ringing, 'filter.cutoff': 500, 'osc1.wave': 'sine', 'osc1.level': 0.01 },
      72,
    );
    expect(amplitudeAt(samples, RATE, 1000) / peak(samples)).toBeGreaterThan(0.95);
  });
});

describe('the GRU', () => {
  test.each([
    [2, -35],
    [4, -70],
  ])('driven hard at %ix, it aliases under %i dB', (oversampling, limit) => {
    const samples = steadyNote({ 'gru.on': true, 'gru.drive': 24 }, 81, { oversampling });
    expect(aliasingDb(samples, RATE, 880)).toBeLessThan(limit);
  });

  test('its gate makes even harmonics, which a wf of 0 removes', () => {
    const second = (wf) => {
      const levels = harmonics(
        steadyNote({ ...SINE, 'gru.on': true, 'gru.wf': wf, 'gru.uf': 0 }, 69),
        RATE,
        440,
        2,
      );
      return db(levels[1] / levels[0]);
    };
    expect(second(6)).toBeGreaterThan(-20);
    expect(second(0)).toBeLessThan(-90);
  });
});

describe('every control', () => {
  const BUSY = {
    'osc1.wave': 'pulse',
    'osc2.wave': 'pulse',
    'osc2.level': 0.5,
    'osc2.semitone': 7,
    'sub.level': 0.3,
    'noise.level': 0.1,
    'unison.voices': 2,
    'shaper.on': true,
    'shaper.curve': 'doubleSoft',
    'shaper.drive': 0,
    'folder.on': true,
    'folder.mode': 'feedback',
    'filter.cutoff': 900,
    'filter.drive': 12,
    'gru.on': true,
  };
  const needs = {
    'shaper.dropout': { 'shaper.curve': 'dropout' },
    'filter.gain': { 'filter.shape': 'bell' },
    'filter.bandCurve': { 'filter.model': 'chaosBandpass', 'filter.drive': 24 },
    'filter.curve': { 'filter.drive': 24 },
  };
  const play = (parameters) => {
    const voices = createVoices(parameters);
    voices.play(55, 0.6);
    return voices.render(0.1);
  };

  test.each(AUDIO_PATH_PARAMETERS.filter(({ id }) => id !== 'pitch.glide'))(
    '$id changes the sound',
    (row) => {
      const base = { ...BUSY, ...needs[row.id] };
      const values =
        { number: [row.min, row.max], toggle: [false, true] }[row.kind] ?? Object.keys(row.options);
      const renders = values.map((value) => play({ ...base, [row.id]: value }));
      for (let n = 1; n < renders.length; n++)
        expect(errorDb(renders[n - 1], renders[n])).toBeGreaterThan(-40);
    },
  );
});
