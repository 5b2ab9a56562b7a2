import { add, flushTiny, mul, mulAdd, splat, sub, zero } from '../math/vector';

/** A second-order Butterworth filter, in state-variable form, which may be retuned as it runs. */
export class TwoPole {
  private slope: v128 = zero();
  private gain: v128 = zero();
  private band: v128 = zero();
  private low: v128 = zero();

  /** `cutoff` is a share of the sample rate. */
  tune(cutoff: f32): void {
    const slope = Mathf.tan(Mathf.PI * min<f32>(cutoff, 0.49));
    this.slope = splat(slope);
    this.gain = splat(1 / (1 + slope * (slope + Mathf.SQRT2)));
  }

  reset(): void {
    this.band = this.low = zero();
  }

  flush(): void {
    this.band = flushTiny(this.band);
    this.low = flushTiny(this.low);
  }

  lowpass(x: v128): v128 {
    const low = this.low;
    return mulAdd(this.step(x), this.slope, low);
  }

  highpass(x: v128): v128 {
    const rest = sub(x, this.low);
    return sub(rest, mul(this.step(x), add(this.slope, splat(Mathf.SQRT2))));
  }

  /** Moves on by one sample, and returns the bandpass output. */
  private step(x: v128): v128 {
    const band = mul(this.gain, mulAdd(sub(x, this.low), this.slope, this.band));
    const twice = add(band, band);
    this.band = sub(twice, this.band);
    this.low = mulAdd(twice, this.slope, this.low);
    return band;
  }
}
