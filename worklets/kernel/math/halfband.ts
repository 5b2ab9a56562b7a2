// Polyphase IIR half-band filters, for doubling and halving the sample rate: two chains of
// first-order allpasses, with coefficients from an elliptic design (Valenzuela and Constantinides).
// They delay the audio band by only a few samples, at the price of some phase shift near its top.
import { tidy } from './fields';
import { add, mulAdd, scale, splat, sub, zero } from './vector';

// The coefficients alternate between the two chains.
/** For the step between 1x and 2x. At 44.1 kHz it is flat to 20 kHz, and 104 dB down from 24.1 kHz. */
export const STEEP: StaticArray<f32> = [
  0.037358376, 0.1393387, 0.28130537, 0.43620995, 0.58440755, 0.71701909, 0.83455011, 0.94429212,
];
/** For the steps above 2x. Flat to ⅛ of the higher rate, and 117 dB down from ⅜ of it. */
export const WIDE: StaticArray<f32> = [0.04245471, 0.17073985, 0.39331989, 0.74571359];

/** y = a·(x − y[n−1]) + x[n−1] */
export function allpass(a: f32, x: v128, lastX: v128, lastY: v128): v128 {
  return mulAdd(sub(x, lastY), splat(a), lastX);
}

class AllpassPair {
  private input: v128 = zero();
  private middle: v128 = zero();
  private output: v128 = zero();

  tick(x: v128, first: f32, second: f32): v128 {
    const middle = allpass(first, x, this.input, this.middle);
    const output = allpass(second, middle, this.middle, this.output);
    this.input = x;
    this.middle = middle;
    this.output = output;
    return output;
  }
}

export class WideDecimator {
  private even: AllpassPair = new AllpassPair();
  private odd: AllpassPair = new AllpassPair();

  halve(first: v128, second: v128): v128 {
    return scale(add(this.odd.tick(first, WIDE[1], WIDE[3]), this.even.tick(second, WIDE[0], WIDE[2])), 0.5);
  }

  flush(): void {
    tidy(this.even, zero());
    tidy(this.odd, zero());
  }
}

export class SteepDecimator {
  private evenFront: AllpassPair = new AllpassPair();
  private evenBack: AllpassPair = new AllpassPair();
  private oddFront: AllpassPair = new AllpassPair();
  private oddBack: AllpassPair = new AllpassPair();

  halve(first: v128, second: v128): v128 {
    const odd = this.oddBack.tick(this.oddFront.tick(first, STEEP[1], STEEP[3]), STEEP[5], STEEP[7]);
    const even = this.evenBack.tick(this.evenFront.tick(second, STEEP[0], STEEP[2]), STEEP[4], STEEP[6]);
    return scale(add(odd, even), 0.5);
  }

  flush(): void {
    tidy(this.evenFront, zero());
    tidy(this.evenBack, zero());
    tidy(this.oddFront, zero());
    tidy(this.oddBack, zero());
  }
}
