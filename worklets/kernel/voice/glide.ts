import { P } from '../generated/table';
import { choose, div, except, greater, lesser, mix, one, splat, square, sub, zero } from '../math/vector';
import { Clock } from './clock';
import { knob } from './patch';

/** The pitches of four notes, on their way from key to key. A glide takes the same time over any interval. */
export class Glide {
  private from: v128 = zero();
  private to: v128 = zero();
  /** From 1 down to 0. */
  private left: v128 = zero();
  private minSeconds: v128 = zero();

  /** In semitones. It slows as it arrives. */
  get pitch(): v128 {
    return mix(this.to, this.from, square(this.left));
  }

  jump(lanes: v128, pitch: f32): void {
    this.to = choose(lanes, splat(pitch), this.to);
    this.from = choose(lanes, this.to, this.from);
    this.left = except(lanes, this.left);
  }

  /** Sets out from wherever the lanes have got to. */
  aim(lanes: v128, pitch: f32, minSeconds: f32): void {
    this.from = choose(lanes, this.pitch, this.from);
    this.to = choose(lanes, splat(pitch), this.to);
    this.left = choose(lanes, one(), this.left);
    this.minSeconds = choose(lanes, splat(minSeconds), this.minSeconds);
  }

  /** Moves on by one block. */
  advance(): void {
    const seconds = greater(knob(P.pitchGlide), this.minSeconds);
    this.left = sub(this.left, lesser(div(splat(Clock.seconds), seconds), this.left));
  }
}
