import { LabMedianMode, MAXIMUM, P } from '../../generated/table';
import { add } from '../../math/vector';
import { History } from '../../stereo/history';
import { OnePole } from '../../stereo/one-pole';
import { Ramp } from '../../stereo/ramp';
import { Median } from '../../structures/median';
import { choice, control } from '../controls';
import { LabModel } from './model';

/** A fixed number of taps spread across the window, so that it can glide, at the same cost for any width. */
const TAPS = 15;
/** With up to 7 outputs fed back, edges take about as long to pass as they do through `TAPS` inputs. */
const RECURSIVE_TAPS = 9;
const LARGEST_WEIGHT: f32 = 8;
/** The peak remover's integrator leaks below this many cycles a window. */
const LEAK_CYCLES: f32 = 0.5;

export class MedianModel extends LabModel {
  private readonly median: Median;
  private readonly inputs: History;
  private readonly spacing: Ramp = new Ramp();
  private readonly leakedLows: OnePole = new OnePole();
  /** How many taps an edge passes before it shows in the output. */
  private lateness: f32 = 0;

  constructor(highestRate: f32) {
    const longestDelay = i32(MAXIMUM[P.labMedianWindow] * highestRate) + 1;
    super();
    this.median = new Median(longestDelay);
    this.inputs = new History(longestDelay);
  }

  switches(): i32 {
    return (choice(P.labMedianMode) << 8) | (choice(P.labMedianHold) << 4) | choice(P.labMedianBand);
  }

  start(): void {
    const median = this.median;
    const mode = choice(P.labMedianMode);
    median.length = mode === LabMedianMode.recursive ? RECURSIVE_TAPS : TAPS;
    median.feedback = mode === LabMedianMode.recursive ? choice(P.labMedianHold) : 0;
    median.removesPeaks = mode === LabMedianMode.peakRemover;
    for (let k = 0; k < TAPS; k++) median.weights[k] = mode === LabMedianMode.weighted ? bandWeight(k) : 1;
    median.reset();
    this.lateness = f32(median.length + median.feedback - 1) / 2;
    this.inputs.clear();
    this.spacing.forget();
    this.leakedLows.reset();
  }

  tune(): void {
    const window = control(P.labMedianWindow) * this.rate;
    this.spacing.moveTo(window / f32(TAPS - 1));
    this.median.leak = Mathf.exp((-2 * Mathf.PI * LEAK_CYCLES) / window);
    this.leakedLows.tune(LEAK_CYCLES / window);
    this.leakedLows.flush();
  }

  wet(x: v128, progress: f32): v128 {
    this.median.spacing = this.spacing.valueAt(progress);
    this.inputs.push(x);
    const y = this.median.next(x);
    // Putting back what leaks leaves smooth waves whole. Without it, nothing would be left of a saw.
    return this.median.removesPeaks ? add(y, this.leakedLows.lowpass(this.dry(x))) : y;
  }

  dry(_x: v128): v128 {
    return this.inputs.at(this.lateness * this.median.spacing);
  }
}

/** Whole cycles of a cosine about the middle tap: a bandpass, in phase with the dry sound. */
function bandWeight(tap: i32): f32 {
  const cycles = f32(choice(P.labMedianBand)) * (f32(tap - TAPS / 2) / f32(TAPS));
  return Mathf.round(LARGEST_WEIGHT * Mathf.cos(2 * Mathf.PI * cycles));
}
