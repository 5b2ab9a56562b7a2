// Gated recurrent distortion, from Chowdhury's "Complex Nonlinearities", equation 15:
//   Γ = σ(wf·x + uf·y[n−1] + bf),   y = Γ·y[n−1] + (1 − Γ)·tanh(wh·x + uh·Γ·y[n−1])
// The output stays within ±1. Where uh·Γ > 1 it latches, and holds a DC level after the input stops.
import { quickExp2, tanh } from '../math/functions';
import { add, div, mul, mulAdd, offset, scale, sub, zero } from '../math/vector';

export class GruWeights {
  // The gate's weights are kept times log₂e, ready for a power of 2.
  gateInput: v128 = zero();
  gateState: v128 = zero();
  gateBias: v128 = zero();
  wh: v128 = zero();
  uh: v128 = zero();

  set(wf: v128, uf: v128, bf: v128, wh: v128, uh: v128): void {
    this.gateInput = scale(wf, Mathf.LOG2E);
    this.gateState = scale(uf, Mathf.LOG2E);
    this.gateBias = scale(bf, Mathf.LOG2E);
    this.wh = wh;
    this.uh = uh;
  }
}

/** Fitted, for `leak`. */
const LEAK_KNEE: f32 = 0.12;

/**
 * 1 − Γ^pace, from the odds τ = Γ/(1 − Γ), without a logarithm. The odds of Γ^pace are close to
 * (τ + ½(1 − pace)·τ/(τ + knee)) / pace: exactly so at pace 1, and as Γ nears 0 or 1.
 */
function leak(odds: v128, pace: f32): v128 {
  const eased = offset(odds, LEAK_KNEE);
  return div(scale(eased, pace), mulAdd(offset(odds, pace), eased, scale(odds, 0.5 - 0.5 * pace)));
}

export class Gru {
  private y: v128 = zero();

  /** Γ is a leak per sample. `pace` is the rate that the weights describe over the rate of the calls. */
  tick(x: v128, weights: GruWeights, pace: f32 = 1): v128 {
    const y = this.y;
    const odds = quickExp2(mulAdd(weights.gateState, y, mulAdd(weights.gateInput, x, weights.gateBias)));
    const recalled = div(mul(mul(weights.uh, y), odds), offset(odds, 1));
    // Arranged so that only one addition follows the tanh, which the next sample is waiting for.
    const share = leak(odds, pace);
    this.y = add(sub(y, mul(y, share)), tanh(mulAdd(weights.wh, x, recalled), share));
    return this.y;
  }
}
