// A feedback delay network of 16 lines, behind two steps of diffusion.
//
//   in → first → second → (+) → tank lines → out
//                          └── loop ──┘
//
// Without losses, its response would be noise of a steady level. Every delay takes off what the room absorbs in
// that time, so every path of one length is as loud as any other, and the noise falls exactly as asked.
import { Frames, joinFrames, splitFrames } from '../../stereo/frames';
import { BLOCK_FRAMES } from '../block';
import { addChannels, allocateChannels, CHANNEL_COUNT, Channels, channelOf } from './channels';
import { Lines } from './lines';
import { Taps } from './taps';

// In milliseconds, with each line's polarity. Each row is spread evenly over its range, and was picked from
// random draws for a level envelope, an even spectrum and unrelated sides.
/** The two steps turn a click into 256 echoes, which thicken behind a note's attack. */
const FIRST: StaticArray<f32> = [
  -5.11, -2.86, -1.42, 4.51, -0.57, -5.33, -3.74, 3.43, 2.5, -6.86, -1.11, 4.19, -0.07, -1.96, -6.46, 6.03,
];
const SECOND: StaticArray<f32> = [
  -1.48, 9.88, -15.71, -0.92, 14.74, 12.52, 3.16, 9.17, 3.98, 13.76, -5.3, -7.64, 11.3, 17.53, 18.12, -6.48,
];
/** 1.5 s in all, which gives 1.5 resonances in each hertz. Few resonances would ring like metal. */
const LOOP: StaticArray<f32> = [
  -80.58, -87.17, 55.08, 118.11, -68.13, 92.66, 124.78, 110.43, -135.01, 97.6, -140.88, 48.1, -130.58, 103.14,
  62.42, 73.41,
];
/** These thin out as the loop's first echoes come in, so the sum is level from the start. */
const OUT: StaticArray<f32> = [
  80.54, -37.58, 31.69, 56.31, 1.76, 121.8, 99.48, 8.31, -19.66, 45.17, -70.51, -88.2, 27, 14.77, 66.57,
  50.03,
];

export class Room {
  private readonly entry: Lines = new Lines(7);
  private readonly diffuser: Lines = new Lines(19);
  private readonly tank: Lines = new Lines(141);
  private readonly first: Taps = new Taps(this.entry, FIRST);
  private readonly second: Taps = new Taps(this.diffuser, SECOND);
  private readonly loop: Taps = new Taps(this.tank, LOOP, BLOCK_FRAMES);
  private readonly out: Taps = new Taps(this.tank, OUT);
  private readonly channels: Channels = allocateChannels();
  private readonly returning: Channels = allocateChannels();
  private isFresh: bool = true;

  clear(): void {
    this.entry.clear();
    this.diffuser.clear();
    this.tank.clear();
    this.first.clear();
    this.second.clear();
    this.loop.clear();
    this.out.clear();
    this.isFresh = true;
  }

  /** Call before each block. Returns the gain with which the room passes the low band. */
  tune(decay: f32, damping: f32): f32 {
    const first = this.first.tune(decay, damping, this.isFresh);
    const second = this.second.tune(decay, damping, this.isFresh);
    const loop = this.loop.tune(decay, damping, this.isFresh);
    const out = this.out.tune(decay, damping, this.isFresh);
    this.isFresh = false;
    return Mathf.sqrt((first * second * out) / (1 - loop));
  }

  /** Replaces a block with the room's answer to it. */
  process(frames: Frames): void {
    const channels = this.channels;
    for (let pair = 0; pair < CHANNEL_COUNT; pair += 2)
      splitFrames(frames, channelOf(channels, pair), channelOf(channels, pair + 1), BLOCK_FRAMES);
    this.entry.write(channels);
    this.first.read(channels);
    this.diffuser.write(channels);
    this.second.read(channels);
    this.loop.read(this.returning);
    addChannels(channels, this.returning);
    this.tank.write(channels);
    this.out.read(channels);
    joinFrames(frames, channelOf(channels, 0), channelOf(channels, 1), BLOCK_FRAMES);
  }
}
