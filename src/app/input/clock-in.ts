import { Observable } from '../../common/observable';
import type { AudioClock } from '../../midi/clock/audio-clock';
import { CLOCK_SILENCE_SECONDS, type ClockEvent, ClockFollower } from '../../midi/clock/follower';
import type { Message } from '../../voice/message';

/** Listens to one port's clock at a time, since two sets of pulses would double the tempo. */
export class ClockIn extends Observable {
  /**
   * The tempo of the pulses now arriving, if any are, to a tenth of a BPM. Subscribers hear of its
   * changes.
   */
  tempo: number | undefined;
  private readonly bySource = new Map<number, ClockFollower>();
  private leader: number | undefined;
  private last: ClockEvent | undefined;
  private watchdog: ReturnType<typeof setTimeout> | undefined;
  private readonly hearers = new Set<(event: ClockEvent) => void>();

  constructor(private readonly clock: AudioClock) {
    super();
  }

  /** Calls `listener` with each event, in audio time, until the returned function is called. */
  listen(listener: (event: ClockEvent) => void): () => void {
    this.hearers.add(listener);
    return () => this.hearers.delete(listener);
  }

  receive(data: Message, source: number, timestamp: number): void {
    const follower = this.bySource.get(source) ?? new ClockFollower();
    this.bySource.set(source, follower);
    const event = follower.receive(data, timestamp / 1000);
    if (!event) return;
    // Many keyboards send pulses all the time, so a port that starts a song takes the lead from them.
    if (this.leader === undefined || (!this.running && event.type !== 'tempo')) this.leader = source;
    if (source !== this.leader) return;
    this.expectMore();
    // The sender may have been running all along: unheard, or with a break in its pulses.
    this.emit(event.type === 'pulse' && !this.running ? { ...event, type: 'start' } : event);
  }

  /** Forgets the clock of `source`, and stops the song if it was leading. */
  release(source: number): void {
    if (source === this.leader) this.fallSilent();
    this.bySource.delete(source);
  }

  private get running(): boolean {
    return this.last?.type === 'start' || this.last?.type === 'pulse';
  }

  private expectMore(): void {
    clearTimeout(this.watchdog);
    // After a stall of the main thread the timer may run before the pulses that have queued, so
    // it waits twice.
    const halfMs = (1000 * CLOCK_SILENCE_SECONDS) / 2;
    this.watchdog = setTimeout(() => {
      this.watchdog = setTimeout(() => this.fallSilent(), halfMs);
    }, halfMs);
  }

  private fallSilent(): void {
    clearTimeout(this.watchdog);
    this.leader = undefined;
    if (this.last && this.running) this.emit({ ...this.last, type: 'stop', time: performance.now() / 1000 });
    this.showTempo(undefined);
  }

  private showTempo(tempo: number | undefined): void {
    if (tempo === this.tempo) return;
    this.tempo = tempo;
    this.changed();
  }

  private emit(event: ClockEvent): void {
    this.showTempo(event.tempo && Number(event.tempo.toFixed(1)));
    this.last = event;
    const heard = { ...event, time: this.clock.toAudioTime(1000 * event.time) };
    for (const listener of this.hearers) listener(heard);
  }
}
