import { expect, test } from 'vitest';
import { OVERSAMPLING } from '../../src/patch/quality';
import { db, harmonics, noteHz } from '../support/signal';
import { steadyNote } from '../support/voice-kernel';

const NOTE = 57;
/** Harmonics further than this under the strongest are not compared. */
const DEPTH_DB = 40;

function stage(name, controls, more = {}) {
  const own = Object.entries(controls).map(([control, value]) => [`${name}.${control}`, value]);
  return { 'filter.on': false, [`${name}.on`]: true, ...Object.fromEntries(own), ...more };
}

const SINE = { 'osc1.wave': 'sine' };
const DRIVEN = { cutoff: 900, resonance: 8, drive: 9 };

const PATCHES = {
  oscillators: {
    'filter.on': false,
    'osc1.wave': 'pulse',
    'osc1.width': 0.3,
    'osc2.level': 0.5,
    'osc2.octave': 1,
  },
  'tanh shaper': stage('shaper', { curve: 'tanh', drive: 18 }),
  'diode shaper': stage('shaper', { curve: 'diode', drive: 6 }, SINE),
  'double soft shaper': stage('shaper', { curve: 'doubleSoft', drive: 12, lowerSkew: 2, width: 0.3 }, SINE),
  'plain folder': stage('folder', { mode: 'plain', wave: 'triangle', drive: 3 }, SINE),
  'saturating folder': stage('folder', { drive: 4 }),
  'feedback folder': stage('folder', { mode: 'feedback', drive: 3, depth: -0.5, feedback: 0.9 }, SINE),
  'linear biquad': stage('filter', { ...DRIVEN, structure: 'linear' }),
  'resonance biquad': stage('filter', { ...DRIVEN, structure: 'resonance' }),
  'feedback biquad': stage('filter', { ...DRIVEN, structure: 'feedback' }),
  'biquad with both, 24 dB and bias': stage('filter', {
    ...DRIVEN,
    structure: 'both',
    slope: '24dB',
    bias: 0.4,
  }),
  'hard resonance biquad': stage('filter', { ...DRIVEN, curve: 'hard' }),
  'hard feedback biquad': stage('filter', { ...DRIVEN, structure: 'feedback', curve: 'hard' }),
  'Sallen-Key': stage('filter', { ...DRIVEN, model: 'sallenKey' }),
  'chaos bandpass': stage('filter', { ...DRIVEN, model: 'chaosBandpass' }),
  'ringing bandpass': stage('filter', { model: 'ringingBandpass', cutoff: 880, resonance: 4, drive: 3 }),
  GRU: stage('gru', { drive: 6 }),
  'smeared, latching GRU': stage('gru', { wf: 4, uf: 2, bf: 2, wh: 3, uh: 1.3 }),
};

test.each(Object.entries(PATCHES))(
  '%s: the first ten harmonics agree within 1.5 dB at every rate and quality',
  (_name, patch) => {
    const tones = [44100, 48000, 96000].flatMap((sampleRate) =>
      Object.values(OVERSAMPLING).map((oversampling) => {
        const samples = steadyNote(patch, NOTE, { sampleRate, oversampling, settle: 0.1, seconds: 0.05 });
        return harmonics(samples, sampleRate, noteHz(NOTE), 10).map(db);
      }),
    );
    const floor = Math.max(...tones.flat()) - DEPTH_DB;
    const byHarmonic = tones[0].map((_, k) => tones.map((tone) => tone[k]));
    const audible = byHarmonic.filter((levels) => Math.max(...levels) > floor);
    const spread = Math.max(...audible.map((levels) => Math.max(...levels) - Math.min(...levels)));
    expect(audible.length).toBeGreaterThanOrEqual(4);
    expect(spread).toBeLessThan(1.5);
  },
);
