// The static curves, from Chowdhury's "Complex Nonlinearities" (equations 1 to 9) and Holopainen's
// "Nonlinear Filters" (equation 11).
import { Curve } from '../generated/table';
import { cubic, exp, log, sinPi, tanh } from '../math/functions';
import {
  add,
  below,
  choose,
  clamp,
  div,
  greater,
  lesser,
  magnitude,
  mul,
  mulAdd,
  offset,
  one,
  root,
  scale,
  signedBy,
  splat,
  square,
  sub,
  zero,
} from '../math/vector';

/** The dropout's a in the paper's figure. */
const PAPER_GAP: f32 = 0.6;

/** The controls of the three curves that have any. */
export class CurveSettings {
  /** The diode's α and β. */
  alpha: v128 = splat(1.93);
  beta: v128 = splat(0.2);
  /** The dropout's a. */
  gap: v128 = splat(PAPER_GAP);
  upperLimit: v128 = one();
  lowerLimit: v128 = one();
  slope: v128 = one();
  upperSkew: v128 = one();
  lowerSkew: v128 = one();
  width: v128 = zero();
}

export function cube(x: v128): v128 {
  return mul(square(x), x);
}

export function hardClip(x: v128): v128 {
  return clamp(x, -1, 1);
}

export function softClip(x: v128): v128 {
  const bounded = hardClip(x);
  return sub(bounded, scale(cube(bounded), 1.0 / 3));
}

export function sine(x: v128): v128 {
  return sinPi(scale(x, 1 / Mathf.PI));
}

/** Below this, four terms of a Taylor series beat a closed form that rounds near 1. */
const SERIES_REACH: f32 = 0.25;

export function isNearZero(x: v128): v128 {
  return below(magnitude(x), splat(SERIES_REACH));
}

/** `series` for small x, and `closedForm` for the rest. */
export function nearZero(x: v128, series: v128, closedForm: v128): v128 {
  return choose(isNearZero(x), series, closedForm);
}

/** x − asinh x, for small x. */
export function asinhSeries(x: v128): v128 {
  return mul(cube(x), cubic(square(x), 1.0 / 6, -3.0 / 40, 15.0 / 336, -35.0 / 1152));
}

export function asinh(x: v128): v128 {
  // The bound keeps x² finite.
  const size = lesser(magnitude(x), splat(1e18));
  return nearZero(x, sub(x, asinhSeries(x)), signedBy(log(add(size, root(offset(square(size), 1)))), x));
}

/** x − atan x, for small x. */
export function atanSeries(x: v128): v128 {
  return mul(cube(x), cubic(square(x), 1.0 / 3, -1.0 / 5, 1.0 / 7, -1.0 / 9));
}

/** From tan θ to tan(θ/2). */
function halveAngle(x: v128): v128 {
  return div(x, offset(root(offset(square(x), 1)), 1));
}

export function atan(x: v128): v128 {
  const eighth = halveAngle(halveAngle(halveAngle(clamp(x, -1e18, 1e18))));
  return scale(sub(eighth, atanSeries(eighth)), 8);
}

/** The lowered bell, 2/(x² + 1) − 1. It is 1 at 0, so it sounds with no input. */
export function bell(x: v128): v128 {
  return offset(div(splat(2), offset(square(x), 1)), -1);
}

export function halfWave(x: v128): v128 {
  return greater(x, zero());
}

/** β(e^{αx} − 1) */
export function diode(x: v128, alpha: v128, beta: v128): v128 {
  const power = mul(alpha, x);
  const series = mul(power, cubic(power, 1, 1.0 / 2, 1.0 / 6, 1.0 / 24));
  return mul(beta, nearZero(power, series, offset(exp(power), -1)));
}

/** x, limited to the dropout's cubic part, which ends at ±√(a³/3), where its slope reaches 1. */
export function withinGap(x: v128, gap: v128): v128 {
  return signedBy(lesser(magnitude(x), root(scale(cube(gap), 1.0 / 3))), x);
}

export function dropout(x: v128, gap: v128): v128 {
  const inner = withinGap(x, gap);
  return add(cube(div(inner, gap)), sub(x, inner));
}

/** The double soft clipper's steepness, on the side of zero where x lies. */
export function sideSlope(x: v128, settings: CurveSettings): v128 {
  return mul(settings.slope, choose(below(x, zero()), settings.lowerSkew, settings.upperSkew));
}

export function sideLimit(x: v128, settings: CurveSettings): v128 {
  return choose(below(x, zero()), settings.lowerLimit, settings.upperLimit);
}

/** How far x is along its soft clipper: 0 at the edge of the dead zone, and 2 at the limit. */
export function sideTravel(x: v128, settings: CurveSettings): v128 {
  return mul(halfWave(sub(magnitude(x), settings.width)), sideSlope(x, settings));
}

/** Two stacked soft clippers. With u = t − 1, ¾(u − u³/3) + ½ is t²(3 − t)/4, which is exact near zero. */
export function doubleSoft(x: v128, settings: CurveSettings): v128 {
  const t = lesser(sideTravel(x, settings), splat(2));
  return signedBy(mul(sideLimit(x, settings), mul(square(t), mulAdd(t, splat(-0.25), splat(0.75)))), x);
}

/** Any of the curves that have no controls, or the dropout as in the paper. */
export function plainCurve(curve: Curve, x: v128): v128 {
  switch (curve) {
    case Curve.hard:
      return hardClip(x);
    case Curve.soft:
      return softClip(x);
    case Curve.asinh:
      return asinh(x);
    case Curve.atan:
      return atan(x);
    case Curve.sine:
      return sine(x);
    case Curve.fullWave:
      return magnitude(x);
    case Curve.halfWave:
      return halfWave(x);
    case Curve.bell:
      return bell(x);
    case Curve.dropout:
      return dropout(x, splat(PAPER_GAP));
    default:
      return tanh(x);
  }
}

export function applyCurve(curve: Curve, x: v128, settings: CurveSettings): v128 {
  if (curve === Curve.diode) return diode(x, settings.alpha, settings.beta);
  if (curve === Curve.dropout) return dropout(x, settings.gap);
  if (curve === Curve.doubleSoft) return doubleSoft(x, settings);
  return plainCurve(curve, x);
}
