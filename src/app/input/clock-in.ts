import { Observable } from '../../common/observable';
import type { AudioClock } from '../../midi/clock/audio-clock';
import { CLOCK_SILENCE_SECONDS, type ClockEvent, ClockFollower } from '../../midi/clock/follower';
import { type Message, STATUS } from '../../midi/message';

/** Listens to one port's clock at a time, since two sets of pulses would double the tempo. */
export class ClockIn extends Observable {
  /** The tempo of the pulses now arriving, if any are, to a tenth of a BPM. Subscribers hear of its changes. */
  tempo: number | undefined;
  private follower = new ClockFollower();
  private leader: number | undefined;
  private running = false;
  private watchdog: ReturnType<typeof setTimeout> | undefined;
  private readonly followers = new Set<(event: ClockEvent) => void>();

  constructor(private readonly clock: AudioClock) {
    super();
  }

  /** Calls `listener` with each event, in audio time, until the returned function is called. */
  listen(listener: (event: ClockEvent) => void): () => void {
    this.followers.add(listener);
    return () => this.followers.delete(listener);
  }

  receive(data: Message, source: number, timestamp: number): void {
    const cues = data[0] === STATUS.start || data[0] === STATUS.continue || data[0] === STATUS.songPosition;
    const idle = this.watchdog === undefined;
    // Many keyboards send pulses all the time, so whichever port starts a song takes the lead from them.
    if (source !== this.leader && (cues || (idle && data[0] === STATUS.clock)) && !this.running) {
      this.leader = source;
      this.follower = new ClockFollower();
    }
    if (source !== this.leader) return;
    if (cues || data[0] === STATUS.clock) this.expectMore();
    this.emit(this.follower.receive(data, timestamp / 1000));
  }

  /** Stops following `source`, or any source. */
  release(source = this.leader): void {
    if (source !== this.leader) return;
    this.fallSilent();
    this.leader = undefined;
  }

  private expectMore(): void {
    clearTimeout(this.watchdog);
    // After a stall of the main thread the timer may run before the pulses that have queued, so it waits twice.
    const halfMs = (1000 * CLOCK_SILENCE_SECONDS) / 2;
    this.watchdog = setTimeout(() => {
      this.watchdog = setTimeout(() => this.fallSilent(), halfMs);
    }, halfMs);
  }

  private fallSilent(): void {
    clearTimeout(this.watchdog);
    this.watchdog = undefined;
    if (this.running) this.emit(this.follower.receive([STATUS.stop], performance.now() / 1000));
    this.showTempo(undefined);
  }

  private showTempo(tempo: number | undefined): void {
    if (tempo === this.tempo) return;
    this.tempo = tempo;
    this.changed();
  }

  private emit(event: ClockEvent | undefined): void {
    if (!event) return;
    this.showTempo(event.tempo && Number(event.tempo.toFixed(1)));
    this.running = event.type === 'start' || event.type === 'pulse';
    const heard = { ...event, time: this.clock.toAudioTime(1000 * event.time) };
    for (const listener of this.followers) listener(heard);
  }
}
