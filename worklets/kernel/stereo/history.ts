import { mix, splat } from '../math/vector';

const VECTOR_BYTES = 16;
const TWO_TO_THE_23: f32 = 8388608;

/** The latest values of a signal, in a ring. It starts as zeros. */
export class History {
  private readonly values: usize;
  private readonly mask: i32;
  private newest: i32 = 0;

  constructor(longestDelay: i32) {
    const size = 1 << (32 - clz(longestDelay + 1));
    this.mask = size - 1;
    this.values = heap.alloc(size * VECTOR_BYTES);
  }

  clear(): void {
    memory.fill(this.values, 0, (this.mask + 1) * VECTOR_BYTES);
  }

  push(x: v128): void {
    this.newest = (this.newest + 1) & this.mask;
    v128.store(this.values + this.newest * VECTOR_BYTES, x);
  }

  /** The value `delay` samples before the newest, on a straight line between whole delays. */
  @inline
  at(delay: f32): v128 {
    const whole = floor(delay);
    // Adding 2²³ leaves a whole number in the low bits, which is quicker than a checked conversion.
    const index = this.newest - reinterpret<i32>(whole + TWO_TO_THE_23);
    return mix(this.entry(index), this.entry(index - 1), splat(delay - whole));
  }

  @inline
  private entry(index: i32): v128 {
    return v128.load(this.values + (index & this.mask) * VECTOR_BYTES);
  }
}
