import { Curve, P } from '../generated/table';
import { tidy } from '../math/fields';
import { dbToGain } from '../math/functions';
import { Ramp } from '../math/ramp';
import {
  add,
  below,
  choose,
  div,
  except,
  greater,
  lesser,
  magnitude,
  mul,
  mulAdd,
  negate,
  one,
  scale,
  splat,
  sub,
  zero,
} from '../math/vector';
import { applyCurve, CurveSettings } from '../structures/curves';
import { antiderivative } from './antiderivatives';
import { Clock } from './clock';
import { DcBlocker } from './dc-blocker';
import { knob, setting } from './patch';

/** The diode's exponential is held at its value here, about 3.4. */
const DIODE_REACH: f32 = 1.5;

/** Under this share of the input's size, a step is too short to divide by, and the midpoint serves. */
const SHORT_STEP: f32 = 0.01;

/** Make-up gain stops here, so that a curve which swallows its input stays quiet. */
const MAX_MAKE_UP: f32 = 8;

class ShaperControls extends CurveSettings {
  drive: v128 = zero();
  wet: v128 = zero();
  dry: v128 = zero();
}

const target = new ShaperControls();

function withinReach(curve: Curve, x: v128): v128 {
  return curve === Curve.diode ? lesser(x, splat(DIODE_REACH)) : x;
}

function valueAt(curve: Curve, x: v128, settings: CurveSettings): v128 {
  return applyCurve(curve, withinReach(curve, x), settings);
}

function areaTo(curve: Curve, x: v128, settings: CurveSettings): v128 {
  const inner = withinReach(curve, x);
  const area = antiderivative(curve, inner, settings);
  return curve === Curve.diode ? mulAdd(valueAt(curve, x, settings), sub(x, inner), area) : area;
}

/** The curve's mean between two inputs: first-order antiderivative antialiasing. */
function meanBetween(curve: Curve, from: v128, to: v128, settings: CurveSettings): v128 {
  const step = sub(to, from);
  const middle = scale(add(from, to), 0.5);
  const isShort = below(magnitude(step), mulAdd(magnitude(middle), splat(SHORT_STEP), splat(SHORT_STEP)));
  const mean = div(sub(areaTo(curve, to, settings), areaTo(curve, from, settings)), step);
  return choose(isShort, valueAt(curve, middle, settings), mean);
}

/** Brings what a full-scale input makes back to ±1. */
function makeUp(curve: Curve, controls: ShaperControls): v128 {
  const top = valueAt(curve, controls.drive, controls);
  const bottom = lesser(valueAt(curve, negate(controls.drive), controls), zero());
  return div(splat(2), greater(sub(top, bottom), splat(2 / MAX_MAKE_UP)));
}

/** A static curve, with drive, antialiasing, make-up gain, and the rectifiers' DC taken out. */
export class ShaperStage {
  private previous: v128 = zero();
  controls: Ramp<ShaperControls> = new Ramp<ShaperControls>();
  private blocker: DcBlocker = new DcBlocker();

  prepare(fresh: v128): void {
    target.gap = knob(P.shaperDropout);
    target.upperLimit = knob(P.shaperUpperLimit);
    target.lowerLimit = knob(P.shaperLowerLimit);
    target.slope = knob(P.shaperSlope);
    target.upperSkew = knob(P.shaperUpperSkew);
    target.lowerSkew = knob(P.shaperLowerSkew);
    target.width = knob(P.shaperWidth);
    target.drive = dbToGain(knob(P.shaperDrive));
    target.wet = mul(knob(P.shaperMix), makeUp(setting(P.shaperCurve), target));
    target.dry = sub(one(), knob(P.shaperMix));
    this.controls.aim(target, Clock.frames, fresh);
    this.previous = except(fresh, this.previous);
    tidy(this.blocker, fresh);
  }

  /** The output before its DC is blocked. Like the curve's mean, the dry part lags by half a sample. */
  shape(x: v128): v128 {
    const controls = this.controls.now;
    const previous = this.previous;
    this.previous = x;
    const shaped = meanBetween(
      setting(P.shaperCurve),
      mul(previous, controls.drive),
      mul(x, controls.drive),
      controls,
    );
    return mulAdd(shaped, controls.wet, mul(scale(add(previous, x), 0.5), controls.dry));
  }

  tick(x: v128): v128 {
    return this.blocker.tick(this.shape(x));
  }
}
