// Interleaved stereo. A frame fills the two low lanes of a vector, and a pair of frames fills all four.
import { add, firstLane, magnitude, scale, zero } from '../math/vector';

/** The address of a run of frames. */
export type Frames = usize;

const FRAME_BYTES = 8;

export function allocateFrames(count: i32): Frames {
  return heap.alloc(count * FRAME_BYTES);
}

export function clearFrames(frames: Frames, count: i32): void {
  memory.fill(frames, 0, count * FRAME_BYTES);
}

export function copyFrames(target: Frames, source: Frames, count: i32): void {
  memory.copy(target, source, count * FRAME_BYTES);
}

/** The frames from number `n` on. */
export function framesFrom(frames: Frames, n: i32): Frames {
  return frames + n * FRAME_BYTES;
}

export function loadFrame(frames: Frames, n: i32): v128 {
  return v128.load64_zero(framesFrom(frames, n));
}

/** One frame, in both halves of a vector. */
export function loadTwice(frames: Frames, n: i32): v128 {
  return v128.load64_splat(framesFrom(frames, n));
}

export function storeFrame(frames: Frames, n: i32, frame: v128): void {
  v128.store64_lane(framesFrom(frames, n), frame, 0);
}

export function loadPair(frames: Frames, n: i32): v128 {
  return v128.load(framesFrom(frames, n));
}

export function storePair(frames: Frames, n: i32, pair: v128): void {
  v128.store(framesFrom(frames, n), pair);
}

/** Interleaves two channels, of a multiple of four samples. */
export function joinFrames(frames: Frames, left: usize, right: usize, count: i32): void {
  for (let n = 0; n < count; n += 4) {
    const lefts = v128.load(left + n * sizeof<f32>());
    const rights = v128.load(right + n * sizeof<f32>());
    storePair(frames, n, v128.shuffle<f32>(lefts, rights, 0, 4, 1, 5));
    storePair(frames, n + 2, v128.shuffle<f32>(lefts, rights, 2, 6, 3, 7));
  }
}

export function splitFrames(frames: Frames, left: usize, right: usize, count: i32): void {
  for (let n = 0; n < count; n += 4) {
    const earlier = loadPair(frames, n);
    const later = loadPair(frames, n + 2);
    v128.store(left + n * sizeof<f32>(), v128.shuffle<f32>(earlier, later, 0, 2, 4, 6));
    v128.store(right + n * sizeof<f32>(), v128.shuffle<f32>(earlier, later, 1, 3, 5, 7));
  }
}

/** The low frame of each vector, as a pair. */
export function pairOf(first: v128, second: v128): v128 {
  return v128.shuffle<f32>(first, second, 0, 1, 4, 5);
}

export function laterFrame(pair: v128): v128 {
  return v128.shuffle<f32>(pair, pair, 2, 3, 2, 3);
}

/** A pair delayed by one frame, given the pair before it. */
export function delayedPair(before: v128, pair: v128): v128 {
  return v128.shuffle<f32>(before, pair, 2, 3, 4, 5);
}

export function meanOfPair(pair: v128): v128 {
  return scale(add(pair, laterFrame(pair)), 0.5);
}

export function largerChannel(frame: v128): f32 {
  return max(firstLane(frame), f32x4.extract_lane(frame, 1));
}

/** The largest magnitude among an even number of frames; NaN or infinity if any sample is one. */
export function peakOf(frames: Frames, count: i32): f32 {
  let peak = zero();
  // Magnitudes sort as their bits do, and NaN sorts last.
  for (let n = 0; n < count; n += 2) peak = i32x4.max_s(peak, magnitude(loadPair(frames, n)));
  peak = i32x4.max_s(peak, laterFrame(peak));
  return reinterpret<f32>(max(i32x4.extract_lane(peak, 0), i32x4.extract_lane(peak, 1)));
}
