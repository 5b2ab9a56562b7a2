// The block of audio that a bus kernel works on, and the two channels through which the host reaches it.
import { allocateFrames, clearFrames, Frames, joinFrames, peakOf, splitFrames } from '../stereo/frames';

export const BLOCK_FRAMES = 128;

/** 80 dB over full scale. Nothing but a fault is this loud. */
const FAULT_LEVEL: f32 = 1e4;

export const block: Frames = allocateFrames(BLOCK_FRAMES);
const left: usize = heap.alloc(BLOCK_FRAMES * sizeof<f32>());
const right: usize = heap.alloc(BLOCK_FRAMES * sizeof<f32>());

export function leftAddress(): usize {
  return left;
}

export function rightAddress(): usize {
  return right;
}

/** Also true for NaN. */
export function isFault(peak: f32): bool {
  return !(peak < FAULT_LEVEL);
}

/** Fills the block from the channels, and returns its peak. A faulty block becomes silence. */
export function readBlock(): f32 {
  joinFrames(block, left, right, BLOCK_FRAMES);
  const peak = peakOf(block, BLOCK_FRAMES);
  if (!isFault(peak)) return peak;
  clearFrames(block, BLOCK_FRAMES);
  return 0;
}

export function writeBlock(frames: Frames): void {
  splitFrames(frames, left, right, BLOCK_FRAMES);
}
