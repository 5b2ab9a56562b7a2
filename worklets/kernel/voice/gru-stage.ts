import { P } from '../generated/table';
import { tidy } from '../math/fields';
import { dbToGain, tanh } from '../math/functions';
import { Ramp } from '../math/ramp';
import { div, greater, mul, mulAdd, one, scale, splat, sub, zero } from '../math/vector';
import { Gru, GruWeights } from '../structures/gru';
import { Clock } from './clock';
import { knob } from './patch';

/** A clipped wave is fuller than the one that went in, so it is brought back to a lower peak. */
const OUTPUT_PEAK: f32 = 0.8;
const MAX_MAKE_UP: f32 = 10;

class GruControls extends GruWeights {
  wet: v128 = zero();
  dry: v128 = zero();
}

const target = new GruControls();

/** The gated recurrent distortion, with drive, make-up gain and mix. Its weights describe the sound at 44.1 kHz. */
export class GruStage {
  controls: Ramp<GruControls> = new Ramp<GruControls>();
  private gru: Gru = new Gru();

  prepare(fresh: v128): void {
    const drive = dbToGain(knob(P.gruDrive));
    target.set(
      mul(knob(P.gruWf), drive),
      knob(P.gruUf),
      knob(P.gruBf),
      mul(knob(P.gruWh), drive),
      knob(P.gruUh),
    );
    // The recalled output adds to the input; it counts in full once it is strong enough to latch.
    const peak = tanh(mulAdd(target.uh, scale(target.uh, 0.5), target.wh));
    target.wet = div(scale(knob(P.gruMix), OUTPUT_PEAK), greater(peak, splat(1 / MAX_MAKE_UP)));
    target.dry = sub(one(), knob(P.gruMix));
    this.controls.aim(target, Clock.frames, fresh);
    tidy(this.gru, fresh);
  }

  tick(x: v128): v128 {
    const controls = this.controls.now;
    return mulAdd(this.gru.tick(x, controls, Clock.pace), controls.wet, mul(x, controls.dry));
  }
}
