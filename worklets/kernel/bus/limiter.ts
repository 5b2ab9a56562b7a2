// The output level, and a look-ahead limiter.
//
// Each frame asks for the cut that would bring it to the ceiling. The cut is held for longer than the
// look-ahead and then averaged across it, so it rises smoothly and is complete when the frame comes out.
// Under the ceiling, the sound is only delayed.

import { P } from '../generated/table';
import { add, clamp, magnitude, mul, scale } from '../math/vector';
import {
  allocateFrames,
  copyFrames,
  Frames,
  framesFrom,
  largerChannel,
  loadFrame,
  loadPair,
  storeFrame,
  storePair,
} from '../stereo/frames';
import { firstProgress, pairProgress, Ramp } from '../stereo/ramp';
import { BLOCK_FRAMES, block, writeBlock } from './block';
import { controlGain } from './controls';

const CEILING: f32 = 0.98;
const LOOK_AHEAD_SECONDS: f32 = 0.00075;
/** The cut stays level between the peaks of any note above 33 Hz, so bass is not distorted. */
const HOLD_SECONDS: f32 = 0.015;
const RELEASE_SECONDS = 0.08;
/** A cut of under 0.0001 dB is over. */
const LEAST_CUT = 1e-5;

const level = new Ramp();
let lookAhead = 0;
let holdFrames = 0;
let releaseKept: f64 = 0;
/** The frames still to come out, followed by the new block. */
let line: Frames = 0;
export let wasSilent = true;

// The deepest cut asked for in this span of `holdFrames`, and in the one before.
let spanCut: f64 = 0;
let lastSpanCut: f64 = 0;
let spanAge = 0;
let heldCut: f64 = 0;

let recentCuts = new StaticArray<f64>(0);
let oldestCut = 0;
let cutSum: f64 = 0;

export function initLimiter(rate: f32): void {
  lookAhead = i32(Mathf.round(LOOK_AHEAD_SECONDS * rate));
  holdFrames = i32(HOLD_SECONDS * rate);
  releaseKept = Math.exp(-1 / (RELEASE_SECONDS * rate));
  line = allocateFrames(lookAhead + BLOCK_FRAMES);
  recentCuts = new StaticArray<f64>(lookAhead + 1);
}

/** The share of the signal that the limiter is taking away. */
export function cut(): f32 {
  return f32(heldCut);
}

/** Takes the block, whose peak is given, to the output channels. */
export function limitToOutput(blockPeak: f32): void {
  if (wasSilent) level.forget();
  level.moveTo(controlGain(P.outputLevel));
  const peak = blockPeak * max(level.valueAt(0), level.valueAt(1));
  wasSilent = peak === 0;

  let progress = firstProgress(BLOCK_FRAMES);
  for (let n = 0; n < BLOCK_FRAMES; n += 2) {
    storePair(line, lookAhead + n, mul(loadPair(block, n), level.at(progress)));
    progress = add(progress, pairProgress(BLOCK_FRAMES));
  }
  if (peak > CEILING || heldCut > 0) limit();
  writeBlock(line);
  copyFrames(line, framesFrom(line, BLOCK_FRAMES), lookAhead);
}

function limit(): void {
  for (let n = 0; n < BLOCK_FRAMES; n++) {
    const size = largerChannel(magnitude(loadFrame(line, lookAhead + n)));
    const gain = 1 - averaged(held(size > CEILING ? 1 - f64(CEILING) / size : 0));
    // The clamp takes off no more than a rounding error.
    storeFrame(line, n, clamp(scale(loadFrame(line, n), f32(gain)), -CEILING, CEILING));
  }
  if (heldCut > LEAST_CUT) return;
  heldCut = spanCut = lastSpanCut = cutSum = 0;
  recentCuts.fill(0);
}

function held(needed: f64): f64 {
  if (++spanAge > holdFrames) {
    lastSpanCut = spanCut;
    spanCut = 0;
    spanAge = 0;
  }
  spanCut = max(spanCut, needed);
  const floor = max(spanCut, lastSpanCut);
  heldCut = floor + max(heldCut - floor, 0) * releaseKept;
  return heldCut;
}

function averaged(newest: f64): f64 {
  cutSum += newest - recentCuts[oldestCut];
  recentCuts[oldestCut] = newest;
  oldestCut = oldestCut < lookAhead ? oldestCut + 1 : 0;
  return cutSum / recentCuts.length;
}
