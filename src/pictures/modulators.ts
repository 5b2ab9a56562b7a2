import type { ParameterValues } from '../patch/parameters';
import type { Bench } from './kernel';

const ENVELOPES = ['ampEnv', 'filterEnv', 'modEnv'] as const;
const LFOS = ['lfo1', 'lfo2', 'lfo3'] as const;
const LFO_STEPS = 256;
/** The slowest rate, at which the rounding of an LFO's jumps is too brief to show. */
const SLOW_HERTZ = 0.01;

export type EnvelopeId = (typeof ENVELOPES)[number];
export type LfoId = (typeof LFOS)[number];

/** Levels at even steps through the time that each segment's knob gives. */
export type EnvelopeShape = Record<'attack' | 'decay' | 'release' | 'earlyRelease', Float32Array>;

/** `release` starts from the sustain level, and `earlyRelease` from the top. */
export function envelopeShape(bench: Bench, values: ParameterValues, id: EnvelopeId): EnvelopeShape {
  const length = bench.setTo(values).traceEnvelope(ENVELOPES.indexOf(id));
  const [attack, decay, release, earlyRelease] = bench.rows(4, length);
  return { attack, decay, release, earlyRelease };
}

/** How far through a rising or falling segment, from 0 to 1, it passes `level`. */
export function shareAtLevel(segment: Float32Array, level: number): number {
  const last = segment.length - 1;
  const direction = Math.sign(segment[last] - segment[0]);
  const after = segment.findIndex((value) => (value - level) * direction >= 0);
  if (direction === 0 || after < 0) return 1;
  if (after === 0) return 0;
  return (after - (segment[after] - level) / (segment[after] - segment[after - 1])) / last;
}

/** Some cycles of an LFO at full depth, then at three moments of its fade-in. */
export function lfoShapes(bench: Bench, values: ParameterValues, id: LfoId, cycles: number): Float32Array[] {
  const kernel = bench.setTo(values, { [`${id}.sync`]: false, [`${id}.rate`]: SLOW_HERTZ });
  return bench.rows(4, kernel.traceLfo(LFOS.indexOf(id), cycles, LFO_STEPS));
}
