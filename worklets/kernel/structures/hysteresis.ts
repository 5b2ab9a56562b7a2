// Jiles-Atherton hysteresis (Chowdhury, "Complex Nonlinearities", section 4), rearranged so that
// only one short recursion is left. With the anhysteretic curve M = S·L(Q), and the irreversible
// part I = (y − c·M)/(1 − c), the equation in dy/dx becomes
//
//   y = c·M + (1 − c)·I        dI = δy·(M − I)·|dx|/(k − α·|M − I|)
//
// α is so small that α·|M − I| is left out, and α·y inside Q is taken to first order from an estimate
// of y. M then has no memory, and I closes on it exponentially in x, which is stable for any step.
import { cubic, quadratic } from '../math/functions';
import {
  add,
  below,
  choose,
  div,
  magnitude,
  mix,
  mul,
  mulAdd,
  offset,
  one,
  scale,
  signedBy,
  splat,
  square,
  sub,
  zero,
} from '../math/vector';
import {
  allocateFrames,
  delayedPair,
  Frames,
  largerChannel,
  laterFrame,
  loadFrame,
  loadPair,
  pairOf,
  storeFrame,
  storePair,
} from '../stereo/frames';
import { firstProgress, pairProgress, Ramp } from '../stereo/ramp';
import { halfWave } from './curves';

/** k: how far x must travel for I to close on M. */
export const PINNING: f32 = 0.47875;
/** α: how much the tape's own field adds to the input. */
const COUPLING: f32 = 0.0016;

/** Where the continued fraction below meets 1 − 1/|q|. */
const LANGEVIN_REACH: f32 = 4.97;

/** L(q)/q, where L(q) = coth q − 1/q. Within 1e-4, and exact at 0. */
export function langevinOverQ(q: v128): v128 {
  const squared = square(q);
  const isNear = below(squared, splat(LANGEVIN_REACH * LANGEVIN_REACH));
  return div(
    choose(isNear, quadratic(squared, 45045, 2772, 27), offset(magnitude(q), -1)),
    choose(isNear, cubic(squared, 135135, 17325, 378, 1), squared),
  );
}

/** S */
export function ceilingFor(saturation: f32): f32 {
  return 0.5 + 1.5 * (1 - saturation);
}

/** S/a */
export function steepnessFor(drive: f32): f32 {
  return 0.01 + 6 * drive;
}

/** c */
export function reversibilityFor(width: f32): f32 {
  return Mathf.sqrt(1 - width) - 0.01;
}

/** One step of I. It moves by `pull` − `share`·I, which are signed by the direction, but never backwards. */
function settle(irreversible: v128, direction: v128, pull: v128, share: v128): v128 {
  return add(irreversible, signedBy(halfWave(sub(pull, mul(share, irreversible))), direction));
}

/** The largest change in Q, or in x/k, that `next` takes in one step. */
const FINE_STEP: f32 = 0.125;
const MIN_STEPS = 12;
const MAX_STEPS = 512;

export class Hysteresis {
  private readonly steepness: Ramp = new Ramp();
  /** The steepness times the gain. Ramped apart, their product would swell in mid-block. */
  private readonly level: Ramp = new Ramp();
  private readonly inverseWidth: Ramp = new Ramp();
  private readonly reversibility: Ramp = new Ramp();
  private readonly steps: Frames = allocateFrames(MAX_STEPS);
  // The latest pair of each.
  private input: v128 = zero();
  private curve: v128 = zero();
  private irreversible: v128 = zero();

  /** Each from 0 to 1, and a gain for y. After the first call, the change spreads across the next block. */
  configure(drive: f32, width: f32, saturation: f32, gain: f32 = 1): void {
    this.level.moveTo(steepnessFor(drive) * gain);
    this.steepness.moveTo(steepnessFor(drive));
    this.inverseWidth.moveTo(steepnessFor(drive) / ceilingFor(saturation));
    this.reversibility.moveTo(reversibilityFor(width));
  }

  reset(): void {
    this.input = this.curve = this.irreversible = zero();
    this.steepness.forget();
    this.level.forget();
    this.inverseWidth.forget();
    this.reversibility.forget();
  }

  /** One frame, reached from the last along a straight line in as many steps as accuracy needs. */
  next(x: v128): v128 {
    const from = laterFrame(this.input);
    const travel = sub(pairOf(x, x), from);
    const reach = largerChannel(magnitude(travel)) * max(this.inverseWidth.valueAt(1), 1 / PINNING);
    const count = MIN_STEPS + 2 * i32(min<f32>(reach / (2 * FINE_STEP), f32((MAX_STEPS - MIN_STEPS) / 2)));
    for (let n = 1; n < count; n++)
      storeFrame(this.steps, n - 1, add(from, scale(travel, f32(n) / f32(count))));
    storeFrame(this.steps, count - 1, x);
    this.process(this.steps, count);
    return loadFrame(this.steps, count - 1);
  }

  /** An even number of frames, in place, with one step for each. */
  process(frames: Frames, count: i32): void {
    let input = this.input;
    let curve = this.curve;
    let irreversible = this.irreversible;
    let progress = firstProgress(count);
    const advance = pairProgress(count);
    for (let n = 0; n < count; n += 2) {
      const x = loadPair(frames, n);
      const c = this.reversibility.at(progress);
      const m = this.anhysteretic(x, c, progress);

      const dx = sub(x, delayedPair(input, x));
      const before = delayedPair(curve, m);
      // With h = |dx|/k, I closes 1 − e^−h ≈ h·g/(1 + h·g) of its gap, and makes up about half as much
      // of the curve's own rise. Both shares carry the sign of dx.
      const travel = scale(dx, 1 / PINNING);
      const h = magnitude(travel);
      const g = mulAdd(h, splat(0.5), one());
      const unit = div(travel, mulAdd(h, g, one()));
      const share = mul(unit, g);
      const pull = mulAdd(share, before, mul(mul(unit, offset(g, -0.5)), sub(m, before)));

      const last = laterFrame(irreversible);
      irreversible = settle(pairOf(last, settle(last, dx, pull, share)), dx, pull, share);
      storePair(frames, n, mix(irreversible, m, c));
      input = x;
      curve = m;
      progress = add(progress, advance);
    }
    this.input = input;
    this.curve = curve;
    this.irreversible = irreversible;
  }

  /** M·(1 + α·(S/a)·L′·y/M), where L′ is near 3·(L/Q)², and y/M lies between c and 1. */
  private anhysteretic(x: v128, c: v128, progress: v128): v128 {
    const ratio = langevinOverQ(mul(x, this.inverseWidth.at(progress)));
    const coupling = mul(this.steepness.at(progress), scale(offset(c, 1), 1.5 * COUPLING));
    return mul(mul(mul(x, this.level.at(progress)), ratio), mulAdd(square(ratio), coupling, one()));
  }
}
