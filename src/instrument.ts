import { type BaseContext, Gain, ToneAudioNode } from 'tone';
import { Bus } from './fx/bus';
import type { Route } from './patch/modulation';
import type { ParameterValues } from './patch/parameters';
import { type Patch, valuesOf } from './patch/preset';
import { OVERSAMPLING, type Quality } from './patch/quality';
import { EVERYONE, OP } from './voice/commands';
import { eventCommand, patchCommands, routeCommands, tuningCommands, valueCommands } from './voice/encode';
import type { PlayEvent, Player } from './voice/player';
import type { Zones } from './voice/protocol';
import type { Telemetry } from './voice/telemetry';
import { VoiceNode } from './voice/voice-node';

/** A processor that dies this often within this time will not be mended by another restart. */
const MAX_RESTARTS = 3;
const RESTART_WINDOW_SECONDS = 10;

/**
 * The voices and the bus as one Tone node, which the app, `CreaseSynth` and `render` all play. It takes
 * checked input, and does not arpeggiate. Times are on the audio clock; without one, a change is made now.
 */
export class Instrument extends ToneAudioNode implements Player {
  readonly name = 'Instrument';
  readonly input = undefined;
  readonly output = new Gain({ context: this.context });
  /** A processor died and has been replaced. The sound is the same, but held notes have ended. */
  onRestart?: () => void;
  /** A processor died for good: offline, or too often. */
  onFailure?: (error: Error) => void;
  private deaths: number[] = [];

  private constructor(
    context: BaseContext,
    readonly voices: VoiceNode,
    private bus: Bus,
    public values: Readonly<ParameterValues>,
    private quality: Quality,
  ) {
    super({ context });
    voices.onError = (error) => this.recover(error, () => voices.start());
    this.attach(bus);
  }

  static async create(context: BaseContext, patch: Patch, quality: Quality): Promise<Instrument> {
    const values = valuesOf(patch);
    const [voices, bus] = await Promise.all([
      VoiceNode.create(context, OVERSAMPLING[quality]),
      Bus.create(context, values, quality),
    ]);
    const instrument = new Instrument(context, voices, bus, values, quality);
    voices.send(patchCommands(voices.frameOf(0), values, patch.routes));
    if (context.isOffline) instrument.joinRender();
    else voices.start();
    return instrument;
  }

  send(data: ArrayLike<number>, source: number): void {
    this.schedule([{ time: this.context.isOffline ? this.immediate() : 0, data, source }]);
  }

  schedule(events: readonly PlayEvent[]): void {
    const { sampleRate } = this.context;
    for (const event of events) if ('lock' in event) this.bus.expectLock(event.lock, event.time);
    this.voices.send(events.map((event) => eventCommand(event, sampleRate)));
  }

  cancel(source: number): void {
    this.voices.cancel(source);
  }

  panic(): void {
    this.voices.cancel(EVERYONE);
  }

  change(changes: Partial<ParameterValues>, time?: number): void {
    this.voices.send(valueCommands(this.voices.frameOf(time), changes));
    this.updateBus({ ...this.values, ...changes }, time);
  }

  setRoutes(routes: readonly Route[]): void {
    this.voices.send(routeCommands(this.voices.frameOf(), routes));
  }

  load(patch: Patch, time?: number): void {
    const values = valuesOf(patch);
    this.voices.send(patchCommands(this.voices.frameOf(time), values, patch.routes));
    this.updateBus(values, time);
  }

  setQuality(quality: Quality): void {
    if (quality === this.quality) return;
    this.quality = quality;
    this.voices.setOversampling(OVERSAMPLING[quality]);
    this.bus.setQuality(quality);
  }

  /** Each key's frequency in Hz, with 0 for a silent key. */
  setTuning(frequencies: ArrayLike<number>): void {
    this.voices.send(tuningCommands(this.voices.frameOf(), frequencies));
  }

  setHold(hold: boolean): void {
    this.voices.configure(OP.hold, Number(hold));
  }

  /** For every port. */
  setZones({ lower, upper }: Zones): void {
    this.voices.configure(OP.zones, lower, upper);
  }

  setVoiceCap(voices: number): void {
    this.voices.configure(OP.voiceCap, voices);
  }

  telemetry(): Telemetry {
    return this.voices.telemetry();
  }

  /** How far the limiter is turning the sound down. */
  gainReductionDb(): number {
    return this.bus.gainReductionDb();
  }

  /** Replaces every processor, as a last resort after `onFailure`. */
  async restart(): Promise<void> {
    this.deaths = [];
    this.voices.start();
    await this.replaceBus();
    this.onRestart?.();
  }

  override dispose(): this {
    if (this.disposed) return this;
    this.voices.dispose();
    this.bus.dispose();
    return super.dispose();
  }

  private updateBus(values: ParameterValues, time: number | undefined): void {
    this.values = values;
    this.bus.update(values, time ?? (this.context.isOffline ? this.immediate() : undefined));
  }

  /**
   * Tone runs an offline context's whole clock, and so every Transport callback, and then starts to render
   * in the same breath. It has no hook in between, so this puts one on the context's own `startRendering`.
   */
  private joinRender(): void {
    const offline = this.context.rawContext as OfflineAudioContext;
    const startRendering = offline.startRendering.bind(offline);
    offline.startRendering = async () => {
      if (!this.disposed) this.voices.start();
      // The context can never play again, and few programs dispose of what they made offline.
      return startRendering().finally(() => this.dispose());
    };
  }

  private attach(bus: Bus): void {
    this.bus = bus;
    bus.connect(this.output);
    bus.onProcessorError = () => {
      bus.onProcessorError = undefined;
      this.recover(new Error('An audio processor of the effects stopped.'), () => this.replaceBus());
    };
    this.voices.route(bus.input, bus.control);
  }

  private async replaceBus(): Promise<void> {
    const bus = await Bus.create(this.context, this.values, this.quality);
    if (this.disposed) {
      bus.dispose();
      return;
    }
    this.bus.dispose();
    // The sound may have been edited in the meantime.
    bus.update(this.values);
    bus.setQuality(this.quality);
    this.attach(bus);
  }

  private async recover(cause: Error, restart: () => Promise<void> | void): Promise<void> {
    const now = this.immediate();
    this.deaths = [...this.deaths.filter((time) => now - time < RESTART_WINDOW_SECONDS), now];
    try {
      if (this.context.isOffline || this.deaths.length > MAX_RESTARTS) throw cause;
      await restart();
      this.onRestart?.();
    } catch (error) {
      this.onFailure?.(error instanceof Error ? error : cause);
    }
  }
}
