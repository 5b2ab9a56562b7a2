// Holopainen's distorted bandpasses ("Nonlinear Filters", section 4). Both start from the resonator
//   y = G·(x − R·x[n−2]) + b1·y[n−1] + b2·y[n−2],   G = 1 − R,  b1 = 2R·cos ω,  b2 = −R².
// For precision at low frequencies, the state is y and its last step, and b1 and b2 never appear.
import { Curve } from '../generated/table';
import { cubic, exp, sinPi } from '../math/functions';
import { add, choose, div, mul, mulAdd, negate, one, scale, splat, square, sub, zero } from '../math/vector';
import { isNearZero, nearZero, plainCurve } from './curves';
import { residual } from './residuals';

export class BandpassCoefficients {
  /** G, which is 1 − R. */
  inputGain: v128 = zero();
  /** 1 − b1 − b2 */
  stiffness: v128 = zero();
  /** 1 + b2 */
  damping: v128 = zero();
  /** How much `stiffness` exceeds that of an undamped resonator at the same frequency. */
  detuning: v128 = zero();
  /** Holopainen's g. */
  gain: v128 = one();

  /** `cycles` is the centre frequency over the sample rate. */
  design(cycles: v128, q: v128, gain: v128): void {
    const decay = div(scale(cycles, Mathf.PI), q);
    const series = mul(decay, cubic(decay, 1, -1.0 / 2, 1.0 / 6, -1.0 / 24));
    const g = nearZero(scale(decay, 4), series, sub(one(), exp(negate(decay))));
    // 4·sin²(ω/2). Near half the sample rate, the pitch lies in its distance from 4, which the cosine keeps.
    const low = square(sinPi(cycles));
    const undamped = div(scale(low, 4), add(low, square(sinPi(sub(splat(0.5), cycles)))));
    this.inputGain = g;
    this.detuning = mul(g, sub(g, undamped));
    this.stiffness = add(undamped, this.detuning);
    this.damping = mul(g, sub(splat(2), g));
    this.gain = gain;
  }
}

export class Bandpass {
  y: v128 = zero();
  /** y[n] − y[n−1] */
  step: v128 = zero();
  private x1: v128 = zero();
  private x2: v128 = zero();

  /** Equation 10: the gain on the input, and the curve round the whole sum. Only the `due` lanes move. */
  tickChaos(x: v128, curve: Curve, c: BandpassCoefficients, due: v128 = i32x4.splat(-1)): v128 {
    const step = mulAdd(c.gain, this.excitation(x, c), this.freeStep(c));
    const sum = add(this.y, step);
    const loss = residual(curve, sum);
    // A slight loss is known better than the curve's value, and must come off y and its step alike.
    // A clipped value is exact, and the step must then be too.
    const isSlight = v128.or(isNearZero(sum), f32x4.eq(loss, zero()));
    const y = choose(isSlight, sub(sum, loss), plainCurve(curve, sum));
    this.advance(x, y, choose(isSlight, sub(step, loss), sub(y, this.y)), due);
    return this.y;
  }

  /**
   * A reconstruction of the paper's second structure, from its description. The output goes through the
   * curve and back in, weighted so that at gain 1 it just makes up for the damping. Above 1 it rings at
   * the centre frequency, and the resonator filters out most of the curve's distortion:
   *   y = resonator + (2·cos ω − b1)·f(gain·y[n−1]) − (1 + b2)·f(gain·y[n−2])
   */
  tickRinging(x: v128, curve: Curve, c: BandpassCoefficients, due: v128 = i32x4.splat(-1)): v128 {
    const last = plainCurve(curve, mul(c.gain, this.y));
    const before = plainCurve(curve, mul(c.gain, sub(this.y, this.step)));
    const returned = mulAdd(c.damping, sub(last, before), mul(c.detuning, last));
    const step = add(returned, add(this.excitation(x, c), this.freeStep(c)));
    this.advance(x, add(this.y, step), step, due);
    return this.y;
  }

  /** G·(x − R·x[n−2]) */
  private excitation(x: v128, c: BandpassCoefficients): v128 {
    return mul(c.inputGain, mulAdd(c.inputGain, this.x2, sub(x, this.x2)));
  }

  /** b1·y[n−1] + b2·y[n−2] − y[n−1] */
  private freeStep(c: BandpassCoefficients): v128 {
    return sub(this.step, mulAdd(c.damping, this.step, mul(c.stiffness, this.y)));
  }

  private advance(x: v128, y: v128, step: v128, due: v128): void {
    this.x2 = choose(due, this.x1, this.x2);
    this.x1 = choose(due, x, this.x1);
    this.y = choose(due, y, this.y);
    this.step = choose(due, step, this.step);
  }
}
