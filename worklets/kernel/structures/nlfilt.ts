// Dobson and ffitch's filter (Holopainen, "Nonlinear Filters", equation 7):
//
//   y = x + a·y[n−1] + b·y[n−2] + d·y[n−delay]² − c
//
// Nothing in the loop is clipped. Once y passes `limit` it has run away, so the filter starts again
// from rest, while the output slides over from its last value.
import {
  add,
  below,
  flushTiny,
  magnitude,
  mix,
  offset,
  scale,
  splat,
  square,
  sub,
  zero,
} from '../math/vector';
import { History } from '../stereo/history';

export const MAX_NLFILT_DELAY = 4096;

/** Beyond d·y = 2, the square outgrows y for any c that has a bounded orbit. This leaves a margin. */
const ESCAPE: f64 = 4;
const HIGHEST_LIMIT: f64 = 32;

export class Nlfilt {
  /** In samples, from 1. */
  delay: f32 = 1;
  c: f32 = 0;
  /** Where y starts, and restarts. */
  rest: f32 = 0;
  limit: f32 = 0;
  /** How much of the slide after a restart is left with each sample. */
  slideDecay: f32 = 0.995;
  /** Set at each restart. */
  hasRunAway: bool = false;

  // The linear part is carried as y and its slope, which stays accurate with poles close to 1.
  private loss: f32 = 0;
  private inertia: f32 = 0;
  private d: f32 = 0;
  private y: v128 = zero();
  private slope: v128 = zero();
  private readonly outputs: History;
  /** Samples since the last start. Older outputs count as `rest`. */
  private age: f32 = 0;
  private output: v128 = zero();
  private held: v128 = zero();
  private slide: f32 = 0;

  constructor(longestDelay: i32 = MAX_NLFILT_DELAY) {
    this.outputs = new History(longestDelay);
  }

  /** Also sets a `limit` that suits these coefficients. */
  configure(a: f64, b: f64, d: f64, c: f64): void {
    this.loss = f32(1 - a - b);
    this.inertia = f32(-b);
    this.d = f32(d);
    this.c = f32(c);
    const isLinearPartStable = abs(b) < 1 && abs(a) < 1 - b;
    this.limit = f32(isLinearPartStable ? min(ESCAPE / abs(d), HIGHEST_LIMIT) : ESCAPE);
  }

  reset(): void {
    this.restart();
    this.output = this.y;
    this.slide = 0;
  }

  /** Every lane restarts when one runs away. */
  next(x: v128): v128 {
    const delayed = this.age >= this.delay ? this.outputs.at(this.delay - 1) : splat(this.rest);
    const push = offset(add(x, scale(square(delayed), this.d)), -this.c);
    this.slope = flushTiny(add(sub(push, scale(this.y, this.loss)), scale(this.slope, this.inertia)));
    this.y = flushTiny(add(this.y, this.slope));
    this.age++;
    if (!i32x4.all_true(below(magnitude(this.y), splat(this.limit)))) this.recover();
    this.outputs.push(this.y);

    this.output = mix(this.y, this.held, splat(this.slide));
    this.slide = this.slide > f32.EPSILON ? this.slide * this.slideDecay : 0;
    return this.output;
  }

  private recover(): void {
    this.restart();
    this.held = this.output;
    this.slide = this.slideDecay;
    this.hasRunAway = true;
  }

  private restart(): void {
    this.y = splat(this.rest);
    this.slope = zero();
    this.age = 0;
  }
}
