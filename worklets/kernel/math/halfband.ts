// Polyphase IIR half-band filters, for doubling and halving the sample rate: two chains of
// first-order allpasses, with coefficients from an elliptic design (Valenzuela and Constantinides).
// They delay the audio band by only a few samples, at the price of some phase shift near its top.
import { tidy } from './fields';
import { add, mulAdd, scale, splat, sub, zero } from './vector';

/** Two allpasses in a row, each y = a·(x − y[n−1]) + x[n−1]. */
class AllpassPair {
  private input: v128 = zero();
  private middle: v128 = zero();
  private output: v128 = zero();

  tick(x: v128, first: f32, second: f32): v128 {
    const middle = mulAdd(sub(x, this.middle), splat(first), this.input);
    const output = mulAdd(sub(middle, this.output), splat(second), this.middle);
    this.input = x;
    this.middle = middle;
    this.output = output;
    return output;
  }
}

/** For the steps above 2x. Flat to ⅛ of the higher rate, and 117 dB down from ⅜ of it. */
export class WideHalfband {
  private even: AllpassPair = new AllpassPair();
  private odd: AllpassPair = new AllpassPair();

  /** To double the rate, give each input to `early` and then to `late`. */
  early(x: v128): v128 {
    return this.even.tick(x, 0.04245471, 0.39331989);
  }

  late(x: v128): v128 {
    return this.odd.tick(x, 0.17073985, 0.74571359);
  }

  halve(first: v128, second: v128): v128 {
    return scale(add(this.late(first), this.early(second)), 0.5);
  }

  tidy(fresh: v128): void {
    tidy(this.even, fresh);
    tidy(this.odd, fresh);
  }
}

/** For the step between 1x and 2x. At 44.1 kHz it is flat to 20 kHz, and 104 dB down from 24.1 kHz. */
export class SteepHalfband {
  private evenFront: AllpassPair = new AllpassPair();
  private evenBack: AllpassPair = new AllpassPair();
  private oddFront: AllpassPair = new AllpassPair();
  private oddBack: AllpassPair = new AllpassPair();

  early(x: v128): v128 {
    return this.evenBack.tick(this.evenFront.tick(x, 0.037358376, 0.28130537), 0.58440755, 0.83455011);
  }

  late(x: v128): v128 {
    return this.oddBack.tick(this.oddFront.tick(x, 0.1393387, 0.43620995), 0.71701909, 0.94429212);
  }

  halve(first: v128, second: v128): v128 {
    return scale(add(this.late(first), this.early(second)), 0.5);
  }

  tidy(fresh: v128): void {
    tidy(this.evenFront, fresh);
    tidy(this.evenBack, fresh);
    tidy(this.oddFront, fresh);
    tidy(this.oddBack, fresh);
  }
}
