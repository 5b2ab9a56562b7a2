// What the scope, the spectrum and the meter make of the samples that reach the output.
import { clamp } from '../common/math';

const TRACE_POINTS = 384;
/** Starts are compared at every fourth point, which is enough to tell them apart. */
const MATCH_STRIDE = 4;
const MAX_STARTS = 96;

export function peakOf(samples: Float32Array): number {
  let peak = 0;
  for (let n = 0; n < samples.length; n++) peak = Math.max(peak, Math.abs(samples[n]));
  return peak;
}

function sampleAt(samples: Float32Array, position: number): number {
  const before = clamp(Math.floor(position), 0, samples.length - 2);
  return samples[before] + (position - before) * (samples[before + 1] - samples[before]);
}

/** `span` samples from `start`, which may lie between two, as a fixed number of points. */
export function excerpt(samples: Float32Array, start: number, span: number): Float32Array {
  const step = span / (TRACE_POINTS - 1);
  return new Float32Array(TRACE_POINTS).map((_, point) => sampleAt(samples, start + point * step));
}

/** Where the wave rises through zero with `span` samples still to come, latest first. */
function risingCrossings(samples: Float32Array, span: number): number[] {
  const crossings: number[] = [];
  for (let n = Math.floor(samples.length - 2 - span); n >= 0 && crossings.length < MAX_STARTS; n--) {
    if (samples[n] <= 0 && samples[n + 1] > 0) crossings.push(n + samples[n] / (samples[n] - samples[n + 1]));
  }
  return crossings;
}

/**
 * Where to start a trace so that the wave stands still. A folded wave crosses zero many times a
 * cycle, so this takes the crossing from which it looks most like the `last` trace.
 */
export function steadyStart(samples: Float32Array, span: number, last: Float32Array | undefined): number {
  const step = span / (TRACE_POINTS - 1);
  const likeness = (start: number): number => {
    let sum = 0;
    for (let point = 0; last && point < TRACE_POINTS; point += MATCH_STRIDE)
      sum += last[point] * sampleAt(samples, start + point * step);
    return sum;
  };
  const starts = risingCrossings(samples, span);
  const scores = starts.map(likeness);
  return starts[scores.indexOf(Math.max(...scores))] ?? samples.length - 1 - span;
}

/** The level between each pair of neighbouring `edges`, in bins: the loudest bin, or a blend where there is none. */
export function bandLevels(binsDb: Float32Array, edges: readonly number[]): Float32Array {
  return new Float32Array(edges.length - 1).map((_, band) => {
    let loudest = sampleAt(binsDb, Math.min((edges[band] + edges[band + 1]) / 2, binsDb.length - 1));
    const end = Math.min(edges[band + 1], binsDb.length);
    for (let bin = Math.ceil(edges[band]); bin < end; bin++) loudest = Math.max(loudest, binsDb[bin]);
    return loudest;
  });
}
