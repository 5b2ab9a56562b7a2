import { exp } from '../../math/functions';
import { Line } from '../../math/ramp';
import {
  add,
  flushTiny,
  magnitude,
  mul,
  mulAdd,
  offset,
  scale,
  signedBy,
  splat,
  square,
  sub,
  sumOfLanes,
  zero,
} from '../../math/vector';
import { BLOCK_FRAMES } from '../block';
import { sampleRate } from '../controls';
import { CHANNEL_BYTES, CHANNEL_COUNT, Channels, channelOf, SCATTER_SCALE, scatter } from './channels';
import { framesIn, Lines } from './lines';

/** The sound dies away in three bands, split here. */
const LOW_HZ: f32 = 900;
const HIGH_HZ: f32 = 4000;
/** At full damping, the middle and the top band die this many times faster than the low one. */
const MIDDLE_HASTE: f32 = 2;
const TOP_HASTE: f32 = 6;
/** The natural logarithm of −60 dB. */
const GONE: f32 = -3 * Mathf.LN10;

function pullAt(hertz: f32): v128 {
  return splat(1 - Mathf.exp((-2 * Mathf.PI * hertz) / sampleRate));
}

/** Takes from four lines, one in each lane, what the room would absorb over their lengths. */
class Absorber {
  private readonly lowPull: v128 = pullAt(LOW_HZ);
  private readonly highPull: v128 = pullAt(HIGH_HZ);
  // The gains of the whole signal and of its two lowpasses. They share a sign, so their sum bounds the filter.
  private readonly whole: Line = new Line();
  private readonly underHighGain: Line = new Line();
  private readonly underLowGain: Line = new Line();
  private underHigh: v128 = zero();
  private underLow: v128 = zero();

  constructor(
    private readonly seconds: v128,
    private readonly weights: v128,
  ) {}

  clear(): void {
    this.underLow = this.underHigh = zero();
  }

  /** Returns each line's power gain in the low band. */
  tune(decay: f32, damping: f32, fresh: v128): v128 {
    const loss = scale(this.seconds, GONE / decay);
    const low = exp(loss);
    const middle = exp(scale(loss, 1 + damping * (MIDDLE_HASTE - 1)));
    const top = exp(scale(loss, 1 + damping * (TOP_HASTE - 1)));
    this.whole.aim(mul(this.weights, top), BLOCK_FRAMES, fresh);
    this.underHighGain.aim(mul(this.weights, sub(middle, top)), BLOCK_FRAMES, fresh);
    this.underLowGain.aim(mul(this.weights, sub(low, middle)), BLOCK_FRAMES, fresh);
    return square(low);
  }

  /** Reads a block from each of four addresses, and writes four neighbouring channels. */
  run(a: usize, b: usize, c: usize, d: usize, target: usize): void {
    let underLow = this.underLow;
    let underHigh = this.underHigh;
    let steps = zero();
    for (let byte = 0; byte < CHANNEL_BYTES; byte += sizeof<f32>()) {
      const x = f32x4(load<f32>(a + byte), load<f32>(b + byte), load<f32>(c + byte), load<f32>(d + byte));
      steps = offset(steps, 1);
      underLow = mulAdd(sub(x, underLow), this.lowPull, underLow);
      underHigh = mulAdd(sub(x, underHigh), this.highPull, underHigh);
      const lows = add(
        mul(underLow, this.underLowGain.at(steps)),
        mul(underHigh, this.underHighGain.at(steps)),
      );
      const y = flushTiny(mulAdd(x, this.whole.at(steps), lows));
      v128.store32_lane(channelOf(target, 0) + byte, y, 0);
      v128.store32_lane(channelOf(target, 1) + byte, y, 1);
      v128.store32_lane(channelOf(target, 2) + byte, y, 2);
      v128.store32_lane(channelOf(target, 3) + byte, y, 3);
    }
    this.underLow = flushTiny(underLow);
    this.underHigh = flushTiny(underHigh);
  }
}

/** One step of the room: each line is read at its own delay, loses what that time costs, and is scattered. */
export class Taps {
  private readonly delays: StaticArray<i32> = new StaticArray<i32>(CHANNEL_COUNT);
  private readonly absorbers: StaticArray<Absorber> = new StaticArray<Absorber>(CHANNEL_COUNT / 4);

  /** A negative time inverts its line. `lateFrames` have gone by since the lines were written. */
  constructor(
    private readonly lines: Lines,
    milliseconds: StaticArray<f32>,
    lateFrames: i32 = 0,
  ) {
    for (let line = 0; line < CHANNEL_COUNT; line++)
      this.delays[line] = max(framesIn(abs(milliseconds[line])) - lateFrames, 0);
    for (let group = 0; group < this.absorbers.length; group++) {
      const times = v128.load(changetype<usize>(milliseconds) + group * sizeof<v128>());
      this.absorbers[group] = new Absorber(
        scale(magnitude(times), 0.001),
        signedBy(splat(SCATTER_SCALE), times),
      );
    }
  }

  clear(): void {
    for (let group = 0; group < this.absorbers.length; group++) this.absorbers[group].clear();
  }

  /** Call before each `read`. Returns the share of the low band's power that gets through. */
  tune(decay: f32, damping: f32, isFresh: bool): f32 {
    const fresh = i32x4.splat(-i32(isFresh));
    let powers = zero();
    for (let group = 0; group < this.absorbers.length; group++)
      powers = add(powers, this.absorbers[group].tune(decay, damping, fresh));
    return sumOfLanes(powers) / f32(CHANNEL_COUNT);
  }

  read(into: Channels): void {
    for (let line = 0; line < CHANNEL_COUNT; line += 4) {
      const target = channelOf(into, line);
      this.absorbers[line / 4].run(
        this.at(line),
        this.at(line + 1),
        this.at(line + 2),
        this.at(line + 3),
        target,
      );
    }
    scatter(into);
  }

  private at(line: i32): usize {
    return this.lines.delayed(line, this.delays[line]);
  }
}
