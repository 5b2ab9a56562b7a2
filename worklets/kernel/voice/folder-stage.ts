import { FolderMode, P } from '../generated/table';
import { tidy } from '../math/fields';
import { tanh } from '../math/functions';
import { Ramp } from '../math/ramp';
import {
  add,
  div,
  except,
  greater,
  mix,
  mul,
  mulAdd,
  offset,
  one,
  root,
  scale,
  splat,
  square,
  sub,
  zero,
} from '../math/vector';
import { Folder, FolderSettings, fold } from '../structures/folder';
import { Clock } from './clock';
import { knob, setting } from './patch';

/** A folded wave is fuller than the saw or triangle that went in, so it is brought back to a lower peak. */
const OUTPUT_PEAK: f32 = 0.8;

// For `expectedPeak`: the drive at which the first fold is complete, how far compensation follows a
// cancelling depth, and the slope of the feedback's tanh at ordinary levels.
const FIRST_FOLD: f32 = 1;
const MIN_PEAK_SHARE: f32 = 0.06;
const MEAN_FEEDBACK_SLOPE: f32 = 0.8;

/** Gains on the sum and the difference of the last two inputs, and on the folder's output. */
class FolderControls extends FolderSettings {
  halfDrive: v128 = zero();
  /** drive / √12 */
  blur: v128 = zero();
  bias: v128 = zero();
  wet: v128 = zero();
  halfDry: v128 = zero();
}

const target = new FolderControls();

function powerAt(x: v128, settings: FolderSettings): v128 {
  return square(mulAdd(settings.depth, fold(setting(P.folderWave), x), tanh(x)));
}

/** About the peak that a full-scale input makes. It changes smoothly with drive, as the true peak does not. */
function expectedPeak(mode: FolderMode, drive: v128, settings: FolderSettings): v128 {
  const folds = tanh(scale(drive, Mathf.PI));
  if (mode === FolderMode.plain) return folds;
  // Before the first fold the two terms add or cancel, so the curve is sampled. After it their powers add.
  const body = tanh(drive);
  const sampled = add(powerAt(scale(drive, 0.45), settings), powerAt(scale(drive, 0.9), settings));
  const unrelated = add(square(body), square(mul(settings.depth, folds)));
  const power = mix(
    unrelated,
    sampled,
    div(one(), offset(square(square(square(scale(drive, 1 / FIRST_FOLD)))), 1)),
  );
  const peak = greater(root(power), scale(body, MIN_PEAK_SHARE));
  if (mode === FolderMode.saturating) return peak;
  const recirculated = div(peak, mulAdd(settings.feedback, splat(-MEAN_FEEDBACK_SLOPE), one()));
  return mulAdd(settings.feedback, tanh(recirculated), peak);
}

/** The wavefolder, with drive, bias, antialiasing, level compensation and mix. */
export class FolderStage {
  private previous: v128 = zero();
  controls: Ramp<FolderControls> = new Ramp<FolderControls>();
  private folder: Folder = new Folder();

  prepare(fresh: v128): void {
    const drive = knob(P.folderDrive);
    target.depth = knob(P.folderDepth);
    target.feedback = knob(P.folderFeedback);
    target.halfDrive = scale(drive, 0.5);
    target.blur = scale(drive, 1 / Mathf.sqrt(12));
    target.bias = knob(P.folderBias);
    target.wet = div(
      scale(knob(P.folderMix), OUTPUT_PEAK),
      expectedPeak(setting(P.folderMode), drive, target),
    );
    target.halfDry = scale(sub(one(), knob(P.folderMix)), 0.5);
    this.controls.aim(target, Clock.frames, fresh);
    this.previous = except(fresh, this.previous);
    tidy(this.folder, fresh);
  }

  /**
   * Antiderivative antialiasing outputs the curve's mean between two inputs, m ± h. This gets the same
   * result without dividing by a step that may be tiny: that mean is close to the curve at m, blurred
   * to a sharpness of 1/(1 + h²/3). So folds fade out as they get too fast for the sample rate.
   */
  tick(x: v128): v128 {
    const controls = this.controls.now;
    const sum = add(x, this.previous);
    const sharpness = div(one(), offset(square(mul(sub(x, this.previous), controls.blur)), 1));
    this.previous = x;
    const middle = mulAdd(sum, controls.halfDrive, controls.bias);
    const folded = this.folder.tick(
      middle,
      setting(P.folderMode),
      setting(P.folderWave),
      controls,
      sharpness,
      Clock.pace,
    );
    return mulAdd(folded, controls.wet, mul(sum, controls.halfDry));
  }
}
