// The wavefolder of Chowdhury's "Complex Nonlinearities", section 6:
//   plain       y = W(x)
//   saturating  y = tanh x + depth·W(x)
//   feedback    y = tanh x + depth·W(x) + feedback·tanh y[n−1]
import { FolderMode, FolderWave } from '../generated/table';
import { sinPi, tanh, zigzag } from '../math/functions';
import { add, mix, mul, mulAdd, one, scale, splat, square, zero } from '../math/vector';

export class FolderSettings {
  depth: v128 = zero();
  feedback: v128 = zero();
}

/** W(x): sin(πx), or the triangle with the same zeros and peaks. */
export function fold(wave: FolderWave, x: v128): v128 {
  return wave === FolderWave.sine ? sinPi(x) : scale(zigzag(x), 2);
}

export class Folder {
  private previous: v128 = zero();

  /**
   * `sharpness` below 1 blurs the curve, for antialiasing: it flattens the tanh and fades the folds.
   * `follow` below 1 makes the feedback lag by 1/follow samples on average, rather than by one.
   */
  tick(
    x: v128,
    mode: FolderMode,
    wave: FolderWave,
    settings: FolderSettings,
    sharpness: v128 = one(),
    follow: f32 = 1,
  ): v128 {
    const folded = mul(fold(wave, x), square(square(square(sharpness))));
    if (mode === FolderMode.plain) return folded;

    const saturated = mulAdd(settings.depth, folded, tanh(mul(x, sharpness)));
    if (mode === FolderMode.saturating) return saturated;

    const y = add(tanh(this.previous, settings.feedback), saturated);
    this.previous = mix(this.previous, y, splat(follow));
    return y;
  }
}
