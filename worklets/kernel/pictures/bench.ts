// What every measurement shares: a clock that can be set at will, and rows of numbers for the results.
import { laneOf } from '../math/vector';
import { BLOCK_FRAMES, Clock, SOURCE_OVERSAMPLING } from '../voice/clock';

export const LANES = 4;
const ROW_LENGTH = 4096;
const ROW_COUNT = 5;

/** The stages' rate at standard quality and 48 kHz. They sound the same at any other. */
export const STANDARD_RATE: f32 = 192000;

const rows: usize = heap.alloc(ROW_COUNT * ROW_LENGTH * sizeof<f32>());

export function rowAddress(row: i32): usize {
  return rows + row * ROW_LENGTH * sizeof<f32>();
}

export function put(row: i32, index: i32, value: f32): void {
  store<f32>(rowAddress(row) + index * sizeof<f32>(), value);
}

/** Puts each lane in a row of its own, from `firstRow` on. */
export function putLanes(firstRow: i32, index: i32, values: v128): void {
  for (let lane = 0; lane < LANES; lane++) put(firstRow + lane, index, laneOf(values, lane));
}

/** As the `fresh` mask, this starts a stage from rest, with its controls at their knobs. */
export function allLanes(): v128 {
  return i32x4.splat(-1);
}

/** Runs the oscillators and the stages at one rate. */
export function runAt(rate: f32): void {
  Clock.outputRate = rate / <f32>SOURCE_OVERSAMPLING;
  Clock.setOversampling(SOURCE_OVERSAMPLING);
  Clock.frames = BLOCK_FRAMES;
  Clock.seconds = <f32>BLOCK_FRAMES / Clock.outputRate;
}
