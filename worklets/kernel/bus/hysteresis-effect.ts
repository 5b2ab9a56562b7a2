import { P } from '../generated/table';
import { add, div, firstLane, mix, mul, offset, root, scale, splat, square, sub, zero } from '../math/vector';
import { allocateFrames, delayedPair, Frames, loadPair, storePair } from '../stereo/frames';
import { MAX_FACTOR, Oversampler } from '../stereo/oversampler';
import { firstProgress, pairProgress, Ramp } from '../stereo/ramp';
import {
  ceilingFor,
  Hysteresis,
  langevinOverQ,
  PINNING,
  reversibilityFor,
  steepnessFor,
} from '../structures/hysteresis';
import { BLOCK_FRAMES, block } from './block';
import { control, controlGain } from './controls';
import { Effect, TYPICAL_PEAK } from './effect';

/** At this amplitude, the lagging part of y reaches about half of the anhysteretic curve. */
const HALF_SETTLED: f32 = 1.25 * PINNING;
/** The widest loop passes almost nothing of a quiet sound. Making all of that up would blast a loud one. */
const LEAST_SHARE: f32 = 0.25;
/** Edges are softened by this share of their step in Q, once Q is more than `GENTLE_SLOPE` times the input. */
const SOFTENING: f32 = 0.17;
const GENTLE_SLOPE: f32 = 12;

/** About the peak of the settled loop for a sine of this amplitude. */
function loopPeak(amplitude: f32, drive: f32, width: f32, saturation: f32): f32 {
  const unsaturated = amplitude * steepnessFor(drive);
  const curve = unsaturated * firstLane(langevinOverQ(splat(unsaturated / ceilingFor(saturation))));
  const c = reversibilityFor(width);
  return curve * max(c + ((1 - c) * amplitude) / (amplitude + HALF_SETTLED), LEAST_SHARE);
}

export class HysteresisEffect extends Effect {
  private readonly tape: Hysteresis = new Hysteresis();
  private readonly oversampler: Oversampler = new Oversampler(BLOCK_FRAMES);
  private readonly wet: Frames = allocateFrames(BLOCK_FRAMES * MAX_FACTOR);
  private readonly inputGain: Ramp = new Ramp();
  private readonly share: Ramp = new Ramp();
  private softening: f32 = 0;
  private lastInput: v128 = zero();
  private factor: i32 = 0;

  constructor() {
    super(P.hysteresisOn);
  }

  protected start(oversampling: i32): void {
    this.factor = oversampling;
    this.oversampler.reset(oversampling);
    this.tape.reset();
    this.lastInput = zero();
    this.inputGain.forget();
    this.share.forget();
  }

  protected render(): void {
    this.followControls();
    const frames = this.oversampler.up(block);
    const wet = this.wet;
    const count = BLOCK_FRAMES * this.factor;
    const advance = pairProgress(count);

    let progress = firstProgress(count);
    for (let n = 0; n < count; n += 2) {
      storePair(wet, n, mul(loadPair(frames, n), this.inputGain.at(progress)));
      progress = add(progress, advance);
    }
    if (this.softening > 0) this.softenEdges(frames, count);
    this.lastInput = loadPair(frames, count - 2);
    this.tape.process(wet, count);
    // Mixing at the high rate takes both through the same filters, so they cannot comb.
    progress = firstProgress(count);
    for (let n = 0; n < count; n += 2) {
      storePair(frames, n, mix(loadPair(frames, n), loadPair(wet, n), this.share.at(progress)));
      progress = add(progress, advance);
    }
    this.oversampler.down(block);
  }

  /**
   * Driven very hard, the tape flips from one ceiling to the other within a sample, which aliases.
   * Turning it down in proportion to the speed of the input spreads each flip over a few samples.
   */
  private softenEdges(input: Frames, count: i32): void {
    let before = this.lastInput;
    for (let n = 0; n < count; n += 2) {
      const x = loadPair(input, n);
      const speed = scale(sub(x, delayedPair(before, x)), this.softening);
      storePair(this.wet, n, div(loadPair(this.wet, n), root(offset(square(speed), 1))));
      before = x;
    }
  }

  private followControls(): void {
    const drive = control(P.hysteresisDrive);
    const width = control(P.hysteresisWidth);
    const saturation = control(P.hysteresisSaturation);
    const inputGain = controlGain(P.hysteresisInput);
    const makeUp = TYPICAL_PEAK / loopPeak(TYPICAL_PEAK * inputGain, drive, width, saturation);
    this.softening =
      SOFTENING * max<f32>((inputGain * steepnessFor(drive)) / ceilingFor(saturation) - GENTLE_SLOPE, 0);
    this.tape.configure(drive, width, saturation, makeUp);
    this.inputGain.moveTo(inputGain);
    this.share.moveTo(control(P.hysteresisMix));
  }
}
