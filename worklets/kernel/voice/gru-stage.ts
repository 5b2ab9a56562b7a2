import { P } from '../generated/table';
import { tidy } from '../math/fields';
import { dbToGain, tanh } from '../math/functions';
import { Ramp } from '../math/ramp';
import {
  add,
  div,
  except,
  greater,
  mul,
  mulAdd,
  one,
  root,
  scale,
  splat,
  square,
  sub,
  zero,
} from '../math/vector';
import { Gru, GruWeights } from '../structures/gru';
import { Clock } from './clock';
import { knob } from './patch';

/** A clipped wave is fuller than the one that went in, so it is brought back to a lower peak. */
const OUTPUT_PEAK: f32 = 0.8;
const MAX_MAKE_UP: f32 = 10;

/** For `limitEdges`. Long enough for eco quality to resolve. */
const EDGE_SECONDS: f32 = 5e-6;

class GruControls extends GruWeights {
  /** From a step of the input to twice how far the steeper of the gate and the tanh is driven in EDGE_SECONDS. */
  steepness: v128 = zero();
  wet: v128 = zero();
  dry: v128 = zero();
}

const target = new GruControls();

/** The gated recurrent distortion, with drive, make-up gain and mix. Its weights describe the sound at 44.1 kHz. */
export class GruStage {
  controls: Ramp<GruControls> = new Ramp<GruControls>();
  private gru: Gru = new Gru();
  private previous: v128 = zero();
  /** The last input, after `limitEdges`. */
  private limited: v128 = zero();

  prepare(fresh: v128): void {
    const drive = dbToGain(knob(P.gruDrive));
    target.set(
      mul(knob(P.gruWf), drive),
      knob(P.gruUf),
      knob(P.gruBf),
      mul(knob(P.gruWh), drive),
      knob(P.gruUh),
    );
    target.steepness = scale(
      greater(mul(knob(P.gruWf), drive), target.wh),
      2 * EDGE_SECONDS * Clock.stageRate,
    );
    // The recalled output adds to the input; it counts in full once it is strong enough to latch.
    const peak = tanh(mulAdd(target.uh, scale(target.uh, 0.5), target.wh));
    target.wet = div(scale(knob(P.gruMix), OUTPUT_PEAK), greater(peak, splat(1 / MAX_MAKE_UP)));
    target.dry = sub(one(), knob(P.gruMix));
    this.controls.aim(target, Clock.frames, fresh);
    this.previous = except(fresh, this.previous);
    this.limited = except(fresh, this.limited);
    tidy(this.gru, fresh);
  }

  /** It runs a sample behind, so that the recursion never waits for the root and the division in `limitEdges`. */
  tick(x: v128): v128 {
    const controls = this.controls.now;
    const dry = mul(this.previous, controls.dry);
    const y = this.gru.tick(this.limited, controls, Clock.pace);
    this.limited = this.limitEdges(x);
    return mulAdd(y, controls.wet, dry);
  }

  /**
   * Driven hard, the gate would shut within a sample and hold whatever it caught, which aliases at any rate.
   * Turning the input down while it moves fast makes every crossing last a few samples. The limit is in
   * seconds, so the tone is the same in every quality.
   */
  private limitEdges(x: v128): v128 {
    const previous = this.previous;
    this.previous = x;
    const speed = mul(sub(x, previous), this.controls.now.steepness);
    return div(add(x, previous), root(add(square(speed), splat(4))));
  }
}
