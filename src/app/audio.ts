import { Context } from 'tone';
import { messageOf } from '../common/notices';
import { Instrument } from '../instrument';
import type { Player } from '../voice/player';
import type { Zones } from '../voice/protocol';
import { createTelemetry, type Telemetry } from '../voice/telemetry';
import { type Analysers, analyse } from './audio/analysers';
import { followSound } from './audio/follow-sound';
import { watchLoad } from './audio/overload';
import { WaitingPlayer } from './audio/waiting-player';
import { Part } from './part';

export type AudioState = 'off' | 'starting' | 'running' | 'suspended' | 'failed';

const TOPIC = 'audio';
/** A mouse may start audio as it goes down, but a finger only as it lifts. */
const GESTURES = ['pointerdown', 'pointerup', 'click', 'keydown'];
const NO_TELEMETRY = createTelemetry();

/** The audio context and the instrument that plays in it. */
export class AudioPart extends Part {
  state: AudioState = 'off';
  context?: Context;
  /** It stays the same object once it is there, even if its processors are restarted. */
  synth?: Instrument;
  analysers?: Analysers;
  hold = false;
  /** As last set, by hand or by a controller. */
  mpe: Zones = { lower: 0, upper: 0 };
  private tuning?: ArrayLike<number>;
  private building?: Promise<void>;
  private readonly waiting = new WaitingPlayer(() => this.wake());
  private isDisposed = false;
  /** Always safe to call, and never arpeggiates. */
  readonly player: Player = this.waiting;

  override start(): void {
    this.listen(this.studio.options.surface, GESTURES, () => this.wake(), { capture: true });
    this.listen(document, ['visibilitychange'], () => this.resume());
    this.onDispose(() => {
      this.isDisposed = true;
      this.synth?.dispose();
      this.context?.dispose();
    });
  }

  /** Resolves once sound can be heard. If audio cannot start, it tells the player why, and rejects. */
  async ensureStarted(): Promise<void> {
    this.building ??= this.build().catch((error: unknown) => {
      this.building = undefined;
      this.waiting.pause();
      this.setState('failed');
      this.report('Audio could not start.', error, () => this.ensureStarted());
      throw error;
    });
    // Safari allows this only while the gesture is being handled, so it cannot wait for the build.
    await Promise.all([this.context?.resume(), this.building]);
    this.followContext();
  }

  telemetry(): Telemetry {
    return this.synth?.telemetry() ?? NO_TELEMETRY;
  }

  setHold(hold: boolean): void {
    this.hold = hold;
    this.synth?.setHold(hold);
    this.changed();
  }

  /** Each key's frequency in Hz, with 0 for a silent key. */
  setTuning(frequencies: ArrayLike<number>): void {
    this.tuning = frequencies;
    this.synth?.setTuning(frequencies);
  }

  /** How many member channels each zone has, on every port. */
  setMpe(lower: number, upper: number): void {
    this.mpe = { lower, upper };
    this.synth?.setZones(this.mpe);
    this.changed();
  }

  private wake(): void {
    if (this.isDisposed || this.state === 'running') return;
    // Whatever went wrong is already showing, with a way to try again.
    if (this.state === 'failed') this.waiting.pause();
    else this.ensureStarted().catch(() => {});
  }

  /** A browser that wants a gesture first refuses or waits, and the next gesture tries again. */
  private resume(): void {
    if (this.state === 'suspended') this.context?.resume().catch(() => {});
  }

  private async build(): Promise<void> {
    const { sound, settings, notices } = this.studio;
    this.context ??= new Context().on('statechange', () => this.followContext());
    this.setState('starting');
    const { preset } = sound;
    const synth = await Instrument.create(this.context, preset, settings.values.quality);
    if (this.isDisposed) {
      synth.dispose();
      return;
    }
    notices.dismiss(TOPIC);
    this.synth = synth.toDestination();
    this.analysers = analyse(synth);
    this.onDispose(followSound(sound, synth, preset));
    this.configure(synth);
    this.hear(synth);
    this.onDispose(watchLoad(this.studio, synth));
    this.waiting.attach(synth);
    this.followContext();
  }

  private configure(synth: Instrument): void {
    const { settings } = this.studio;
    if (this.tuning) synth.setTuning(this.tuning);
    synth.setHold(this.hold);
    synth.setZones(this.mpe);
    const apply = (): void => {
      synth.setQuality(settings.values.quality);
      synth.setVoiceCap(settings.values.maxVoices);
    };
    this.onDispose(settings.follow(({ quality, maxVoices }) => [quality, maxVoices], apply));
  }

  private hear(synth: Instrument): void {
    synth.voices.onZones = (lower, upper) => {
      this.mpe = { lower, upper };
      this.changed();
    };
    synth.onRestart = () => {
      synth.setZones(this.mpe);
      const text = 'The sound engine stopped, and has been restarted with the same sound.';
      this.studio.notices.show({ kind: 'info', topic: TOPIC, text });
    };
    synth.onFailure = (error) =>
      this.report('The sound engine keeps stopping. Choose another sound, then try again.', error, () =>
        synth.restart(),
      );
  }

  /** Anything but running counts as suspended: Safari also reports `interrupted`. */
  private followContext(): void {
    if (!this.synth || this.isDisposed) return;
    const state = this.context?.state === 'running' ? 'running' : 'suspended';
    if (state === this.state) return;
    if (state === 'running') this.waiting.resume(this.synth.immediate());
    else this.waiting.pause();
    this.setState(state);
    this.resume();
  }

  private report(what: string, error: unknown, retry: () => Promise<void>): void {
    // A retry that fails shows this notice again.
    const actions = [{ label: 'Try again', run: () => void retry().catch(() => {}) }];
    this.studio.notices.show({ kind: 'error', topic: TOPIC, text: `${what} ${messageOf(error)}`, actions });
  }

  private setState(state: AudioState): void {
    this.state = state;
    this.changed();
  }
}
