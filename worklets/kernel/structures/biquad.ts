// The nonlinear biquads of Chowdhury's "Stable Structures for Nonlinear Biquad Filters": transposed
// direct form II, with a curve f on the fed-back output (structure 2), on the states (1), or both:
//   y = b0·u + z1,   z1 = f(b1·u − a1·f(y) + z2),   z2 = f(b2·u − a2·f(y))
// At low cutoffs z2 ≈ −z1, and single precision loses the difference that carries the sound. So the
// state here is z1 and z1 + z2, and each curve enters as its small residual, x − f(x).
import { Curve, FilterStructure } from '../generated/table';
import { add, clamp, div, mul, mulAdd, one, sub, zero } from '../math/vector';
import { BiquadCoefficients } from './biquad-design';
import { residual } from './residuals';

/** Every curve still rises here. Further out the clippers go deaf, and the sine turns over and oscillates. */
const MAX_BIAS: f32 = 0.75;

/**
 * How hard a curve is hit. The filter loses weight·ρ(gain·x + bias)/gain, less its value at rest, where ρ is
 * the curve's residual. The gain acts as if the filter's input were scaled up and its output down, but leaves
 * the state in signal units while it moves. A weight under 1 blends the curve with a straight line.
 */
export class Overload {
  gain: v128 = one();
  outputGain: v128 = one();
  bias: v128 = zero();
  restResidual: v128 = zero();

  /** `bias` is in signal units. */
  set(curve: Curve, gain: v128, weight: v128, bias: v128): void {
    this.gain = gain;
    this.outputGain = div(weight, gain);
    this.bias = clamp(mul(gain, bias), -MAX_BIAS, MAX_BIAS);
    this.restResidual = residual(curve, this.bias);
  }

  loss(curve: Curve, x: v128): v128 {
    return mul(sub(residual(curve, mulAdd(x, this.gain, this.bias)), this.restResidual), this.outputGain);
  }
}

export class Biquad {
  z1: v128 = zero();
  /** z1 + z2 */
  sum: v128 = zero();

  tick(
    u: v128,
    structure: FilterStructure,
    curve: Curve,
    c: BiquadCoefficients,
    states: Overload,
    feedback: Overload,
  ): v128 {
    const y = mulAdd(c.b0, u, this.z1);
    let fedBack = y;
    let sum = mulAdd(c.bSum, u, this.sum);
    let z1 = mulAdd(c.bDifference, u, this.z1);

    if (structure === FilterStructure.feedback || structure === FilterStructure.both) {
      const loss = feedback.loss(curve, y);
      fedBack = sub(y, loss);
      sum = sub(sum, loss);
      z1 = sub(z1, loss);
    }
    sum = sub(sum, mul(c.stiffness, fedBack));
    z1 = add(sub(z1, mul(c.damping, fedBack)), sum);

    if (structure === FilterStructure.resonance || structure === FilterStructure.both) {
      // The curves are odd, so z2's loss is minus that of −z2. Taking it this way round mirrors the bias,
      // as z2 mirrors z1; the same bias on both would swamp the filter at low cutoffs.
      const firstLoss = states.loss(curve, z1);
      const secondLoss = states.loss(curve, sub(z1, sum));
      sum = add(sum, sub(secondLoss, firstLoss));
      z1 = sub(z1, firstLoss);
    }
    this.z1 = z1;
    this.sum = sum;
    return y;
  }
}
