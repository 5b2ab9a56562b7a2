// Elementary functions on four floats. Each comment gives the worst error in exact arithmetic.
import { add, clamp, div, mul, mulAdd, offset, one, scale, splat, square, sub } from './vector';

/** c0 + c1·x + c2·x² */
export function quadratic(x: v128, c0: f32, c1: f32, c2: f32): v128 {
  return mulAdd(mulAdd(splat(c2), x, splat(c1)), x, splat(c0));
}

/** c0 + c1·x + c2·x² + c3·x³ */
export function cubic(x: v128, c0: f32, c1: f32, c2: f32, c3: f32): v128 {
  return mulAdd(quadratic(x, c1, c2, c3), x, splat(c0));
}

/** Adding 1.5·2²³ rounds a float below 2²² to a whole number, and leaves that number in the low bits. */
export const ROUNDER: f32 = 12582912;

/** x·2^n, where `rounded` is n + ROUNDER. */
function timesPowerOfTwo(x: v128, rounded: v128): v128 {
  return i32x4.add(x, i32x4.shl(rounded, 23));
}

/** 2^x, within 2e-7 of its value. Inputs beyond ±120 are limited. */
export function exp2(x: v128): v128 {
  const bounded = clamp(x, -120, 120);
  const rounded = offset(bounded, ROUNDER);
  const part = sub(bounded, offset(rounded, -ROUNDER));
  const series = mulAdd(
    cubic(part, 0.24022282, 0.055505599, 0.0096697083, 0.001330032),
    part,
    splat(Mathf.LN2),
  );
  return timesPowerOfTwo(mulAdd(series, part, one()), rounded);
}

/** 2^x, within 1e-4 of its value, for use on every sample. Inputs beyond ±30 are limited. */
export function quickExp2(x: v128): v128 {
  const bounded = clamp(x, -30, 30);
  const rounded = offset(bounded, ROUNDER);
  const part = sub(bounded, f32x4.nearest(bounded));
  const low = mulAdd(part, splat(0.6932829), one());
  const high = mulAdd(part, splat(0.055009046), splat(0.24221099));
  return timesPowerOfTwo(mulAdd(high, square(part), low), rounded);
}

export function exp(x: v128): v128 {
  return exp2(scale(x, Mathf.LOG2E));
}

export function dbToGain(db: v128): v128 {
  return exp2(scale(db, Mathf.LN10 / Mathf.LN2 / 20));
}

/** log₂ x for positive x, within 5e-8: the exponent, plus the series of 2·atanh for the rest. */
export function log2(x: v128): v128 {
  const exponent = i32x4.shr_s(i32x4.sub(x, splat(Mathf.SQRT1_2)), 23);
  const rest = i32x4.sub(x, i32x4.shl(exponent, 23));
  const ratio = div(offset(rest, -1), offset(rest, 1));
  const series = mul(ratio, cubic(square(ratio), 1, 1.0 / 3, 1.0 / 5, 1.0 / 7));
  return add(f32x4.convert_i32x4_s(exponent), scale(series, 2 * Mathf.LOG2E));
}

export function log(x: v128): v128 {
  return scale(log2(x), Mathf.LN2);
}

/** The triangle wave from −½ to ½ that has the zeros and peaks of sin(πx). */
export function zigzag(x: v128): v128 {
  const whole = f32x4.nearest(x);
  const signIfOdd = i32x4.shl(offset(whole, ROUNDER), 31);
  return v128.xor(sub(x, whole), signIfOdd);
}

/** sin(πx), within 1e-6 of its value. */
export function sinPi(x: v128): v128 {
  const folded = zigzag(x);
  return mul(folded, cubic(square(folded), 3.1415897, -5.1673678, 2.543605, -0.55839612));
}

/** From 0 at t = 0 to 1 at t = 1, with no slope or curvature at either end. */
export function smoothStep(t: v128): v128 {
  return mul(mul(square(t), t), quadratic(t, 10, -15, 6));
}

// x − tanh x ≈ x³·(A/3 + B·x²) / (A + C·x² + x⁴): a minimax fit up to TANH_REACH whose cubic term is exact.
const TANH_A: f32 = 75.389548;
const TANH_B: f32 = 0.94642679;
const TANH_C: f32 = 32.972439;
const TANH_REACH: f32 = 5;
/** For tanh itself, the numerator comes to (1 − B)·x·(x² + near)·(x² + far). */
const TANH_NEAR_ZERO: f32 = 10.34371;
const TANH_FAR_ZERO: f32 = 136.046469;

function tanhDenominator(squared: v128): v128 {
  return mulAdd(offset(squared, TANH_C), squared, splat(TANH_A));
}

/** gain · tanh x, within 1e-4. The numerator is in factors, and takes the gain, so that few steps wait on others. */
export function tanh(x: v128, gain: v128 = one()): v128 {
  const bounded = clamp(x, -TANH_REACH, TANH_REACH);
  const squared = square(bounded);
  const front = mul(mul(bounded, scale(gain, 1 - TANH_B)), offset(squared, TANH_NEAR_ZERO));
  return div(mul(front, offset(squared, TANH_FAR_ZERO)), tanhDenominator(squared));
}

/** x − tanh x, within 3e-4 of its value even near zero, where subtracting would leave only rounding noise. */
export function tanhResidual(x: v128): v128 {
  const bounded = clamp(x, -TANH_REACH, TANH_REACH);
  const squared = square(bounded);
  const numerator = mul(mul(bounded, squared), mulAdd(squared, splat(TANH_B), splat(TANH_A / 3)));
  return add(div(numerator, tanhDenominator(squared)), sub(x, bounded));
}
