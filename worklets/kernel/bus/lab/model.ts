import { P } from '../../generated/table';
import { tanh } from '../../math/functions';
import { scale } from '../../math/vector';
import { Ramp } from '../../stereo/ramp';
import { controlGain } from '../controls';
import { TYPICAL_PEAK } from '../effect';

/** One of the lab's structures, with musical controls that mean the same at any sample rate. */
export abstract class LabModel {
  /** The oversampled rate at which it runs, from `start` on. */
  rate: f32 = 0;

  /** One number that changes whenever a setting that needs a fresh start does. */
  switches(): i32 {
    return 0;
  }

  /** The oversampling that it needs, given the quality's. */
  factorFor(oversampling: i32): i32 {
    return oversampling;
  }

  abstract start(): void;

  /** Reads the controls, once a block. */
  abstract tune(): void;

  /** The treated frame. `progress` runs up to 1 across the block. */
  abstract wet(x: v128, progress: f32): v128;

  /** The untreated frame, in time with the treated one. It is asked for after that. */
  dry(x: v128): v128 {
    return x;
  }
}

/** Drives a signal into the range from −1 to 1, which the structures need, and makes up the level after. */
export class Drive {
  private readonly gain: Ramp = new Ramp();
  private readonly makeUp: Ramp = new Ramp();

  start(): void {
    this.gain.forget();
    this.makeUp.forget();
  }

  tune(): void {
    const gain = controlGain(P.labDrive);
    this.gain.moveTo(gain);
    this.makeUp.moveTo(TYPICAL_PEAK / Mathf.tanh(gain * TYPICAL_PEAK));
  }

  apply(x: v128, progress: f32): v128 {
    return tanh(scale(x, this.gain.valueAt(progress)));
  }

  undo(y: v128, progress: f32): v128 {
    return scale(y, this.makeUp.valueAt(progress));
  }
}
