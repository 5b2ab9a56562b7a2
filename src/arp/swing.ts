import type { Division } from '../patch/divisions';

/** Swing is the share of each pair of steps that the first one takes: 2/3 is a triplet shuffle. */
export const STRAIGHT = 0.5;
export const MAX_SWING = 0.75;

/** Triplets do not come in pairs, so they stay straight. */
export function swingAt(rate: Division, swing: number): number {
  return rate.endsWith('t') ? STRAIGHT : swing;
}

/** Where a position, in steps, sounds under swing. Positions between steps stretch with their step. */
export function swung(position: number, swing: number): number {
  return bendPair(position, 1, 2 * swing);
}

/** The written position that sounds at `position`. */
export function unswung(position: number, swing: number): number {
  return bendPair(position, 2 * swing, 1);
}

function bendPair(position: number, middle: number, newMiddle: number): number {
  const pair = 2 * Math.floor(position / 2);
  const within = position - pair;
  if (within < middle) return pair + (within * newMiddle) / middle;
  return pair + newMiddle + ((within - middle) * (2 - newMiddle)) / (2 - middle);
}
