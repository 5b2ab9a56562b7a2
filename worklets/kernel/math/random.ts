// Repeatable randomness from 32-bit integers in each lane.
import { smoothStep } from './functions';
import { mix, scale } from './vector';

/** Turns any run of integers into unrelated bits. */
function scramble(seed: v128): v128 {
  let bits = i32x4.mul(v128.xor(seed, i32x4.shr_u(seed, 16)), i32x4.splat(0x85ebca6b));
  bits = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 13)), i32x4.splat(0xc2b2ae35));
  return v128.xor(bits, i32x4.shr_u(bits, 16));
}

/** The seed for one of several independent uses of `seed`. */
export function branch(seed: v128, use: i32): v128 {
  return scramble(i32x4.add(seed, i32x4.splat((use + 1) * 0x9e3779b9)));
}

/** Random bits as a number from −1 to 1. */
export function bipolar(bits: v128): v128 {
  return scale(f32x4.convert_i32x4_s(bits), 1.0 / 2147483648.0);
}

/** Value number `count` (a whole float) in the sequence of `seed`, from −1 to 1. */
export function randomStep(seed: v128, count: v128): v128 {
  return bipolar(scramble(i32x4.add(seed, i32x4.trunc_sat_f32x4_s(count))));
}

/** A smooth path through the values of `randomStep`, `part` of the way from one to the next. */
export function randomPath(seed: v128, count: v128, part: v128): v128 {
  return mix(randomStep(seed, count), randomStep(i32x4.add(seed, i32x4.splat(1)), count), smoothStep(part));
}
