import type { ParameterValues } from '../../patch/parameters';
import type { SpaceEffectName } from '../protocol';
import { ChorusEffect } from './chorus';
import { DelayEffect } from './delay';
import type { Place, SpaceEffect } from './space-effect';

const EFFECTS = { chorus: ChorusEffect, delay: DelayEffect };

/** Long enough for an effect that has been switched off to fade out. */
const FADE_SECONDS = 0.5;
/** Keeps a looping pattern from rebuilding the effect at every pass. */
const LOCK_SECONDS = 10;

/** Builds one of Tone's effects when it is needed, and frees it after, so that it costs nothing while off. */
export class Slot {
  private effect?: SpaceEffect;
  private keptUntil = 0;
  /** At the last check. If so, it may still be fading. */
  private wasPlaying = false;
  private timer?: number;

  constructor(
    readonly name: SpaceEffectName,
    private readonly place: Place,
    private values: ParameterValues,
    private readonly onError: () => void,
  ) {
    this.update(values);
  }

  update(values: ParameterValues, time?: number): void {
    const wasOn = this.isOn;
    this.values = values;
    if (this.isOn) this.build();
    else if (wasOn) this.keepUntil((time ?? 0) + FADE_SECONDS);
  }

  /** A step will lock the effect's switch at `time`. */
  expectLock(time: number): void {
    this.build();
    this.keepUntil(time + LOCK_SECONDS);
  }

  dispose(): void {
    if (this.timer !== undefined) this.place.context.clearTimeout(this.timer);
    this.effect?.dispose();
    this.effect = undefined;
  }

  private get isOn(): boolean {
    return this.values[`${this.name}.on`];
  }

  private build(): void {
    if (this.effect) return;
    this.effect = new EFFECTS[this.name](this.place);
    this.effect.signals.onError = this.onError;
  }

  private keepUntil(time: number): void {
    const { context } = this.place;
    // Offline, the clock runs before the render does, so whatever is ever needed has to stay.
    if (context.isOffline) return;
    this.keptUntil = Math.max(this.keptUntil, time, context.currentTime + FADE_SECONDS);
    if (this.timer !== undefined) context.clearTimeout(this.timer);
    this.timer = context.setTimeout(() => this.freeIfUnused(), this.keptUntil - context.currentTime);
  }

  private freeIfUnused(): void {
    this.timer = undefined;
    if (this.isOn) return;
    if (this.wasPlaying || this.effect?.isPlaying) this.keepUntil(0);
    else this.dispose();
    this.wasPlaying = this.effect?.isPlaying ?? false;
  }
}
