// Signals to feed the kernel, and readings of what it returns.
import { gainToDb } from '../../src/common/math';
import { createProcessor, type ProcessorKind, type ProcessorSettings } from '../../src/core';
import type { Point } from './panel';

/** The papers' sample rate. */
export const RATE = 44100;

export async function run<Kind extends ProcessorKind>(
  kind: Kind,
  settings: ProcessorSettings[Kind],
  input: Float32Array,
): Promise<Float32Array> {
  return (await createProcessor(kind, settings, RATE)).process(input);
}

export function evenly(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, k) => from + ((to - from) * k) / (count - 1));
}

export function tone(hertz: number, amplitude: number, seconds: number): Float32Array {
  return new Float32Array(Math.round(seconds * RATE)).map(
    (_, n) => amplitude * Math.sin((2 * Math.PI * hertz * n) / RATE),
  );
}

export function against(xs: ArrayLike<number>, ys: ArrayLike<number>): Point[] {
  return Array.from(xs, (x, n) => [x, ys[n]]);
}

/** Against time in milliseconds. */
export function inTime(samples: Float32Array): Point[] {
  return Array.from(samples, (y, n) => [(1000 * n) / RATE, y]);
}

/** The level at one frequency, in dB, over the settled second half of the samples, under a Hann window. */
export function levelAt(samples: Float32Array, hertz: number): number {
  const settled = samples.subarray(Math.floor(samples.length / 2));
  let [real, imaginary] = [0, 0];
  for (const [n, x] of settled.entries()) {
    const weighted = x * Math.sin((Math.PI * n) / settled.length) ** 2;
    real += weighted * Math.cos((2 * Math.PI * hertz * n) / RATE);
    imaginary += weighted * Math.sin((2 * Math.PI * hertz * n) / RATE);
  }
  return gainToDb((4 * Math.hypot(real, imaginary)) / settled.length);
}

/** The first ten harmonics, in dB above the first. */
export function overtones(samples: Float32Array, hertz: number): Point[] {
  return evenly(1, 10, 10).map((k) => [k, levelAt(samples, k * hertz) - levelAt(samples, hertz)]);
}
