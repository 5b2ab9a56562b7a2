import { mulAdd, splat, sub, zero } from '../math/vector';
import { Clock, PAPER_RATE } from './clock';

/** Low enough to cost the lowest C of a piano only 0.3 dB. */
const CORNER_HERTZ: f32 = 8;

/** A one-pole highpass at the stages' rate. */
export class DcBlocker {
  level: v128 = zero();

  tick(x: v128): v128 {
    const y = sub(x, this.level);
    this.level = mulAdd(y, splat(((2 * Mathf.PI * CORNER_HERTZ) / PAPER_RATE) * Clock.pace), this.level);
    return y;
  }
}
