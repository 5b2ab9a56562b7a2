// Biquad coefficients. They equal the Audio EQ Cookbook's, but are kept as the sums and differences
// that the filter uses, since at low cutoffs those are too small to recover from a1 and a2 as floats.
import { FilterShape } from '../generated/table';
import { dbToGain, sinPi } from '../math/functions';
import { add, div, mul, mulAdd, one, root, scale, splat, square, sub, zero } from '../math/vector';

export class BiquadCoefficients {
  b0: v128 = zero();
  /** b0 + b1 + b2 */
  bSum: v128 = zero();
  /** b0 − b2 */
  bDifference: v128 = zero();
  /** 1 + a1 + a2 */
  stiffness: v128 = zero();
  /** 1 − a2 */
  damping: v128 = zero();
}

/** The analogue filter (n2·s² + n1·s + n0) / (d2·s² + d1·s + d0), with its cutoff at s = j. */
class Prototype {
  n2: v128 = zero();
  n1: v128 = zero();
  n0: v128 = zero();
  d2: v128 = zero();
  d1: v128 = zero();
  d0: v128 = zero();

  over(d2: v128, d1: v128, d0: v128): void {
    this.d2 = d2;
    this.d1 = d1;
    this.d0 = d0;
  }

  of(n2: v128, n1: v128, n0: v128): Prototype {
    this.n2 = n2;
    this.n1 = n1;
    this.n0 = n0;
    return this;
  }
}

const analogue = new Prototype();

function setEqualiser(shape: FilterShape, width: v128, gainDb: v128): void {
  const a = dbToGain(scale(gainDb, 0.5));
  const slope = mul(root(a), width);
  if (shape === FilterShape.bell) analogue.of(one(), mul(width, a), one()).over(one(), div(width, a), one());
  else if (shape === FilterShape.lowShelf) analogue.of(a, mul(a, slope), square(a)).over(a, slope, one());
  else analogue.of(square(a), mul(a, slope), a).over(one(), slope, a);
}

function setPrototype(shape: FilterShape, q: v128, gainDb: v128): void {
  const width = div(one(), q);
  analogue.over(one(), width, one());
  if (shape === FilterShape.lowpass) analogue.of(zero(), zero(), one());
  else if (shape === FilterShape.highpass) analogue.of(one(), zero(), zero());
  else if (shape === FilterShape.bandpass) analogue.of(zero(), width, zero());
  else if (shape === FilterShape.notch) analogue.of(one(), zero(), one());
  else setEqualiser(shape, width, gainDb);
}

/** The bilinear transform of the shape's prototype. `cycles` is the cutoff over the sample rate, below ½. */
export function designBiquad(
  into: BiquadCoefficients,
  shape: FilterShape,
  cycles: v128,
  q: v128,
  gainDb: v128,
): void {
  setPrototype(shape, q, gainDb);
  const sin = sinPi(cycles);
  const cos = sinPi(sub(splat(0.5), cycles));
  const high = square(cos);
  const middle = mul(sin, cos);
  const low = square(sin);
  const norm = div(one(), mulAdd(analogue.d2, high, add(mul(analogue.d1, middle), mul(analogue.d0, low))));

  into.b0 = mul(norm, mulAdd(analogue.n2, high, add(mul(analogue.n1, middle), mul(analogue.n0, low))));
  into.bSum = mul(scale(norm, 4), mul(analogue.n0, low));
  into.bDifference = mul(scale(norm, 2), mul(analogue.n1, middle));
  into.stiffness = mul(scale(norm, 4), mul(analogue.d0, low));
  into.damping = mul(scale(norm, 2), mul(analogue.d1, middle));
}
