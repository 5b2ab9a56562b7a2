import { mulAdd, scale, splat } from '../math/vector';

/** A value that moves in a straight line across each block. Its first value holds from the start. */
export class Ramp {
  private start: f32 = 0;
  private rise: f32 = 0;
  private end: f32 = NaN;

  /** Sets where the coming block ends. */
  moveTo(value: f32): void {
    this.start = isNaN(this.end) ? value : this.end;
    this.rise = value - this.start;
    this.end = value;
  }

  /** Makes the next value a first value again. */
  forget(): void {
    this.end = NaN;
  }

  /** `progress` runs from 0 to 1 across the block. */
  at(progress: v128): v128 {
    return mulAdd(splat(this.rise), progress, splat(this.start));
  }

  valueAt(progress: f32): f32 {
    return this.rise * progress + this.start;
  }
}

/** The progress at the first pair of a block of `count` frames. */
export function firstProgress(count: i32): v128 {
  return scale(f32x4(1, 1, 2, 2), 1 / f32(count));
}

/** How much progress each pair adds. */
export function pairProgress(count: i32): v128 {
  return splat(2 / f32(count));
}
