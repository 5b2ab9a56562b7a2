// The parameters: what the player has asked for, and what the voices use on the way there.
import {
  DEFAULT,
  FIRST_BUS_INDEX,
  IS_VOICE,
  MAXIMUM,
  MINIMUM,
  P,
  PARAMETER_COUNT,
  TAPER,
  Taper,
} from '../generated/table';
import { VECTOR_BYTES } from '../math/fields';
import { exp2 } from '../math/functions';
import { add, clamp, mul, mulAdd, scale, splat, square } from '../math/vector';
import { Clock } from './clock';

/** A glide this close to its end, in knob travel, is over. */
const ARRIVED: f32 = 1e-5;

const wanted = new StaticArray<f32>(PARAMETER_COUNT);
const wantedPositions = new StaticArray<f32>(PARAMETER_COUNT);
const positions = new StaticArray<f32>(PARAMETER_COUNT);
/** log₂(max/min), for the parameters with a log taper. */
const octaves = new StaticArray<f32>(PARAMETER_COUNT);

// These two are read on every sample or block, so they sit at fixed addresses.
const VALUES = memory.data(PARAMETER_COUNT * VECTOR_BYTES, VECTOR_BYTES);
const SWITCHES = memory.data(PARAMETER_COUNT * sizeof<i32>());

let gliding = false;
let switching = false;

/** A parameter in real units, with modulation, for the four voices now being prepared. */
export function knob(id: P): v128 {
  return v128.load(VALUES + id * VECTOR_BYTES);
}

/** A switch, a choice or a count. */
export function setting(id: P): i32 {
  return load<i32>(SWITCHES + id * sizeof<i32>());
}

export function isOn(id: P): bool {
  return setting(id) !== 0;
}

export function wantedValue(id: P): f32 {
  return wanted[id];
}

function toPosition(id: P, value: f32): f32 {
  if (TAPER[id] === Taper.log) return Mathf.log2(value / MINIMUM[id]) / octaves[id];
  const share = (value - MINIMUM[id]) / (MAXIMUM[id] - MINIMUM[id]);
  return TAPER[id] === Taper.cubic ? Mathf.cbrt(share) : share;
}

function fromPosition(id: P, position: v128): v128 {
  if (TAPER[id] === Taper.log) return scale(exp2(scale(position, octaves[id])), MINIMUM[id]);
  const share = TAPER[id] === Taper.cubic ? mul(square(position), position) : position;
  return mulAdd(share, splat(MAXIMUM[id] - MINIMUM[id]), splat(MINIMUM[id]));
}

function setKnob(id: P, value: v128): void {
  v128.store(VALUES + id * VECTOR_BYTES, value);
}

/** Makes `knob(id)` the value `travel` further along its range than the knob stands. */
export function modulate(id: P, travel: v128): void {
  setKnob(id, fromPosition(id, clamp(add(splat(positions[id]), travel), 0, 1)));
}

/** Makes `knob(id)` the value at which the knob stands. At rest that is exactly the value that was set. */
export function unmodulate(id: P): void {
  const atRest = positions[id] === wantedPositions[id];
  setKnob(id, atRest ? splat(wanted[id]) : fromPosition(id, splat(positions[id])));
}

function arrive(id: P): void {
  positions[id] = wantedPositions[id];
  unmodulate(id);
  if (TAPER[id] === Taper.none) store<i32>(SWITCHES + id * sizeof<i32>(), <i32>wanted[id]);
}

export function setParameter(id: P, value: f32): void {
  if (<u32>id >= <u32>PARAMETER_COUNT || !isFinite(value) || value === wanted[id]) return;
  const isContinuous = TAPER[id] !== Taper.none;
  wanted[id] = isContinuous ? min(max(value, MINIMUM[id]), MAXIMUM[id]) : value;
  if (isContinuous) wantedPositions[id] = toPosition(id, wanted[id]);

  // The bus smooths its own parameters.
  if (!IS_VOICE[id]) arrive(id);
  else if (isContinuous) gliding = true;
  else switching = true;
}

/** Holds every change back until the next `settlePatch`. */
export function requestSwitch(): void {
  switching = true;
}

/** Whether a change is waiting that cannot be made while the voices are heard. */
export function isSwitching(): bool {
  return switching;
}

/** Jumps to what was asked for. Call it only while the voices are silent. */
export function settlePatch(): void {
  if (!gliding && !switching) return;
  for (let id = 0; id < FIRST_BUS_INDEX; id++) arrive(id);
  gliding = false;
  switching = false;
}

/** Moves the knobs one block towards what was asked for. */
export function glidePatch(): void {
  if (!gliding || switching) return;
  gliding = false;
  for (let id = 0; id < FIRST_BUS_INDEX; id++) {
    const distance = wantedPositions[id] - positions[id];
    if (distance === 0) continue;
    const next = positions[id] + distance * Clock.glide;
    positions[id] = abs(distance) < ARRIVED ? wantedPositions[id] : next;
    unmodulate(id);
    gliding = true;
  }
}

export function initPatch(): void {
  for (let id = 0; id < PARAMETER_COUNT; id++) {
    if (TAPER[id] === Taper.log) octaves[id] = Mathf.log2(MAXIMUM[id] / MINIMUM[id]);
    wanted[id] = f32.NaN;
    setParameter(id, DEFAULT[id]);
  }
  settlePatch();
}
