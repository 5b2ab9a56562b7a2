import { clamp } from '../common/math';
import { seededRandom } from '../common/random';

export type BitDepth = 16 | 24;

const HEADER_BYTES = 44;
const FORMAT_CHUNK_BYTES = 16;
const PCM = 1;
const CHANNELS = 2;
const DITHER_SEED = 1;

/** Builds a stereo PCM WAV file a block at a time, so that a long one needs no second copy in memory. */
export class WavWriter {
  frames = 0;
  private readonly blocks: Blob[] = [];
  private readonly random = seededRandom(DITHER_SEED);

  constructor(
    private readonly sampleRate: number,
    private readonly bits: BitDepth,
  ) {}

  add(left: Float32Array, right: Float32Array): void {
    const width = this.bits / 8;
    const bytes = new Uint8Array(left.length * CHANNELS * width);
    for (let index = 0, offset = 0; index < left.length * CHANNELS; index++) {
      const value = this.quantise((index % CHANNELS === 0 ? left : right)[index >> 1]);
      for (let byte = 0; byte < width; byte++) bytes[offset++] = value >> (8 * byte);
    }
    this.blocks.push(new Blob([bytes]));
    this.frames += left.length;
  }

  finish(): Blob {
    return new Blob([this.header(), ...this.blocks], { type: 'audio/wav' });
  }

  /** 16 bits get triangular dither, so that tails fade into hiss rather than grit. Silence stays silent. */
  private quantise(sample: number): number {
    const fullScale = 2 ** (this.bits - 1);
    const dither = this.bits === 16 && sample !== 0 ? this.random() - this.random() : 0;
    return clamp(Math.round(sample * fullScale + dither), -fullScale, fullScale - 1);
  }

  private header(): ArrayBuffer {
    const frameBytes = (CHANNELS * this.bits) / 8;
    const dataBytes = this.frames * frameBytes;
    const text = (letters: string): number[] => [...letters].map((letter) => letter.charCodeAt(0));
    const short = (value: number): number[] => [value & 0xff, (value >>> 8) & 0xff];
    const long = (value: number): number[] => [...short(value), ...short(value >>> 16)];
    return Uint8Array.from(
      [
        [text('RIFF'), long(HEADER_BYTES - 8 + dataBytes), text('WAVE')],
        [text('fmt '), long(FORMAT_CHUNK_BYTES), short(PCM), short(CHANNELS)],
        [long(this.sampleRate), long(this.sampleRate * frameBytes), short(frameBytes), short(this.bits)],
        [text('data'), long(dataBytes)],
      ].flat(2),
    ).buffer;
  }
}
