// The Babylonian square root as a filter (Holopainen, "Nonlinear Filters", equation 8).
import { add, clamp, div, offset, scale } from '../math/vector';
import { History } from '../stereo/history';

/** The least p, as a share of its range. At 0, y would halve for ever and then burst. */
const LEAST_SHARE: f32 = 1e-4;

export class Babylonian {
  /** P: `next` maps its input from [−1, 1] into (0, P], and the result back from (0, √P]. */
  range: f32 = 1;
  /** How many samples back the estimate that it improves lies, from 1. */
  lag: f32 = 1;

  /** Holds y − 1, so that an empty history starts y at 1. */
  private readonly estimates: History;

  constructor(longestLag: i32 = 1) {
    this.estimates = new History(longestLag);
  }

  reset(): void {
    this.estimates.clear();
  }

  next(x: v128): v128 {
    const p = scale(clamp(scale(offset(x, 1), 0.5), LEAST_SHARE, 1), this.range);
    return offset(scale(this.nextRoot(p), 2 / Mathf.sqrt(this.range)), -1);
  }

  /** y = ½(y[n−1] + p/y[n−1]), for positive p. */
  nextRoot(p: v128): v128 {
    const estimate = offset(this.estimates.at(this.lag - 1), 1);
    const y = scale(add(estimate, div(p, estimate)), 0.5);
    this.estimates.push(offset(y, -1));
    return y;
  }
}
