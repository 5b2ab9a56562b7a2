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

/** 2^x, within 3e-6 of its value, and exact at whole numbers. Inputs beyond ±126 are limited. */
export function exp2(x: v128): v128 {
  const bounded = clamp(x, -126, 126);
  const whole = f32x4.nearest(bounded);
  const part = sub(bounded, whole);
  const series = mulAdd(cubic(part, 0.2402265, 0.05550327, 0.009670763, 0.001340043), part, splat(Mathf.LN2));
  const exponent = i32x4.shl(i32x4.trunc_sat_f32x4_s(whole), 23);
  return i32x4.add(mulAdd(series, part, one()), exponent);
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

/** Where the Padé form below reaches 1. */
const TANH_REACH: f32 = 4.97;

/** tanh x, within 1e-4, and exact to the 13th order at zero: the [7/6] Padé form. */
export function tanh(x: v128): v128 {
  const bounded = clamp(x, -TANH_REACH, TANH_REACH);
  const squared = square(bounded);
  return div(mul(bounded, cubic(squared, 135135, 17325, 378, 1)), cubic(squared, 135135, 62370, 3150, 28));
}
