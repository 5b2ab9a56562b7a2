/** The kernels leave this much memory free, from address 0, for the pool. */
export const POOL_BYTES = 4096;

const VECTOR_BYTES = 16;

/** A vector constant that starts a line of the text format. Those in globals do not, and must stay constant. */
const CONSTANT = /^( *)\(v128\.const i32x4 ([^)]+)\)/gm;

/**
 * Rewrites a module's text so that it loads its vector constants from memory. V8 builds each constant from
 * general registers at every use, inside loops too, which costs several instructions where a load costs one.
 */
export function poolConstants(text: string): string {
  const offsets = new Map<string, number>();
  const rewritten = text.replace(CONSTANT, (whole, indent: string, words: string) => {
    if (words.split(' ').every((word) => Number(word) === 0)) return whole;
    if (!offsets.has(words)) offsets.set(words, offsets.size * VECTOR_BYTES);
    return `${indent}(v128.load offset=${offsets.get(words)} (i32.const 0))`;
  });

  const pool = Uint32Array.from(
    [...offsets.keys()].flatMap((words) => words.split(' ')),
    Number,
  );
  if (pool.byteLength > POOL_BYTES)
    throw new Error(`The constants need ${pool.byteLength} bytes: raise POOL_BYTES.`);
  const escaped = Buffer.from(pool.buffer).toString('hex').replace(/../g, '\\$&');
  return rewritten.replace(/\)\s*$/, ` (data (i32.const 0) "${escaped}")\n)`);
}
