// Arbitrary and damaged files, for readers that must give a result or a clear Error.
import fc from 'fast-check';
import { expect } from 'vitest';

/** Random bytes, and `sample` with some bytes overwritten, inserted or dropped, or its end cut off. */
export function anyBytes(sample) {
  const place = fc.nat(sample.length - 1);
  const splices = fc.array(fc.tuple(place, fc.nat(2), fc.uint8Array({ maxLength: 3 })), { maxLength: 4 });
  const damaged = splices.map((edits) => {
    const bytes = [...sample];
    for (const [at, dropped, added] of edits) bytes.splice(at, dropped, ...added);
    return Uint8Array.from(bytes);
  });
  const overwritten = fc
    .tuple(place, fc.nat(255))
    .map(([at, byte]) => Uint8Array.from(sample).with(at, byte));
  return fc.oneof(
    fc.uint8Array({ maxLength: 200 }),
    damaged,
    overwritten,
    place.map((end) => sample.slice(0, end)),
  );
}

/** The result of `read`, or undefined if it threw a plain Error whose message matches `clear`. */
export function resultOrRefusal(read, clear) {
  try {
    return read();
  } catch (error) {
    expect(error.constructor).toBe(Error);
    expect(error.message).toMatch(clear);
    return undefined;
  }
}
