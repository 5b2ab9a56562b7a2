import { clamp } from '../common/math';
import type { ParameterValues } from '../patch/parameters';
import { hertzOf, MIDDLE_C, pitchOf } from '../voice/midi';
import { type Bench, ROW_LENGTH } from './kernel';

export type OscillatorId = 'osc1' | 'osc2';

const CYCLES_SHOWN = 2;
/** More would blur into a band. */
const MAX_CYCLES_SHOWN = 12;
const RATE = 96000;
const BLOCK_SAMPLES = 64;
/** Long enough for sharp edges: about a hundred harmonics to a cycle. */
const OSCILLATOR_SAMPLES = 512;
const OSCILLATOR_RATE = 48000;

/** One copy of each oscillator, in tune and from the start of its cycle, so that the picture stands still. */
const STILL = { 'unison.voices': 1, 'osc.drift': 0, 'osc.phase': 'reset' } as const;
const SILENT = {
  ...STILL,
  'osc1.level': 0,
  'osc2.level': 0,
  'osc.ring': 0,
  'sub.level': 0,
  'noise.level': 0,
} as const;

function semitonesOf(values: ParameterValues, id: OscillatorId): number {
  return 12 * values[`${id}.octave`] + values[`${id}.semitone`] + values[`${id}.fine`] / 100;
}

/** How many semitones above the note the lowest pitch in the sound is. */
export function lowestSemitones(values: ParameterValues): number {
  const usesSecond = values['osc2.level'] + values['osc.ring'] + values['osc.phaseMod'] > 0;
  const usesFirst = !usesSecond || values['osc1.level'] + values['osc.ring'] > 0 || values['osc.sync'];
  return Math.min(
    usesFirst ? semitonesOf(values, 'osc1') : Infinity,
    usesSecond && !values['osc.sync'] ? semitonesOf(values, 'osc2') : Infinity,
    values['sub.level'] > 0 ? 12 * values['sub.octave'] : Infinity,
  );
}

/** Both oscillators share the time that osc 1 takes for two cycles, as far as that leaves osc 2 legible. */
function cyclesOfFirst(values: ParameterValues, id: OscillatorId): number {
  if (id === 'osc1') return CYCLES_SHOWN;
  const ratio = 2 ** ((semitonesOf(values, 'osc2') - semitonesOf(values, 'osc1')) / 12);
  if (values['osc.sync']) return CYCLES_SHOWN * ratio > MAX_CYCLES_SHOWN ? 1 : CYCLES_SHOWN;
  return clamp(CYCLES_SHOWN * ratio, 1, MAX_CYCLES_SHOWN) / ratio;
}

/** An oscillator at full level, with its phase modulation or sync, and for osc 2 their product. */
export function oscillatorWave(
  bench: Bench,
  values: ParameterValues,
  id: OscillatorId,
): { wave: Float32Array; ring?: Float32Array } {
  const firstHertz = (cyclesOfFirst(values, id) * OSCILLATOR_RATE) / OSCILLATOR_SAMPLES;
  const pitch = pitchOf(firstHertz) - semitonesOf(values, 'osc1');
  const solo = (level: string): Float32Array => {
    const kernel = bench.setTo(values, { ...SILENT, [level]: 1 });
    return bench.rows(1, kernel.traceSources(pitch, OSCILLATOR_RATE, OSCILLATOR_SAMPLES))[0];
  };
  return {
    wave: solo(`${id}.level`),
    ring: id === 'osc2' && values['osc.ring'] > 0 ? solo('osc.ring') : undefined,
  };
}

export type VoiceWaves = Record<'sources' | 'shaper' | 'folder' | 'filter' | 'gru', Float32Array>;

/** Two cycles of a steady note near middle C, as they leave the sources and each stage. */
export function voiceWaves(bench: Bench, values: ParameterValues, cutoffHz: number): VoiceWaves {
  const lowest = lowestSemitones(values);
  const wanted = (CYCLES_SHOWN * RATE) / hertzOf(MIDDLE_C + lowest);
  const samples = clamp(BLOCK_SAMPLES * Math.round(wanted / BLOCK_SAMPLES), OSCILLATOR_SAMPLES, ROW_LENGTH);
  const pitch = pitchOf((CYCLES_SHOWN * RATE) / samples) - lowest;
  const length = bench.setTo(values, STILL).traceWaves(pitch, cutoffHz, RATE, samples);
  const [sources, shaper, folder, filter, gru] = bench.rows(5, length);
  return { sources, shaper, folder, filter, gru };
}
