// Four floats at a time. AssemblyScript has no operators for vectors, so these stand in for them.

export function splat(value: f32): v128 {
  return f32x4.splat(value);
}

export function zero(): v128 {
  return splat(0);
}

export function one(): v128 {
  return splat(1);
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function div(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}

/** a·b + c */
export function mulAdd(a: v128, b: v128, c: v128): v128 {
  return add(mul(a, b), c);
}

export function scale(x: v128, factor: f32): v128 {
  return mul(x, splat(factor));
}

export function offset(x: v128, amount: f32): v128 {
  return add(x, splat(amount));
}

export function square(x: v128): v128 {
  return mul(x, x);
}

export function root(x: v128): v128 {
  return f32x4.sqrt(x);
}

export function negate(x: v128): v128 {
  return f32x4.neg(x);
}

export function magnitude(x: v128): v128 {
  return f32x4.abs(x);
}

export function roundDown(x: v128): v128 {
  return f32x4.floor(x);
}

/** One instruction, where `f32x4.min` takes several. A NaN in `a` passes through. */
export function lesser(a: v128, b: v128): v128 {
  return f32x4.pmin(a, b);
}

export function greater(a: v128, b: v128): v128 {
  return f32x4.pmax(a, b);
}

export function clamp(x: v128, low: f32, high: f32): v128 {
  return lesser(greater(x, splat(low)), splat(high));
}

/** From `a` at 0 to `b` at 1. */
export function mix(a: v128, b: v128, share: v128): v128 {
  return mulAdd(sub(b, a), share, a);
}

/** A mask of the lanes where a < b. */
export function below(a: v128, b: v128): v128 {
  return f32x4.lt(a, b);
}

export function choose(mask: v128, whereSet: v128, elsewhere: v128): v128 {
  return v128.bitselect(whereSet, elsewhere, mask);
}

/** `x` in the lanes of the mask, and 0 in the others. */
export function only(mask: v128, x: v128): v128 {
  return v128.and(x, mask);
}

/** 0 in the lanes of the mask, and `x` in the others. */
export function except(mask: v128, x: v128): v128 {
  return v128.andnot(x, mask);
}

/** `x`, negated where `sign` is negative. */
export function signedBy(x: v128, sign: v128): v128 {
  return v128.xor(x, v128.and(sign, i32x4.splat(i32.MIN_VALUE)));
}

/** WebAssembly keeps denormals, which are slow, so decaying state is set to 0 well above them. */
export function flushTiny(x: v128): v128 {
  return except(below(magnitude(x), splat(1e-12)), x);
}

/** A mask of the lanes that hold a NaN or an infinity. */
export function nonFinite(x: v128): v128 {
  return v128.not(below(magnitude(x), splat(Infinity)));
}

export function laneMask(lane: i32): v128 {
  return i32x4.eq(i32x4(0, 1, 2, 3), i32x4.splat(lane));
}

export function firstLane(x: v128): f32 {
  return f32x4.extract_lane(x, 0);
}

export function sumOfLanes(x: v128): f32 {
  const pairs = add(x, v128.shuffle<f32>(x, x, 2, 3, 0, 1));
  return firstLane(pairs) + f32x4.extract_lane(pairs, 1);
}

export function laneOf(x: v128, lane: i32): f32 {
  return sumOfLanes(only(laneMask(lane), x));
}
