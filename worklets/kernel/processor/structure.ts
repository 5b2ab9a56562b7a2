import { clamp, firstLane, splat } from '../math/vector';

/** One bare structure with fixed settings. Every lane carries the same signal. */
export abstract class Structure {
  abstract next(x: v128): v128;
}

const BLOCK_SAMPLES = 4096;

/** Inputs are clipped here, 180 dB over full scale, so that their cubes still fit in a float. */
const LARGEST_INPUT: f32 = 1e9;

const block = new StaticArray<f32>(BLOCK_SAMPLES);
let running: Structure | null = null;

/** Makes `structure` the one that `process` runs. */
export function run<Chosen extends Structure>(structure: Chosen): Chosen {
  running = structure;
  return structure;
}

export function blockAddress(): usize {
  return changetype<usize>(block);
}

export function blockSamples(): i32 {
  return BLOCK_SAMPLES;
}

export function process(count: i32): void {
  const structure = running as Structure;
  for (let n = 0; n < count; n++) {
    block[n] = firstLane(structure.next(clamp(splat(block[n]), -LARGEST_INPUT, LARGEST_INPUT)));
  }
}
