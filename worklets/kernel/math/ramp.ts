import { field, fieldCount, setField } from './fields';
import { add, choose, except, mulAdd, scale, sub, zero } from './vector';

/** Moves a set of coefficients in a straight line across each block. `T` has only vector fields. */
export class Ramp<T> {
  now: T = instantiate<T>();
  private moving: bool = false;
  private slope: T = instantiate<T>();
  private end: T = instantiate<T>();

  /** Heads for `target`, to arrive after `steps` calls of `step`. The `fresh` lanes jump there at once. */
  aim(target: T, steps: i32, fresh: v128): void {
    const share = <f32>1 / <f32>steps;
    let distances = zero();
    for (let index = 0; index < fieldCount<T>(); index++) {
      const end = field(target, index);
      // Starting from the last target, rather than from `now`, keeps rounding errors from adding up.
      const start = choose(fresh, end, field(this.end, index));
      setField(this.now, index, start);
      setField(this.end, index, end);
      setField(this.slope, index, scale(sub(end, start), share));
      distances = v128.or(distances, sub(end, start));
    }
    this.moving = v128.any_true(distances);
  }

  step(): void {
    if (!this.moving) return;
    const now = this.now;
    const slope = this.slope;
    for (let index = 0; index < fieldCount<T>(); index++) {
      setField(now, index, add(field(now, index), field(slope, index)));
    }
  }
}

/** One control on a straight line across each block, for loops that count their own steps. */
export class Line {
  start: v128 = zero();
  slope: v128 = zero();
  private end: v128 = zero();
  /** Whether it is anything but zero in this block. */
  isUsed: bool = false;

  aim(end: v128, steps: i32, fresh: v128 = zero()): void {
    this.start = choose(fresh, end, this.end);
    this.slope = scale(sub(end, this.start), <f32>1 / <f32>steps);
    this.end = end;
    this.isUsed = v128.any_true(v128.or(this.start, end));
  }

  /** Makes some lanes start the next block from zero. */
  clear(lanes: v128): void {
    this.end = except(lanes, this.end);
  }

  at(steps: v128): v128 {
    return mulAdd(this.slope, steps, this.start);
  }
}
