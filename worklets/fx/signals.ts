import {
  SIGNALS,
  type SignalName,
  type SignalsEvent,
  type SignalsOptions,
  type SpaceEffectName,
} from '../../src/fx/protocol';
import { FRAME_LENGTH, PANIC_SLOT } from '../../src/patch/control-frame';
import type { ParameterId } from '../../src/patch/parameters';

const GLIDE_SECONDS = 0.008;
/** A delay time bends the pitch while it moves, so it moves slowly. */
const TIME_GLIDE_SECONDS = 0.08;
const ARRIVED = 1e-7;
/** By this long after a panic, whatever feeds an effect has faded by 60 dB. */
const FADE_SECONDS = 0.06;

/** One output, which heads for its target in a straight line across each quantum. */
export class Glide {
  target = 0;
  value = 0;

  constructor(private readonly kept: number) {}

  write(samples: Float32Array): void {
    const start = this.value;
    const gap = (start - this.target) * this.kept;
    this.value = Math.abs(gap) < ARRIVED ? this.target : this.target + gap;
    const step = (this.value - start) / FRAME_LENGTH;
    for (let n = 0; n < FRAME_LENGTH; n++) samples[n] = start + step * (n + 1);
  }
}

/** Turns control frames into the signals for one of Tone's effects. */
export abstract class Signals<Effect extends SpaceEffectName = SpaceEffectName> {
  protected readonly to: Record<SignalName<Effect>, Glide>;
  private readonly glides: Glide[];
  protected readonly frame = new Float32Array(FRAME_LENGTH);
  private secondsSincePanic = Number.POSITIVE_INFINITY;

  constructor(
    protected readonly options: SignalsOptions,
    protected readonly sampleRate: number,
    private readonly report: (event: SignalsEvent) => void,
  ) {
    const keptFor = (name: string): number =>
      Math.exp(-FRAME_LENGTH / sampleRate / (name === 'time' ? TIME_GLIDE_SECONDS : GLIDE_SECONDS));
    const entries = SIGNALS[options.effect].map((name) => [name, new Glide(keptFor(name))] as const);
    this.to = Object.fromEntries(entries) as Record<SignalName<Effect>, Glide>;
    this.glides = entries.map(([, glide]) => glide);
  }

  /** Sets the targets. `presence` is 1 for an effect that is on, and 0 for one that is off. */
  protected abstract aim(presence: number): void;

  protected abstract readonly onSwitch: ParameterId;

  /** `position` counts the context's samples. */
  follow(frame: Float32Array, position: number): void {
    const wasOn = this.value(this.onSwitch);
    const isFirst = this.frame[PANIC_SLOT] === 0;
    const isPanic = !isFirst && frame[PANIC_SLOT] !== this.frame[PANIC_SLOT];
    this.frame.set(frame);
    this.secondsSincePanic = isPanic ? 0 : this.secondsSincePanic + FRAME_LENGTH / this.sampleRate;

    const presence = this.value(this.onSwitch);
    if (isFirst) {
      // An effect that joins a running sound has to fade in; one that is there from the start does not.
      this.aim(position === 0 ? presence : 0);
      for (const glide of this.glides) glide.value = glide.target;
    }
    this.aim(presence);

    if (this.value(this.onSwitch) !== wasOn) this.report(wasOn ? 'off' : 'on');
  }

  write(outputs: Float32Array[][]): void {
    for (let index = 0; index < this.glides.length; index++) this.glides[index].write(outputs[index][0]);
  }

  protected value(id: ParameterId): number {
    return this.frame[this.options.slots[id] as number];
  }

  /** Whether what now comes out of a delay line this long went in after the last panic. */
  protected isFlushed(seconds: number): boolean {
    return this.secondsSincePanic > seconds + FADE_SECONDS;
  }
}
