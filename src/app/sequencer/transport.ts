import type { BaseContext } from 'tone';
import { LOOK_AHEAD_SECONDS } from '../../arp/arpeggiator';
import { AudioClock } from '../../midi/clock/audio-clock';
import { TransportClock } from '../../sequencer/beat-clock';
import { nextTurn, type Order } from '../../sequencer/passes';
import { type Place, Playback } from '../../sequencer/playback';
import { TapTempo } from '../../sequencer/tap-tempo';
import { SOURCE, type TempoEvent } from '../../voice/player';
import { Part } from '../part';
import { ClockSync } from './clock-sync';
import { Outlets } from './outlets';

/** Time for the first events to reach the audio thread. */
export const START_DELAY_SECONDS = 0.05;

/** Starts and stops the song, and keeps the engine and the arpeggiator at its tempo, running or not. */
export class Transport extends Part {
  /** True from the moment play is asked for, even while audio is still starting. */
  playing = false;
  playback?: Playback;
  readonly clockIn = new ClockSync(this.studio);
  readonly order: Order = (previous) => {
    const { working, editor } = this.studio.sequencer;
    return nextTurn(working.song, editor.index, previous);
  };
  private readonly outlets = new Outlets(this.studio);
  private readonly taps = new TapTempo();
  private readonly speakers = new AudioClock(() => this.context?.rawContext);
  private context?: BaseContext;
  private clock?: TransportClock;
  private restingTempo?: number;
  /** Counts starts and stops, so that a start that had to wait for audio can tell if it is still wanted. */
  private request = 0;
  private readonly onTick = (): void => this.pump();

  override start(): void {
    const { audio, sequencer } = this.studio;
    this.clockIn.start();
    this.onDispose(() => this.clockIn.dispose());
    this.onDispose(audio.subscribe(() => this.attach()));
    for (const state of [sequencer.working, this.clockIn])
      this.onDispose(state.subscribe(() => this.retime()));
    this.onDispose(() => this.context?.off('tick', this.onTick));
    this.onDispose(() => this.stop());
  }

  get tempo(): number {
    return this.clockIn.tempo ?? this.studio.sequencer.working.song.tempo;
  }

  /** The audio time that is leaving the speakers, which is what a player sees and plays along to. */
  heardTime(): number {
    return Math.min(this.studio.sequencer.now(), this.speakers.toAudioTime(performance.now()));
  }

  /** The place that is being heard. */
  get place(): Place | undefined {
    return this.playback?.placeAt(this.heardTime());
  }

  /** Plays from the top, after `countInBeats` of metronome. */
  async play(countInBeats = 0): Promise<void> {
    const { audio, sequencer } = this.studio;
    sequencer.stop();
    const request = ++this.request;
    this.setPlaying(true);
    // A failure to start has been shown already.
    await audio.ensureStarted().catch(() => {});
    if (request !== this.request) return;
    if (audio.state === 'running')
      this.run({ time: sequencer.now() + START_DELAY_SECONDS, beat: -countInBeats, tempo: this.tempo });
    else this.setPlaying(false);
  }

  /** Starts so that `beat` falls at `time`, if audio is running. */
  run(start: Required<TempoEvent>): void {
    const { audio, sequencer } = this.studio;
    if (!this.clock || audio.state !== 'running') return;
    this.request++;
    sequencer.deck.stop();
    this.silence();
    this.playback = new Playback(this.clock, this.outlets, () => sequencer.working.song, this.order, start);
    this.setPlaying(true);
    this.playback.pump();
  }

  stop(): void {
    this.request++;
    if (!this.playing) return;
    this.silence();
    this.rest();
    this.setPlaying(false);
  }

  tap(): void {
    const tempo = this.taps.tap(performance.now() / 1000);
    if (tempo !== undefined) this.studio.sequencer.working.set('Tempo', { tempo });
  }

  /** Gives the engine and the arpeggiator the tempo to keep by themselves while nothing plays. */
  rest(delay = 0): void {
    const { audio, sequencer } = this.studio;
    if (!audio.synth) return;
    const [time, tempo] = [sequencer.now(), this.tempo];
    this.restingTempo = tempo;
    audio.player.schedule([{ time, tempo }]);
    sequencer.arp.follow({ time: time + delay, tempo });
  }

  private retime(): void {
    if (this.playback) {
      if (!this.clockIn.isLeading) this.playback.setTempo(this.tempo);
    } else if (this.tempo !== this.restingTempo && !this.studio.sequencer.deck.playing) {
      // Waiting out the look-ahead leaves the arpeggiator's queued steps as they are.
      this.rest(this.restingTempo === undefined ? 0 : LOOK_AHEAD_SECONDS);
    }
  }

  private silence(): void {
    this.studio.audio.player.cancel(SOURCE.sequencer);
    if (!this.playback) return;
    this.playback = undefined;
    this.clock?.stop();
    this.outlets.stop();
  }

  /** Tone's timer runs in a worker, so it keeps time in a hidden tab, where animation frames stop. */
  private attach(): void {
    const { context } = this.studio.audio;
    if (context !== this.context) {
      if (this.playback) this.stop();
      this.context?.off('tick', this.onTick);
      this.context = context?.on('tick', this.onTick);
      this.clock = context && new TransportClock(context);
      this.restingTempo = undefined;
    }
    this.retime();
  }

  private pump(): void {
    const { arp, deck, editor } = this.studio.sequencer;
    this.playback?.pump();
    deck.pump();
    arp.pump();
    editor.follow(this.place?.pass);
  }

  private setPlaying(playing: boolean): void {
    this.playing = playing;
    this.changed();
  }
}
