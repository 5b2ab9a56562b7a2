// Scaled by 1 − a − b, the filter is y = lowpass(x + y[n−delay]² − c). It rests at y = −edge/2 when
// c = edge/2 + edge²/4, and there the loop's gain is −edge. So it rings at 1/(2·delay) for an edge
// under 1, oscillates above that, and doubles its period on the way to chaos.
import { MINIMUM, P } from '../../generated/table';
import { add, offset, scale, sub, zero } from '../../math/vector';
import { Ramp } from '../../stereo/ramp';
import { Nlfilt } from '../../structures/nlfilt';
import { control } from '../controls';
import { Leash } from './leash';
import { Drive, LabModel } from './model';

/** The loudest input then stays bounded up to an edge of about 1.4. */
const INPUT_REACH: f32 = 0.35;
/** Every bounded orbit lies within ±2. */
const RUNAWAY_LEVEL: f32 = 2.5;
/** Two equal poles at this multiple of a frequency are 3 dB down at it. */
const POLE_RATIO = 1.55;
const SLIDE_SECONDS: f32 = 0.004;
/** Each runaway turns the input down, and it creeps back, so the filter settles just short of the brink. */
const BACK_OFF: f32 = 0.7;
const RECOVERY_SECONDS: f32 = 2;

export class NlfiltModel extends LabModel {
  private readonly filter: Nlfilt;
  private readonly drive: Drive = new Drive();
  private readonly leash: Leash = new Leash();
  private readonly delay: Ramp = new Ramp();
  private readonly edge: Ramp = new Ramp();
  private inputShare: f32 = 1;
  private loss: f32 = 0;
  private inertia: f32 = 0;
  private input: v128 = zero();
  private inputSlope: v128 = zero();

  constructor(highestRate: f32) {
    super();
    this.filter = new Nlfilt(i32(highestRate / (2 * MINIMUM[P.labNlfiltPitch])) + 1);
  }

  start(): void {
    this.filter.rest = -control(P.labNlfiltEdge) / 2;
    this.filter.slideDecay = Mathf.exp(-1 / (SLIDE_SECONDS * this.rate));
    this.filter.reset();
    this.drive.start();
    this.leash.start(this.rate);
    this.delay.forget();
    this.edge.forget();
    this.inputShare = 1;
    this.input = this.inputSlope = zero();
  }

  tune(): void {
    const pole = Math.exp((-2 * Math.PI * POLE_RATIO * control(P.labNlfiltTone)) / this.rate);
    this.loss = f32((1 - pole) * (1 - pole));
    this.inertia = f32(pole * pole);
    this.filter.configure(2 * pole, -pole * pole, this.loss, 0);
    this.filter.limit = RUNAWAY_LEVEL;

    const pitch = (2 * Math.PI * control(P.labNlfiltPitch)) / this.rate;
    const lowpassLag = 2 * Math.atan2(pole * Math.sin(pitch), 1 - pole * Math.cos(pitch));
    this.delay.moveTo(f32(max((Math.PI - lowpassLag) / pitch, 1)));
    this.edge.moveTo(control(P.labNlfiltEdge));
    this.drive.tune();
  }

  wet(x: v128, progress: f32): v128 {
    const filter = this.filter;
    filter.delay = this.delay.valueAt(progress);
    filter.rest = -this.edge.valueAt(progress) / 2;
    filter.c = this.loss * (filter.rest * filter.rest - filter.rest);

    const input = scale(this.drive.apply(x, progress), INPUT_REACH * this.inputShare);
    const y = offset(filter.next(this.undoLowpass(input)), -filter.rest);
    this.inputShare += (1 - this.inputShare) / (RECOVERY_SECONDS * this.rate);
    if (filter.hasRunAway) this.inputShare *= BACK_OFF;
    filter.hasRunAway = false;
    const held = this.leash.hold(x, this.drive.undo(scale(y, 1 / INPUT_REACH), progress));
    // The ringing adds loudness as the edge rises.
    return scale(held, 1 / (1 - filter.rest));
  }

  /** x − a·x[n−1] − b·x[n−2]. The lowpass then dulls the ringing alone, and the rest stays in phase. */
  private undoLowpass(x: v128): v128 {
    const slope = sub(x, this.input);
    const y = add(sub(slope, scale(this.inputSlope, this.inertia)), scale(this.input, this.loss));
    this.input = x;
    this.inputSlope = slope;
    return y;
  }
}
