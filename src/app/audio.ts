import { Context, type ToneAudioNode } from 'tone';
import type { Player } from '../voice/player';
import { createTelemetry, type Telemetry } from '../voice/telemetry';
import { Part } from './part';

export type AudioState = 'off' | 'starting' | 'running' | 'suspended' | 'failed';

/** The audio context and the instrument that plays in it. */
export class AudioPart extends Part {
  state: AudioState = 'off';
  context?: Context;
  synth?: ToneAudioNode & Player;
  analysers?: { left: AnalyserNode; right: AnalyserNode };
  hold = false;
  mpe = { lower: 0, upper: 0 };
  tuning?: ArrayLike<number>;
  readonly player: Player = {
    send: (data, source) => this.synth?.send(data, source),
    schedule: (events) => this.synth?.schedule(events),
    cancel: (source) => this.synth?.cancel(source),
    panic: () => this.synth?.panic(),
  };
  private readonly readings = createTelemetry();

  async ensureStarted(): Promise<void> {
    this.context ??= new Context();
    await this.context.resume();
    this.state = 'running';
    this.changed();
  }

  telemetry(): Telemetry {
    return this.readings;
  }

  setHold(hold: boolean): void {
    this.hold = hold;
    this.changed();
  }

  setTuning(frequencies: ArrayLike<number>): void {
    this.tuning = frequencies;
  }

  setMpe(lower: number, upper: number): void {
    this.mpe = { lower, upper };
    this.changed();
  }
}
