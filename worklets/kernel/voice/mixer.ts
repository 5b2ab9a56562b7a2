import { smoothStep } from '../math/functions';
import { SteepDecimator, WideDecimator } from '../math/halfband';
import { add, firstLane, mul, splat, zero } from '../math/vector';
import { BLOCK_FRAMES, Clock, MAX_OVERSAMPLING } from './clock';

const QUANTUM_FRAMES = 128;

/** A switch cannot glide, so the output dips to silence round it. */
const DIP_OUT_SECONDS: f32 = 0.005;
const DIP_IN_SECONDS: f32 = 0.008;

/** Long enough for the decimator to ring down by 120 dB. */
const RING_FRAMES = 512;

/** The sums of two vectors' lanes, in lanes 0 and 1. */
function stereoSum(left: v128, right: v128): v128 {
  const pairs = add(v128.shuffle<f32>(left, right, 0, 4, 1, 5), v128.shuffle<f32>(left, right, 2, 6, 3, 7));
  return add(pairs, v128.shuffle<f32>(pairs, pairs, 2, 3, 0, 1));
}

function halve(filter: WideDecimator, block: StaticArray<v128>, samples: i32): void {
  filter.flush();
  for (let n = 0; n < samples; n++) block[n] = filter.halve(block[2 * n], block[2 * n + 1]);
}

/** Sums the voices at the stages' rate, so that one stereo decimator serves them all. */
export class Mixer {
  /** One block. The strips add their lanes into these. */
  left: StaticArray<v128> = new StaticArray<v128>(BLOCK_FRAMES * MAX_OVERSAMPLING);
  right: StaticArray<v128> = new StaticArray<v128>(BLOCK_FRAMES * MAX_OVERSAMPLING);
  leftOutput: StaticArray<f32> = new StaticArray<f32>(QUANTUM_FRAMES);
  rightOutput: StaticArray<f32> = new StaticArray<f32>(QUANTUM_FRAMES);
  /** From 1, down to 0 at the bottom of a dip. */
  presence: f32 = 1;
  private stereo: StaticArray<v128> = new StaticArray<v128>(BLOCK_FRAMES * MAX_OVERSAMPLING);
  private fromEight: WideDecimator = new WideDecimator();
  private fromFour: WideDecimator = new WideDecimator();
  private fromTwo: SteepDecimator = new SteepDecimator();
  private ringingFrames: i32 = 0;

  get isRinging(): bool {
    return this.ringingFrames > 0;
  }

  /** Writes the block to the outputs from `offset`, and clears it for the next. */
  finishBlock(offset: i32, hasVoices: bool, isDipping: bool): void {
    const frames = Clock.frames;
    const stereo = this.stereo;
    this.gather(isDipping ? -1 / DIP_OUT_SECONDS : 1 / DIP_IN_SECONDS);
    if (Clock.oversampling >= 8) halve(this.fromEight, stereo, 4 * frames);
    if (Clock.oversampling >= 4) halve(this.fromFour, stereo, 2 * frames);
    this.fromTwo.flush();
    for (let n = 0; n < frames; n++) {
      const frame = this.fromTwo.halve(stereo[2 * n], stereo[2 * n + 1]);
      this.leftOutput[offset + n] = firstLane(frame);
      this.rightOutput[offset + n] = f32x4.extract_lane(frame, 1);
    }
    this.ringingFrames = hasVoices ? RING_FRAMES : this.ringingFrames - frames;
  }

  writeSilence(offset: i32, frames: i32): void {
    memory.fill(changetype<usize>(this.leftOutput) + offset * sizeof<f32>(), 0, frames * sizeof<f32>());
    memory.fill(changetype<usize>(this.rightOutput) + offset * sizeof<f32>(), 0, frames * sizeof<f32>());
  }

  private gather(presencePerSecond: f32): void {
    const samples = Clock.frames * Clock.oversampling;
    const left = this.left;
    const right = this.right;
    const stereo = this.stereo;
    for (let n = 0; n < samples; n++) {
      stereo[n] = stereoSum(left[n], right[n]);
      left[n] = zero();
      right[n] = zero();
    }
    if (this.presence === 1 && presencePerSecond > 0) return;
    for (let n = 0; n < samples; n++) {
      this.presence = min<f32>(max<f32>(this.presence + presencePerSecond / Clock.stageRate, 0), 1);
      stereo[n] = mul(stereo[n], smoothStep(splat(this.presence)));
    }
  }
}
