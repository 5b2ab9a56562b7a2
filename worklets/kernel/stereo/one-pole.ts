import { add, flushTiny, mul, splat, sub, zero } from '../math/vector';

/** A first-order filter by the bilinear transform, in a form that stays accurate at low cutoffs. */
export class OnePole {
  private pull: v128 = zero();
  private state: v128 = zero();

  /** `cutoff` is a share of the sample rate. */
  tune(cutoff: f32): void {
    const slope = Mathf.tan(Mathf.PI * min<f32>(cutoff, 0.49));
    this.pull = splat(slope / (1 + slope));
  }

  reset(): void {
    this.state = zero();
  }

  flush(): void {
    this.state = flushTiny(this.state);
  }

  lowpass(x: v128): v128 {
    const state = this.state;
    const step = mul(sub(x, state), this.pull);
    const y = add(state, step);
    this.state = add(y, step);
    return y;
  }

  highpass(x: v128): v128 {
    return sub(x, this.lowpass(x));
  }
}
