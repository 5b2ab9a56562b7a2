// A block of the room's 16 channels. Each channel's samples lie together.
import { add, sub } from '../../math/vector';
import { BLOCK_FRAMES } from '../block';

/** The address of a block of every channel. */
export type Channels = usize;

export const CHANNEL_COUNT = 16;
export const CHANNEL_BYTES = BLOCK_FRAMES * sizeof<f32>();
/** What `scatter` leaves out of an orthogonal matrix: 1/√16. */
export const SCATTER_SCALE: f32 = 0.25;

export function allocateChannels(): Channels {
  return heap.alloc(CHANNEL_COUNT * CHANNEL_BYTES);
}

export function channelOf(channels: Channels, index: i32): usize {
  return channels + index * CHANNEL_BYTES;
}

export function addChannels(sum: Channels, more: Channels): void {
  for (let byte = 0; byte < CHANNEL_COUNT * CHANNEL_BYTES; byte += sizeof<v128>())
    v128.store(sum + byte, add(v128.load(sum + byte), v128.load(more + byte)));
}

/** Spreads every channel over all the others, by the Hadamard matrix H₁₆ = H₄ ⊗ H₄. */
export function scatter(channels: Channels): void {
  for (let row = 0; row < 4; row++) mixFour(channelOf(channels, 4 * row), CHANNEL_BYTES);
  for (let column = 0; column < 4; column++) mixFour(channelOf(channels, column), 4 * CHANNEL_BYTES);
}

function mixFour(first: usize, stride: i32): void {
  for (let at = first; at < first + CHANNEL_BYTES; at += sizeof<v128>()) {
    const a = v128.load(at);
    const b = v128.load(at + stride);
    const c = v128.load(at + 2 * stride);
    const d = v128.load(at + 3 * stride);
    v128.store(at, add(add(a, b), add(c, d)));
    v128.store(at + stride, add(sub(a, b), sub(c, d)));
    v128.store(at + 2 * stride, sub(add(a, b), add(c, d)));
    v128.store(at + 3 * stride, sub(sub(a, b), sub(c, d)));
  }
}
