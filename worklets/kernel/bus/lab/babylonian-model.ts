import { MAXIMUM, P } from '../../generated/table';
import { offset, scale } from '../../math/vector';
import { Ramp } from '../../stereo/ramp';
import { Babylonian } from '../../structures/babylonian';
import { control } from '../controls';
import { Leash } from './leash';
import { Drive, LabModel } from './model';

/** How near to 0 the bottom of the wave takes p, at each end of the Point control. */
const BLUNTEST_FLOOR: f32 = 0.5;
const SHARPEST_FLOOR: f32 = 0.002;

/** Silence maps to p = 1, where the filter rests. */
export class BabylonianModel extends LabModel {
  private readonly filter: Babylonian;
  private readonly drive: Drive = new Drive();
  private readonly leash: Leash = new Leash();
  private readonly lag: Ramp = new Ramp();
  private readonly swing: Ramp = new Ramp();

  constructor(highestRate: f32) {
    super();
    this.filter = new Babylonian(i32(MAXIMUM[P.labBabylonianLag] * highestRate) + 1);
  }

  start(): void {
    this.filter.reset();
    this.drive.start();
    this.leash.start(this.rate);
    this.lag.forget();
    this.swing.forget();
  }

  tune(): void {
    this.drive.tune();
    this.lag.moveTo(max<f32>(control(P.labBabylonianLag) * this.rate, 1));
    this.swing.moveTo(
      1 - BLUNTEST_FLOOR * Mathf.pow(SHARPEST_FLOOR / BLUNTEST_FLOOR, control(P.labBabylonianPoint)),
    );
  }

  wet(x: v128, progress: f32): v128 {
    const swing = this.swing.valueAt(progress);
    this.filter.lag = this.lag.valueAt(progress);
    const y = this.filter.nextRoot(offset(scale(this.drive.apply(x, progress), swing), 1));
    // The root's slope at 1 is a half.
    return this.leash.hold(x, this.drive.undo(scale(offset(y, -1), 2 / swing), progress));
  }
}
