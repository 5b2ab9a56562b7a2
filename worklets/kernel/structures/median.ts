// Median filters (Holopainen, "Nonlinear Filters", sections 3.1 and 3.2). Every variant is a weighted
// median of taps, found by counting and not by sorting, so that the two channels stay independent.
import {
  add,
  below,
  choose,
  except,
  flushTiny,
  lesser,
  mulAdd,
  scale,
  signedBy,
  splat,
  sub,
  zero,
} from '../math/vector';
import { allocateFrames, Frames, laterFrame, loadPair, loadTwice, storeFrame } from '../stereo/frames';
import { History } from '../stereo/history';

export const MAX_MEDIAN_LENGTH = 255;
const MAX_TAPS = 2 * MAX_MEDIAN_LENGTH + 1;

export class Median {
  /** How many inputs are ranked. */
  length: i32 = 1;
  /** How many past outputs are ranked with them. With as many as there are inputs, it sticks. */
  feedback: i32 = 0;
  /** How many times each input counts, newest first. A negative weight flips the input's sign. */
  readonly weights: StaticArray<f32> = new StaticArray<f32>(MAX_MEDIAN_LENGTH).fill(1);
  /** The distance between taps, in samples. */
  spacing: f32 = 1;
  /** Ranks the differences between inputs, and integrates the result, keeping `leak` of it a sample. */
  removesPeaks: bool = false;
  leak: f32 = 0;

  private readonly inputs: History;
  private readonly outputs: History;
  private readonly taps: Frames = allocateFrames(MAX_TAPS);
  private readonly counts: StaticArray<f32> = new StaticArray<f32>(MAX_TAPS);
  private previous: v128 = zero();
  private integral: v128 = zero();

  /** `longestDelay` is the furthest that a tap will reach, in samples. */
  constructor(longestDelay: i32 = MAX_MEDIAN_LENGTH) {
    this.inputs = new History(longestDelay);
    this.outputs = new History(longestDelay);
  }

  reset(): void {
    this.inputs.clear();
    this.outputs.clear();
    this.previous = this.integral = zero();
  }

  next(x: v128): v128 {
    if (!this.removesPeaks) return this.rank(x);
    const slope = this.rank(sub(x, this.previous));
    this.previous = x;
    this.integral = flushTiny(mulAdd(this.integral, splat(this.leak), slope));
    return this.integral;
  }

  private rank(x: v128): v128 {
    this.inputs.push(x);
    let total: f32 = 0;
    for (let k = 0; k < this.length; k++) {
      storeFrame(this.taps, k, signedBy(this.inputs.at(f32(k) * this.spacing), splat(this.weights[k])));
      this.counts[k] = abs(this.weights[k]);
      total += this.counts[k];
    }
    for (let k = 0; k < this.feedback; k++) {
      storeFrame(this.taps, this.length + k, this.outputs.at(max<f32>(f32(k + 1) * this.spacing - 1, 0)));
      this.counts[this.length + k] = 1;
    }
    const y = flushTiny(this.middle(this.length + this.feedback, splat((total + f32(this.feedback)) / 2)));
    this.outputs.push(y);
    return y;
  }

  /** The least tap with half the weight at or under it. At exactly half, it is averaged with the next. */
  private middle(size: i32, half: v128): v128 {
    const taps = this.taps;
    const counts = this.counts;
    // Taps are tried in pairs, so an odd one gets a partner that cannot win.
    storeFrame(taps, size, splat(Infinity));
    let lower = splat(Infinity);
    let upper = lower;
    for (let i = 0; i < size; i += 2) {
      const pair = loadPair(taps, i);
      let weight = zero();
      for (let k = 0; k < size; k++)
        weight = add(weight, except(below(pair, loadTwice(taps, k)), splat(counts[k])));
      lower = choose(below(weight, half), lower, lesser(lower, pair));
      upper = choose(below(half, weight), lesser(upper, pair), upper);
    }
    return scale(add(lesser(lower, laterFrame(lower)), lesser(upper, laterFrame(upper))), 0.5);
  }
}
