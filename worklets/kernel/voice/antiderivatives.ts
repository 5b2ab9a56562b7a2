// The integral from 0 to x of each of the shaper's curves, for antiderivative antialiasing.
import { Curve } from '../generated/table';
import { exp, log } from '../math/functions';
import { add, div, lesser, magnitude, mul, mulAdd, offset, scale, splat, square, sub } from '../math/vector';
import {
  CurveSettings,
  cube,
  diode,
  halfWave,
  hardClip,
  sideLimit,
  sideSlope,
  sideTravel,
  softClip,
  withinGap,
} from '../structures/curves';

function hardArea(x: v128): v128 {
  const inner = hardClip(x);
  return mul(inner, sub(x, scale(inner, 0.5)));
}

function softArea(x: v128): v128 {
  const inner = hardClip(x);
  const squared = square(inner);
  return mulAdd(softClip(x), sub(x, inner), mul(squared, mulAdd(squared, splat(-1.0 / 12), splat(0.5))));
}

/** ln cosh x, in a form that cannot overflow. */
function tanhArea(x: v128): v128 {
  const size = magnitude(x);
  return add(size, log(scale(offset(exp(scale(size, -2)), 1), 0.5)));
}

function diodeArea(x: v128, settings: CurveSettings): v128 {
  return sub(div(diode(x, settings.alpha, settings.beta), settings.alpha), mul(settings.beta, x));
}

function dropoutArea(x: v128, gap: v128): v128 {
  const inner = withinGap(x, gap);
  const outer = sub(x, inner);
  return mulAdd(cube(div(inner, gap)), mulAdd(inner, splat(0.25), outer), scale(square(outer), 0.5));
}

function doubleSoftArea(x: v128, settings: CurveSettings): v128 {
  const travel = sideTravel(x, settings);
  const t = lesser(travel, splat(2));
  const area = mulAdd(cube(t), mulAdd(t, splat(-1.0 / 16), splat(0.25)), sub(travel, t));
  return div(mul(area, sideLimit(x, settings)), sideSlope(x, settings));
}

export function antiderivative(curve: Curve, x: v128, settings: CurveSettings): v128 {
  switch (curve) {
    case Curve.hard:
      return hardArea(x);
    case Curve.soft:
      return softArea(x);
    case Curve.fullWave:
      return scale(mul(x, magnitude(x)), 0.5);
    case Curve.halfWave:
      return scale(square(halfWave(x)), 0.5);
    case Curve.diode:
      return diodeArea(x, settings);
    case Curve.dropout:
      return dropoutArea(x, settings.gap);
    case Curve.doubleSoft:
      return doubleSoftArea(x, settings);
    default:
      return tanhArea(x);
  }
}
