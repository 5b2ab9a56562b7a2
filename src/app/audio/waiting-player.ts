import { addressOf, isNoteOff, isNoteOn } from '../../voice/message';
import { type PlayEvent, type Player, SOURCE } from '../../voice/player';

/** After a pause, a note that began longer ago than this would come as a surprise. */
const MAX_TAP_AGE_SECONDS = 3;
/** Time for the replayed notes to reach the audio thread before they are due. */
const REPLAY_LEAD_SECONDS = 0.03;

interface Tap {
  source: number;
  noteOn: number[];
  start: number;
  end?: number;
}

/**
 * A player that is safe to call before there is any audio. It keeps the calls until there is an
 * instrument, and plays again any note that began and ended while nothing could be heard.
 */
export class WaitingPlayer implements Player {
  private target?: Player;
  private calls: ((player: Player) => void)[] = [];
  /** Undefined while audio runs. */
  private taps: Tap[] | undefined = [];
  /** Until then the player is waiting for the first sound, however long the device takes to make it. */
  private hasPaused = false;

  /** `wake` is called for each message that comes while audio is not running. */
  constructor(
    private readonly wake: () => void,
    private readonly clock: () => number = () => performance.now() / 1000,
  ) {}

  send(data: ArrayLike<number>, source: number): void {
    const bytes = Array.from(data);
    this.forward((player) => player.send(bytes, source));
    if (!this.taps) return;
    this.noteTap(this.taps, bytes, source);
    this.wake();
  }

  schedule(events: readonly PlayEvent[]): void {
    this.forward((player) => player.schedule(events));
  }

  cancel(source: number): void {
    this.forward((player) => player.cancel(source));
  }

  panic(): void {
    this.taps &&= [];
    this.forward((player) => player.panic());
  }

  /** From now on calls go to `target`, starting with those that were kept. */
  attach(target: Player): void {
    this.target = target;
    for (const call of this.calls.splice(0)) call(target);
  }

  /** Audio has stopped running, or could not start. */
  pause(): void {
    this.hasPaused = true;
    this.taps ??= [];
    this.calls = [];
  }

  /** Audio is running, and its clock reads `audioTime`. */
  resume(audioTime: number): void {
    const taps = this.taps ?? [];
    const finished = (this.hasPaused ? this.recent(taps) : taps).filter((tap) => tap.end !== undefined);
    this.taps = undefined;
    if (finished.length === 0) return;
    const shift = audioTime + REPLAY_LEAD_SECONDS - finished[0].start;
    // On a source of their own, their note-offs cannot end a key that is pressed meanwhile.
    const source = SOURCE.audition;
    this.schedule(
      finished.flatMap(({ noteOn: [status, key, velocity], start, end = start }) => [
        { time: start + shift, data: [status, key, velocity], source },
        { time: end + shift, data: [status, key, 0], source },
      ]),
    );
  }

  private forward(call: (player: Player) => void): void {
    if (this.target) call(this.target);
    else this.calls.push(call);
  }

  private noteTap(taps: Tap[], data: number[], source: number): void {
    if (isNoteOn(data)) this.taps = [...this.recent(taps), { source, noteOn: data, start: this.clock() }];
    else if (isNoteOff(data)) {
      const isLifted = (tap: Tap): boolean =>
        tap.source === source && addressOf(tap.noteOn) === addressOf(data);
      for (const tap of taps.filter(isLifted)) tap.end ??= this.clock();
    }
  }

  private recent(taps: readonly Tap[]): Tap[] {
    return taps.filter(({ start }) => this.clock() - start < MAX_TAP_AGE_SECONDS);
  }
}
