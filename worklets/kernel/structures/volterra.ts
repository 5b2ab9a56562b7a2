// Volterra series (Holopainen, "Nonlinear Filters", section 2.1). A voicing is three responses, h, u and v:
//
//   second order   y = h∗x + Σᵢ Σⱼ h₂(i, j)·x[n−i]·x[n−j],  with h₂(i, j) = even·u[i]·v[j]
//   simplified     y = h∗x + even·(u∗x²) − (odd/3)·(v∗x³)
//
// As h₂ is a product, the double sum with all its cross terms is even·(u∗x)·(v∗x).
import { LabVolterraForm, LabVolterraVoicing } from '../generated/table';
import { add, mul, scale, square, sub, zero } from '../math/vector';
import { History } from '../stereo/history';
import { cube } from './curves';
import { createResponse, RESPONSE_TAPS, Response, writeDampedCosine } from './response';

export class Volterra {
  form: LabVolterraForm = LabVolterraForm.secondOrder;
  even: f32 = 0;
  odd: f32 = 0;
  /** The distance between taps, in samples. */
  spacing: f32 = 1;

  private readonly h: Response = createResponse();
  private readonly u: Response = createResponse();
  private readonly v: Response = createResponse();
  private readonly inputs: History;

  constructor(longestDelay: i32 = RESPONSE_TAPS) {
    this.inputs = new History(longestDelay);
  }

  setVoicing(voicing: LabVolterraVoicing): void {
    if (voicing === LabVolterraVoicing.warm) {
      // Only the lows make overtones.
      writeDampedCosine(this.h, 0, 0, 1);
      writeDampedCosine(this.u, 0.7, 0, 1);
      writeDampedCosine(this.v, 0.6, 0, 1);
    } else if (voicing === LabVolterraVoicing.cone) {
      // The bass, like a loudspeaker's excursion, sways the midrange.
      writeDampedCosine(this.h, 0.25, 0, 1);
      writeDampedCosine(this.u, 0.85, 0, 1.5);
      writeDampedCosine(this.v, 0.7, 0.08, 1.5);
    } else {
      // Two resonances at an inharmonic interval.
      writeDampedCosine(this.h, 0, 0, 1);
      writeDampedCosine(this.u, 0.9, 0.06, 3);
      writeDampedCosine(this.v, 0.9, 0.137, 3);
    }
  }

  reset(): void {
    this.inputs.clear();
  }

  next(x: v128): v128 {
    this.inputs.push(x);
    const isSimplified = this.form === LabVolterraForm.simplified;
    let linear = zero();
    let first = zero();
    let second = zero();
    for (let m = 0; m < RESPONSE_TAPS; m++) {
      const tap = this.inputs.at(f32(m) * this.spacing);
      linear = add(linear, scale(tap, this.h[m]));
      first = add(first, scale(isSimplified ? square(tap) : tap, this.u[m]));
      second = add(second, scale(isSimplified ? cube(tap) : tap, this.v[m]));
    }
    if (isSimplified) return sub(add(linear, scale(first, this.even)), scale(second, this.odd / 3));
    return add(linear, scale(mul(first, second), this.even));
  }
}
