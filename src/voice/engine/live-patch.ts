import type { ParameterValues } from '../../patch/parameters';
import type { VoiceKernel } from '../kernel';
import type { Layout } from '../layout';

/** The patch as it sounds now: each parameter's own value, unless a step has locked it to another. */
export class LivePatch {
  /** The player's ceiling on polyphony, whatever the patch asks for. */
  voiceCap = Number.POSITIVE_INFINITY;
  private readonly own: Float64Array;
  private readonly locks: Float64Array;
  private readonly values: Float64Array;

  /** It has no values until a whole patch has been set, which a score therefore starts with. */
  constructor(
    private readonly kernel: VoiceKernel,
    readonly layout: Layout,
  ) {
    this.own = new Float64Array(layout.parameterCount).fill(Number.NaN);
    this.locks = this.own.slice();
    this.values = this.own.slice();
  }

  get mode(): ParameterValues['voice.mode'] {
    const { index, options } = this.layout.mode;
    return options[this.values[index]];
  }

  get priority(): ParameterValues['voice.priority'] {
    const { index, options } = this.layout.priority;
    return options[this.values[index]];
  }

  get voiceLimit(): number {
    return Math.min(this.values[this.layout.polyphony], this.voiceCap);
  }

  get bendRange(): number {
    return this.values[this.layout.bendRange];
  }

  /** Whether the parameter decides how notes are played, rather than how a voice sounds. */
  shapesPlaying(index: number): boolean {
    const { mode, priority, polyphony, bendRange } = this.layout;
    return index === mode.index || index === priority.index || index === polyphony || index === bendRange;
  }

  set(index: number, value: number): void {
    this.own[index] = value;
    this.apply(index);
  }

  /** NaN ends the lock. */
  lock(index: number, value: number): void {
    this.locks[index] = value;
    this.apply(index);
  }

  unlockAll(): void {
    for (let index = 0; index < this.locks.length; index++) this.lock(index, Number.NaN);
  }

  private apply(index: number): void {
    const value = Number.isNaN(this.locks[index]) ? this.own[index] : this.locks[index];
    if (value === this.values[index]) return;
    this.values[index] = value;
    this.kernel.setParameter(index, value);
  }
}
