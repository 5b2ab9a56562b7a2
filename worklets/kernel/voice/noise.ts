import { P } from '../generated/table';
import { exp } from '../math/functions';
import { bipolar } from '../math/random';
import { choose, div, except, mix, mul, one, root, scale, splat, sub, zero } from '../math/vector';
import { Clock, SOURCE_OVERSAMPLING } from './clock';
import { knob } from './patch';

/** The RMS level, about that of a saw. */
const NOISE_LEVEL: f32 = 0.5;

/** White noise through two one-pole lowpasses, at the same level for any tone and sample rate. */
export class Noise {
  private bits: v128 = zero();
  private first: v128 = zero();
  private second: v128 = zero();
  private follow: v128 = zero();
  private gain: v128 = zero();

  start(fresh: v128, seed: v128): void {
    this.bits = choose(fresh, seed, this.bits);
    this.first = except(fresh, this.first);
    this.second = except(fresh, this.second);
  }

  prepare(): void {
    const radians = scale(knob(P.noiseTone), (2 * Mathf.PI) / (Clock.outputRate * <f32>SOURCE_OVERSAMPLING));
    this.follow = sub(one(), exp(scale(radians, -1)));
    // Uniform noise has a power of ⅓, and the two poles pass radians/4 of it.
    this.gain = scale(root(div(splat(12), radians)), NOISE_LEVEL);
  }

  tick(): v128 {
    // A linear congruential generator, whose high bits are the ones heard.
    this.bits = i32x4.add(i32x4.mul(this.bits, i32x4.splat(1664525)), i32x4.splat(1013904223));
    this.first = mix(this.first, mul(bipolar(this.bits), this.gain), this.follow);
    this.second = mix(this.second, this.first, this.follow);
    return this.second;
  }
}
