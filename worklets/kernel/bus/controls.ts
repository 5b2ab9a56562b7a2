// The control frame: the bus's parameters, which the host writes before each block.
import { FIRST_BUS_INDEX, P, PARAMETER_COUNT } from '../generated/table';
import { dbToGain } from '../math/functions';
import { firstLane, flushTiny, mulAdd, splat, sub } from '../math/vector';
import { BLOCK_FRAMES } from './block';

const GLIDE_SECONDS: f32 = 0.005;
/** The frame's sample that counts panics. */
const PANIC_SLOT = 127;

const targets: usize = heap.alloc(BLOCK_FRAMES * sizeof<f32>());
const glided: usize = heap.alloc(BLOCK_FRAMES * sizeof<f32>());
let lagKept: f32 = 0;

export let sampleRate: f32 = 0;

export function initControls(rate: f32): void {
  sampleRate = rate;
  lagKept = Mathf.exp(-f32(BLOCK_FRAMES) / (GLIDE_SECONDS * rate));
}

export function controlsAddress(): usize {
  return targets;
}

/** Moves every value one block closer to its target. With `atOnce`, it arrives. */
export function glideControls(atOnce: bool): void {
  const kept = splat(atOnce ? 0 : lagKept);
  for (let byte = 0; byte < (PARAMETER_COUNT - FIRST_BUS_INDEX) * sizeof<f32>(); byte += sizeof<v128>()) {
    const target = v128.load(targets + byte);
    v128.store(glided + byte, mulAdd(flushTiny(sub(v128.load(glided + byte), target)), kept, target));
  }
}

/** A continuous parameter, smoothed. */
export function control(id: P): f32 {
  return load<f32>(glided + (id - FIRST_BUS_INDEX) * sizeof<f32>());
}

/** A parameter in dB, smoothed, as a gain. */
export function controlGain(id: P): f32 {
  return firstLane(dbToGain(splat(control(id))));
}

/** A switch, count or choice. */
export function choice(id: P): i32 {
  return i32(load<f32>(targets + (id - FIRST_BUS_INDEX) * sizeof<f32>()));
}

export function panicCount(): i32 {
  return i32(load<f32>(targets + PANIC_SLOT * sizeof<f32>()));
}
