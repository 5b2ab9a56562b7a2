// Treats an object whose fields are all vectors as a row of them, so that each stage can name its
// state and still have it cleared, flushed and ramped by the same few lines.
import { except, flushTiny } from './vector';

export const VECTOR_BYTES = 16;

export function fieldCount<T>(): i32 {
  return <i32>offsetof<T>() / VECTOR_BYTES;
}

export function field<T>(fields: T, index: i32): v128 {
  return v128.load(changetype<usize>(fields) + index * VECTOR_BYTES);
}

export function setField<T>(fields: T, index: i32, value: v128): void {
  v128.store(changetype<usize>(fields) + index * VECTOR_BYTES, value);
}

/** Call once a block: clears the lanes in the `fresh` mask, and flushes the others before they turn denormal. */
export function tidy<T>(state: T, fresh: v128): void {
  for (let index = 0; index < fieldCount<T>(); index++) {
    setField(state, index, flushTiny(except(fresh, field(state, index))));
  }
}
