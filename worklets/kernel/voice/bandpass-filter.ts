import { Curve, FilterModel, P } from '../generated/table';
import { tidy } from '../math/fields';
import { Ramp } from '../math/ramp';
import {
  add,
  choose,
  div,
  lesser,
  mul,
  mulAdd,
  offset,
  one,
  only,
  scale,
  splat,
  sub,
  zero,
} from '../math/vector';
import { Bandpass, BandpassCoefficients } from '../structures/bandpass';
import { Clock } from './clock';
import { knob, setting } from './patch';

/**
 * These filters are iterated maps: their tone, and the periods of their orbits, are counted in samples.
 * So each runs on a clock of its own, a fixed multiple of the cutoff, which makes it track the keyboard
 * and sound the same at any sample rate. At 24, orbits of 3, 6 and 12 steps fall on octaves of the cutoff.
 */
const STEPS_PER_CYCLE: f32 = 24;
/** The lowest rate of the stages in common use: eco at 44.1 kHz. */
const MAX_CLOCK_HERTZ: f32 = 88200;

/** The chaos bandpass's gain at a drive of 0 dB, where a full-scale input just starts to bend it. */
const CHAOS_GAIN: f32 = 0.25;
/** About the peak at which the chaos bandpass saturates. */
const CHAOS_CEILING: f32 = 0.6;

/** About the peak of the ringing bandpass, at any gain, with a full-scale input. */
const RINGING_PEAK: f32 = 1.5;

class BandpassControls extends BandpassCoefficients {
  /** Steps of the filter's clock per sample. */
  pace: v128 = zero();
  makeUp: v128 = zero();
}

/** How far the filter's clock is through its step, and the mean of the input so far in that step. */
class Stepper {
  progress: v128 = zero();
  gathered: v128 = zero();
}

const target = new BandpassControls();

function isRinging(): bool {
  return setting(P.filterModel) === FilterModel.ringingBandpass;
}

function makeUp(gain: v128): v128 {
  if (isRinging()) return splat(1 / RINGING_PEAK);
  if (setting(P.filterBandCurve) === Curve.bell) return one();
  return offset(div(one(), gain), 0.5 / CHAOS_CEILING);
}

/** Holopainen's two bandpasses as filter models. */
export class BandpassFilter {
  controls: Ramp<BandpassControls> = new Ramp<BandpassControls>();
  bandpass: Bandpass = new Bandpass();
  private stepper: Stepper = new Stepper();

  prepare(cutoff: v128, drive: v128, fresh: v128): void {
    const hertz = lesser(scale(cutoff, STEPS_PER_CYCLE), splat(min(MAX_CLOCK_HERTZ, Clock.stageRate)));
    const isScaled = !isRinging() && setting(P.filterBandCurve) !== Curve.bell;
    const gain = isScaled ? scale(drive, CHAOS_GAIN) : drive;
    target.design(div(cutoff, hertz), knob(P.filterResonance), gain);
    target.pace = scale(hertz, 1 / Clock.stageRate);
    target.makeUp = makeUp(gain);
    this.controls.aim(target, Clock.frames, fresh);
    tidy(this.bandpass, fresh);
    tidy(this.stepper, fresh);
  }

  /** Each step takes the mean of its input, and the output is interpolated between steps. */
  tick(x: v128): v128 {
    const controls = this.controls.now;
    const stepper = this.stepper;
    const progress = add(stepper.progress, controls.pace);
    const gathered = mulAdd(x, controls.pace, stepper.gathered);
    const due = f32x4.ge(progress, one());
    const carried = mul(x, offset(progress, -1));
    if (v128.any_true(due)) {
      const mean = sub(gathered, carried);
      if (isRinging()) this.bandpass.tickRinging(mean, setting(P.filterBandCurve), controls, due);
      else this.bandpass.tickChaos(mean, setting(P.filterBandCurve), controls, due);
    }
    stepper.progress = sub(progress, only(due, one()));
    stepper.gathered = choose(due, carried, gathered);
    return mul(mulAdd(this.bandpass.step, offset(stepper.progress, -1), this.bandpass.y), controls.makeUp);
  }
}
