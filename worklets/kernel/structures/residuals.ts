// What a curve takes away: x − f(x). Filters at low cutoffs are changed by residuals far below the
// rounding error of x, so each is computed directly near zero, not by subtracting.
import { Curve } from '../generated/table';
import { cubic, tanhResidual } from '../math/functions';
import { add, mul, scale, square, sub } from '../math/vector';
import { asinhSeries, atanSeries, cube, hardClip, nearZero, plainCurve } from './curves';

function softResidual(x: v128): v128 {
  const bounded = hardClip(x);
  return add(scale(cube(bounded), 1.0 / 3), sub(x, bounded));
}

function sineSeries(x: v128): v128 {
  return mul(cube(x), cubic(square(x), 1.0 / 6, -1.0 / 120, 1.0 / 5040, -1.0 / 362880));
}

function otherResidual(curve: Curve, x: v128): v128 {
  if (curve === Curve.soft) return softResidual(x);
  const subtracted = sub(x, plainCurve(curve, x));
  if (curve === Curve.asinh) return nearZero(x, asinhSeries(x), subtracted);
  if (curve === Curve.atan) return nearZero(x, atanSeries(x), subtracted);
  if (curve === Curve.sine) return nearZero(x, sineSeries(x), subtracted);
  return subtracted;
}

/** x − f(x), for any `plainCurve`. */
export function residual(curve: Curve, x: v128): v128 {
  return curve === Curve.tanh ? tanhResidual(x) : otherResidual(curve, x);
}
