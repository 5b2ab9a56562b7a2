// Stereo oversampling by polyphase IIR half-band filters. The four lanes are two channels by two
// phases, so one step takes a frame to a pair, or back. Up and down together delay by under 5 samples.
import { STEEP, WIDE } from '../math/halfband';
import { flushTiny, mul, mulAdd, sub, zero } from '../math/vector';
import { allocateFrames, Frames, loadPair, loadTwice, meanOfPair, storeFrame, storePair } from './frames';

export const MAX_FACTOR = 8;

/** The next factor down, for curves too gentle to need a quality's own. */
export function halved(factor: i32): i32 {
  return max(factor / 2, 2);
}

class HalfBand {
  private readonly isSteep: bool;
  private readonly coefficients: StaticArray<v128> = new StaticArray<v128>(STEEP.length / 2);
  private readonly states: StaticArray<v128> = new StaticArray<v128>(STEEP.length / 2);

  constructor(
    design: StaticArray<f32>,
    private readonly doubles: bool,
  ) {
    this.isSteep = design === STEEP;
    for (let k = 0; k < design.length / 2; k++) {
      const earlier = design[2 * k + i32(!doubles)];
      const later = design[2 * k + i32(doubles)];
      this.coefficients[k] = f32x4(earlier, earlier, later, later);
    }
  }

  reset(): void {
    for (let k = 0; k < this.states.length; k++) this.states[k] = zero();
  }

  /** `count` is the number of frames at the lower rate. The sections are unrolled to stay in registers. */
  run(source: Frames, target: Frames, count: i32): void {
    const doubles = this.doubles;
    const isSteep = this.isSteep;
    const a = this.coefficients;
    let first = this.states[0];
    let second = this.states[1];
    let third = this.states[2];
    let fourth = this.states[3];
    for (let n = 0; n < count; n++) {
      const x = doubles ? loadTwice(source, n) : loadPair(source, 2 * n);
      const afterFirst = mulAdd(a[0], x, first);
      first = sub(x, mul(a[0], afterFirst));
      let y = mulAdd(a[1], afterFirst, second);
      second = sub(afterFirst, mul(a[1], y));
      if (isSteep) {
        const afterThird = mulAdd(a[2], y, third);
        third = sub(y, mul(a[2], afterThird));
        y = mulAdd(a[3], afterThird, fourth);
        fourth = sub(afterThird, mul(a[3], y));
      }
      if (doubles) storePair(target, 2 * n, y);
      else storeFrame(target, n, meanOfPair(y));
    }
    this.states[0] = flushTiny(first);
    this.states[1] = flushTiny(second);
    this.states[2] = flushTiny(third);
    this.states[3] = flushTiny(fourth);
  }
}

export class Oversampler {
  private readonly ups: StaticArray<HalfBand> = [
    new HalfBand(STEEP, true),
    new HalfBand(WIDE, true),
    new HalfBand(WIDE, true),
  ];
  private readonly downs: StaticArray<HalfBand> = [
    new HalfBand(STEEP, false),
    new HalfBand(WIDE, false),
    new HalfBand(WIDE, false),
  ];
  private readonly stages: StaticArray<Frames> = new StaticArray<Frames>(3);
  private doublings: i32 = 1;

  constructor(private readonly blockFrames: i32) {
    for (let k = 0; k < this.stages.length; k++) this.stages[k] = allocateFrames(blockFrames << (k + 1));
  }

  /** `factor` is 2, 4 or 8. */
  reset(factor: i32): void {
    this.doublings = ctz(factor);
    for (let k = 0; k < this.doublings; k++) {
      this.ups[k].reset();
      this.downs[k].reset();
    }
  }

  /** Returns the block at the high rate, to be changed in place before `down`. */
  up(block: Frames): Frames {
    for (let k = 0; k < this.doublings; k++)
      this.ups[k].run(k ? this.stages[k - 1] : block, this.stages[k], this.blockFrames << k);
    return this.stages[this.doublings - 1];
  }

  down(block: Frames): void {
    for (let k = this.doublings - 1; k >= 0; k--)
      this.downs[k].run(this.stages[k], k ? this.stages[k - 1] : block, this.blockFrames << k);
  }
}
