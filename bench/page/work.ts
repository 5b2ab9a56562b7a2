// What the benchmarks play, and what they take from the built library and from the tests.
import type * as Library from '../../src/index';
import type { MidiEvent } from '../../src/voice/player';
import foldSaw from '../fold-saw.json';
import fullChain from '../full-chain.json';

type Tick = (x: number) => number;

interface Borrowed {
  render: typeof Library.render;
  aliasingDb(samples: Float32Array, sampleRate: number, hz: number): number;
  noteHz(note: number): number;
  folder(settings: object): Tick;
  biquad(settings: object, sampleRate: number): Tick;
  gru(settings: object): Tick;
}

// A glob keeps the type checker out of files that are built, or that have no types.
const modules = import.meta.glob(
  ['../../dist/lib/index.js', '../../test/support/signal.ts', '../../test/reference/{folder,biquad,gru}.ts'],
  { eager: true },
);
export const borrowed: Borrowed = Object.assign({}, ...Object.values(modules));

export const SAMPLE_RATE = 48000;
export const FULL_CHAIN = fullChain as unknown as Library.Preset;
export const FOLD_SAW = foldSaw as unknown as Library.Preset;

/** One measured figure. */
export interface Figure {
  name: string;
  value: number;
  unit?: 'dB' | '% of a core';
  /** The most that it may be. */
  limit?: number;
}

export function edited(preset: Library.Preset, parameters: Library.Preset['parameters']): Library.Preset {
  return { ...preset, parameters: { ...preset.parameters, ...parameters } };
}

/** Neighbouring keys, centred on E4. */
export function chord(voices: number): number[] {
  return Array.from({ length: voices }, (_, index) => 64 - Math.floor(voices / 2) + index);
}

export function press(keys: readonly number[], time = 0): MidiEvent[] {
  return keys.map((key) => ({ time, data: [0x90, key, 100] }));
}

export function lift(keys: readonly number[], time: number): MidiEvent[] {
  return keys.map((key) => ({ time, data: [0x80, key, 0] }));
}

/** The seconds that `work` takes. */
export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}
