// What a curve takes away: x − f(x). Filters at low cutoffs are changed by residuals far below the
// rounding error of x, so each is computed directly near zero, not by subtracting.
import { Curve } from '../generated/table';
import { cubic, tanhResidual } from '../math/functions';
import { add, mul, scale, square, sub } from '../math/vector';
import { asinhSeries, atanSeries, cube, hardClip, isNearZero, nearZero, plainCurve } from './curves';

function softResidual(x: v128): v128 {
  const bounded = hardClip(x);
  return add(scale(cube(bounded), 1.0 / 3), sub(x, bounded));
}

function sineSeries(x: v128): v128 {
  return mul(cube(x), cubic(square(x), 1.0 / 6, -1.0 / 120, 1.0 / 5040, -1.0 / 362880));
}

function seriesResidual(curve: Curve, x: v128): v128 {
  if (curve === Curve.asinh) return asinhSeries(x);
  return curve === Curve.atan ? atanSeries(x) : sineSeries(x);
}

function otherResidual(curve: Curve, x: v128): v128 {
  if (curve === Curve.soft) return softResidual(x);
  if (curve !== Curve.asinh && curve !== Curve.atan && curve !== Curve.sine)
    return sub(x, plainCurve(curve, x));
  const series = seriesResidual(curve, x);
  // The closed forms are slow, and a filter at a moderate drive seldom needs them.
  return i32x4.all_true(isNearZero(x)) ? series : nearZero(x, series, sub(x, plainCurve(curve, x)));
}

/** x − f(x), for any `plainCurve`. */
export function residual(curve: Curve, x: v128): v128 {
  return curve === Curve.tanh ? tanhResidual(x) : otherResidual(curve, x);
}
