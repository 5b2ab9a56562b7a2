import { div, flushTiny, greater, magnitude, mul, scale, splat, zero } from '../../math/vector';

const RELEASE_SECONDS: f32 = 0.12;
/** How far the treated sound's peaks may rise over the input's. */
const SLACK: f32 = 1.5;

/**
 * Turns a structure's output down to follow its input's loudness. It acts outside the structure, which
 * may then howl or spike as it likes, and still falls silent when the notes do.
 */
export class Leash {
  private kept: f32 = 0;
  private inputPeak: v128 = zero();
  private outputPeak: v128 = zero();

  start(rate: f32): void {
    this.kept = Mathf.exp(-1 / (RELEASE_SECONDS * rate));
    this.inputPeak = this.outputPeak = zero();
  }

  hold(x: v128, y: v128): v128 {
    this.inputPeak = this.follow(this.inputPeak, x);
    this.outputPeak = this.follow(this.outputPeak, y);
    const allowed = scale(this.inputPeak, SLACK);
    return mul(y, div(allowed, greater(greater(this.outputPeak, allowed), splat(f32.MIN_NORMAL_VALUE))));
  }

  private follow(peak: v128, x: v128): v128 {
    return flushTiny(greater(magnitude(x), scale(peak, this.kept)));
  }
}
