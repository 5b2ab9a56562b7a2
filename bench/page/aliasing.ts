import type { Preset, Quality } from '../../src/index';
import { createPreset } from '../../src/patch/preset';
import { borrowed, edited, type Figure, FOLD_SAW, lift, press, SAMPLE_RATE } from './work';

const QUALITIES: Quality[] = ['eco', 'standard', 'high'];
const FOLD_LIMITS: Record<Quality, number> = { eco: -45, standard: -80, high: -95 };
const CLEAN_LIMIT = -90;

/** Each note settles, is measured over 65,536 samples, and is given time to end. */
const HELD_SECONDS = 2;
const NOTE_SECONDS = 2.1;

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, n) => from + n);

const PLAIN = createPreset({ parameters: { 'filter.on': false } });
const RESONANT = { 'filter.on': true, 'filter.cutoff': 5000, 'filter.resonance': 10, 'filter.drive': 24 };

/** A saw into each stage, with its drive at or near the top. */
const DRIVEN: Record<string, Preset['parameters']> = {
  'Shaper, tanh, +24 dB': { 'shaper.on': true, 'shaper.drive': 24 },
  'Filter, structure 1, +24 dB': RESONANT,
  'Filter, structure 2, +24 dB': { ...RESONANT, 'filter.structure': 'feedback' },
  'GRU, +24 dB': { 'gru.on': true, 'gru.drive': 24 },
  'Exciter, +42 dB': { 'exciter.on': true, 'exciter.drive': 42, 'exciter.mix': 1 },
  'Hysteresis, full drive, +24 dB': { 'hysteresis.on': true, 'hysteresis.drive': 1, 'hysteresis.input': 24 },
};

/** The worst aliasing of any of the notes. */
async function worst(preset: Preset, notes: number[], quality: Quality): Promise<number> {
  const events = notes.flatMap((note, index) => [
    ...press([note], index * NOTE_SECONDS),
    ...lift([note], index * NOTE_SECONDS + HELD_SECONDS),
  ]);
  const buffer = await borrowed.render({
    preset: edited(preset, { 'ampEnv.release': 0.01 }),
    events,
    duration: notes.length * NOTE_SECONDS,
    sampleRate: SAMPLE_RATE,
    quality,
  });
  const figures = notes.map((note, index) => {
    const start = Math.round(index * NOTE_SECONDS * SAMPLE_RATE);
    const held = buffer.getChannelData(0).subarray(start, start + HELD_SECONDS * SAMPLE_RATE);
    return borrowed.aliasingDb(held, SAMPLE_RATE, borrowed.noteHz(note));
  });
  return Math.max(...figures);
}

export async function measureAliasing(): Promise<Figure[]> {
  const figures: Figure[] = [];
  const add = (name: string, value: number, limit?: number): number =>
    figures.push({ name, value, unit: 'dB', limit });
  for (const quality of QUALITIES) {
    add(
      `Folded saw, notes 24 to 87, ${quality}`,
      await worst(FOLD_SAW, range(24, 87), quality),
      FOLD_LIMITS[quality],
    );
  }
  for (const wave of ['sine', 'triangle', 'saw', 'pulse'] as const) {
    const preset = edited(PLAIN, { 'osc1.wave': wave });
    add(`Clean ${wave}, notes 24 to 108`, await worst(preset, range(24, 108), 'standard'), CLEAN_LIMIT);
  }
  for (const [name, parameters] of Object.entries(DRIVEN)) {
    for (const quality of QUALITIES)
      add(`${name}, note 87, ${quality}`, await worst(edited(PLAIN, parameters), [87], quality));
  }
  return figures;
}
