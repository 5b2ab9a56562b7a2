import { describe, expect, test } from 'vitest';
import {
  aliasingDb,
  amplitudeAt,
  between,
  cents,
  db,
  errorDb,
  harmonics,
  noteHz,
  peak,
  rms,
  spectrum,
  strongestHz,
} from '../support/signal';
import { createVoices, steadyNote } from '../support/voice-kernel';

const RATE = 48000;
const CLEAN = { 'filter.on': false };
const SINE = { ...CLEAN, 'osc1.wave': 'sine' };

describe('the waves', () => {
  const series = {
    sine: (k) => Number(k === 1),
    triangle: (k) => (k % 2) / k ** 2,
    saw: (k) => 1 / k,
    pulse: (k) => (k % 2) / k,
  };

  test.each(Object.keys(series))('%s has its Fourier series', (wave) => {
    const levels = harmonics(steadyNote({ ...CLEAN, 'osc1.wave': wave }, 57), RATE, 220, 10);
    for (const [index, level] of levels.entries())
      expect(level / levels[0]).toBeCloseTo(series[wave](index + 1), 2);
  });

  test.each(Object.keys(series))('%s aliases under −90 dB from note 24 to 108', (wave) => {
    for (const note of [24, 31, 45, 62, 87, 101, 108]) {
      const samples = steadyNote({ ...CLEAN, 'osc1.wave': wave }, note, { seconds: note < 45 ? 1.4 : 0.4 });
      expect(aliasingDb(samples, RATE, noteHz(note)), `note ${note}`).toBeLessThan(-90);
    }
  });

  test('a pulse a quarter wide has no fourth harmonic', () => {
    const levels = harmonics(
      steadyNote({ ...CLEAN, 'osc1.wave': 'pulse', 'osc1.width': 0.25 }, 57),
      RATE,
      220,
      4,
    );
    expect(levels[1] / levels[0]).toBeCloseTo(Math.SQRT1_2, 2);
    expect(db(levels[3] / levels[0])).toBeLessThan(-80);
  });

  test('a slow sweep through the tables does not tick', () => {
    const voices = createVoices({ ...CLEAN, 'pitch.glide': 2 });
    voices.kernel.startVoice(108, 96, 108, 1);
    const samples = between(voices.render(2), RATE, 0.2, 2);
    for (let start = 0; start + 1024 <= samples.length; start += 512) {
      expect(db(amplitudeAt(samples.slice(start, start + 1024), RATE, 1000))).toBeLessThan(-100);
    }
  });
});

describe('pitch', () => {
  test.each([44100, 48000, 96000])('is within 0.1 cent at %i Hz', (sampleRate) => {
    for (const pitch of [28, 60.37, 105]) {
      const samples = steadyNote(SINE, pitch, { sampleRate, seconds: 0.75 });
      expect(Math.abs(cents(strongestHz(samples, sampleRate), noteHz(pitch)))).toBeLessThan(0.1);
    }
  });

  test('octave, semitone, fine and transpose add up', () => {
    const tuning = {
      'osc1.octave': 1,
      'osc1.semitone': -5,
      'osc1.fine': 25,
      'pitch.transpose': 2,
      'pitch.fine': -10,
    };
    expect(cents(strongestHz(steadyNote({ ...SINE, ...tuning }, 69), RATE), 440)).toBeCloseTo(915, 1);
  });

  test('the sub sounds under the note, whatever osc 1 does', () => {
    const samples = steadyNote({ 'osc1.level': 0, 'osc1.octave': 2, 'sub.level': 1, 'sub.octave': -2 }, 69);
    expect(strongestHz(samples, RATE)).toBeCloseTo(110, 1);
  });

  test('a glide passes between its notes and arrives on time', () => {
    const voices = createVoices({ ...SINE, 'pitch.glide': 0.5 });
    voices.kernel.startVoice(81, 69, 81, 1);
    const samples = voices.render(0.8);
    const halfway = strongestHz(between(samples, RATE, 0.24, 0.262), RATE, 200);
    expect(halfway).toBeGreaterThan(600);
    expect(halfway).toBeLessThan(800);
    expect(strongestHz(between(samples, RATE, 0.5, 0.8), RATE)).toBeCloseTo(880, 1);
  });

  test('drift wanders slowly, within 15 cents', () => {
    const voices = createVoices({ ...SINE, 'osc.drift': 1 });
    voices.play(81);
    const offsets = Array.from({ length: 40 }, () => cents(strongestHz(voices.render(0.1), RATE), 880));
    expect(peak(offsets)).toBeLessThan(15.1);
    expect(Math.max(...offsets) - Math.min(...offsets)).toBeGreaterThan(4);
    expect(peak(offsets.slice(1).map((offset, n) => offset - offsets[n]))).toBeLessThan(6);
  });
});

describe('osc 2 acting on osc 1', () => {
  const SINES = { ...SINE, 'osc2.wave': 'sine', 'osc2.octave': -2 };

  test('phase modulation at index 2.405 nulls the carrier, as the Bessel function does', () => {
    const samples = steadyNote({ ...SINES, 'osc2.semitone': -7, 'osc.phaseMod': 2.405 / (4 * Math.PI) }, 93);
    const sideband = amplitudeAt(samples, RATE, 1760 + noteHz(62));
    expect(db(amplitudeAt(samples, RATE, 1760) / sideband)).toBeLessThan(-50);
    expect(sideband / peak(steadyNote(SINE, 93))).toBeCloseTo(0.519, 2);
  });

  test('ring modulation gives the sum and the difference alone', () => {
    const levels = harmonics(steadyNote({ ...SINES, 'osc1.level': 0, 'osc.ring': 1 }, 81), RATE, 220, 5);
    expect(levels.map((level) => Math.round((100 * level) / levels[2]))).toEqual([0, 0, 100, 0, 100]);
    expect(levels[2]).toBeGreaterThan(0.05);
  });

  test.each(['sine', 'saw', 'pulse'])('a synced %s keeps the pitch of osc 1, without aliasing', (wave) => {
    const sync = {
      ...CLEAN,
      'osc1.level': 0,
      'osc2.level': 1,
      'osc2.wave': wave,
      'osc2.semitone': 17,
      'osc.sync': true,
    };
    const samples = steadyNote(sync, 87);
    expect(aliasingDb(samples, RATE, noteHz(87))).toBeLessThan(-70);
    expect(strongestHz(samples, RATE)).toBeCloseTo(3 * noteHz(87), 0);
  });
});

describe('unison', () => {
  function stereo(parameters) {
    const voices = createVoices({ ...CLEAN, ...parameters });
    voices.play(81);
    return voices.renderStereo(1.5);
  }

  test('two copies sit at either side, sharp and flat by the detune', () => {
    const [left, right] = stereo({ ...SINE, 'unison.voices': 2, 'unison.detune': 30, 'unison.spread': 1 });
    expect(cents(strongestHz(left, RATE), 880)).toBeCloseTo(-30, 1);
    expect(cents(strongestHz(right, RATE), 880)).toBeCloseTo(30, 1);
    expect(amplitudeAt(left, RATE, noteHz(81.3))).toBeLessThan(1e-5);
  });

  test('with no spread, eight distinct copies play in the middle', () => {
    const [left, right] = stereo({ ...SINE, 'unison.voices': 8, 'unison.detune': 100, 'unison.spread': 0 });
    expect(errorDb(left, right)).toBeLessThan(-100);
    const { amplitudes } = spectrum(left, RATE);
    const peaks = amplitudes.filter(
      (level, n) => level > 0.02 && level > amplitudes[n - 1] && level > amplitudes[n + 1],
    );
    expect(peaks).toHaveLength(8);
  });

  test('the level hardly depends on the number of copies', () => {
    const [single] = stereo({});
    for (let copies = 2; copies <= 8; copies++) {
      expect(Math.abs(db(rms(stereo({ 'unison.voices': copies })[0]) / rms(single)))).toBeLessThan(1.5);
    }
  });
});

describe('randomness', () => {
  const NOISE = { ...CLEAN, 'osc1.level': 0, 'noise.level': 1 };

  test('noise has one level at any sample rate and tone', () => {
    const level = (tone, sampleRate) =>
      db(rms(steadyNote({ ...NOISE, 'noise.tone': tone }, 60, { sampleRate, seconds: 1 })));
    expect(Math.abs(level(4000, 44100) - level(4000, 96000))).toBeLessThan(0.5);
    expect(Math.abs(level(4000, 48000) - level(300, 48000))).toBeLessThan(1.5);
  });

  test('a render repeats exactly, while its notes differ from each other', () => {
    const twoNotes = () => {
      const voices = createVoices({
        'noise.level': 0.5,
        'osc.drift': 1,
        'osc.phase': 'random',
        'unison.voices': 3,
      });
      return [0, 1].map(() => {
        const voice = voices.play(60);
        const samples = voices.render(0.05);
        voices.kernel.cutVoice(voice);
        voices.render(0.05);
        return samples;
      });
    };
    const [first, second] = twoNotes();
    expect(twoNotes()).toEqual([first, second]);
    expect(first).not.toEqual(second);
  });
});
