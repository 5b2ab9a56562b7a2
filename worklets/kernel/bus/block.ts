// The block of audio that a bus kernel works on, and the two channels through which the host reaches it.
import { allocateFrames, clearFrames, Frames, loadPair, peakOf, storePair } from '../stereo/frames';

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
  for (let n = 0; n < BLOCK_FRAMES; n += 4) {
    const lefts = v128.load(left + n * sizeof<f32>());
    const rights = v128.load(right + n * sizeof<f32>());
    storePair(block, n, v128.shuffle<f32>(lefts, rights, 0, 4, 1, 5));
    storePair(block, n + 2, v128.shuffle<f32>(lefts, rights, 2, 6, 3, 7));
  }
  const peak = peakOf(block, BLOCK_FRAMES);
  if (!isFault(peak)) return peak;
  clearFrames(block, BLOCK_FRAMES);
  return 0;
}

export function writeBlock(frames: Frames): void {
  for (let n = 0; n < BLOCK_FRAMES; n += 4) {
    const earlier = loadPair(frames, n);
    const later = loadPair(frames, n + 2);
    v128.store(left + n * sizeof<f32>(), v128.shuffle<f32>(earlier, later, 0, 2, 4, 6));
    v128.store(right + n * sizeof<f32>(), v128.shuffle<f32>(earlier, later, 1, 3, 5, 7));
  }
}
