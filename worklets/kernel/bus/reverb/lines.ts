import { BLOCK_FRAMES } from '../block';
import { sampleRate } from '../controls';
import { CHANNEL_BYTES, CHANNEL_COUNT, Channels, channelOf } from './channels';

export function framesIn(milliseconds: f32): i32 {
  return i32(Mathf.round((milliseconds * sampleRate) / 1000));
}

/** A delay line for each channel. Each ring ends with a copy of its first block, so no read has to wrap. */
export class Lines {
  private readonly length: i32;
  private readonly ringBytes: i32;
  private readonly rings: usize;
  /** Where the newest block starts. */
  private head: i32 = 0;

  constructor(longestMilliseconds: f32) {
    const length = (framesIn(longestMilliseconds) / BLOCK_FRAMES + 2) * BLOCK_FRAMES;
    this.length = length;
    this.ringBytes = length * sizeof<f32>() + CHANNEL_BYTES;
    this.rings = heap.alloc(CHANNEL_COUNT * this.ringBytes);
  }

  clear(): void {
    memory.fill(this.rings, 0, CHANNEL_COUNT * this.ringBytes);
  }

  write(channels: Channels): void {
    this.head = (this.head + BLOCK_FRAMES) % this.length;
    for (let line = 0; line < CHANNEL_COUNT; line++) {
      const samples = channelOf(channels, line);
      memory.copy(this.address(line, this.head), samples, CHANNEL_BYTES);
      if (this.head === 0) memory.copy(this.address(line, this.length), samples, CHANNEL_BYTES);
    }
  }

  /** The address of one line's newest block, delayed by `delay` samples. */
  delayed(line: i32, delay: i32): usize {
    return this.address(line, (this.head + this.length - delay) % this.length);
  }

  private address(line: i32, position: i32): usize {
    return this.rings + line * this.ringBytes + position * sizeof<f32>();
  }
}
