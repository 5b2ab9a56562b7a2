import { type Cue, HeldKeys } from './cues';
import { lockChanges, locksInForce } from './locks';
import type { Order, Pass } from './passes';
import type { LockValues, Note, Song } from './song';
import { type Strike, strikesOf } from './strikes';
import { PULSE_TICKS, patternTicks, stepTicks, tickOfStep } from './timing';

/** Enough to look back from the look-ahead to what is being heard, even with one-step patterns. */
const PASSES_KEPT = 32;

/**
 * Turns a song into cues, a stretch at a time. Playback and both exports go through it. The cues do
 * not depend on where the stretches are cut, and the song may be edited between one and the next.
 */
export class SongReader {
  /** The latest passes, oldest first. */
  readonly passes: Pass[] = [];
  /** Where the last pass ended, once the order has run out. */
  endTick?: number;
  private tick: number;
  private locks: LockValues = {};
  private waiting: (Strike | Cue)[] = [];
  private readonly keys = new HeldKeys();
  private readonly skipped = new Set<string>();

  constructor(
    private readonly order: Order,
    fromTick = 0,
  ) {
    this.tick = Math.max(0, Math.ceil(fromTick / PULSE_TICKS) * PULSE_TICKS);
    this.beginPass(0);
  }

  /** The cues from where the last read stopped, up to but not including `untilTick`. */
  read(song: Song, untilTick: number): Cue[] {
    const until = Math.ceil(untilTick);
    for (; this.tick < until && this.endTick === undefined; this.tick += PULSE_TICKS) this.readPulse(song);
    const due = this.waiting.filter(({ tick }) => tick < until).sort((a, b) => a.tick - b.tick);
    this.waiting = this.waiting.filter(({ tick }) => tick >= until);
    const cues = due.flatMap((item) => [
      ...this.keys.liftBefore(item.tick + 1),
      ...('pitch' in item ? this.keys.strike(item) : [item]),
    ]);
    return [...cues, ...this.keys.liftBefore(until)];
  }

  /** Leaves a note out of one pass, as when it has just been recorded and so has been heard already. */
  skip(passCount: number, note: Note): void {
    this.skipped.add(skipKey(passCount, note));
  }

  /** The step comes from the distance into the pass, so a change of rate or length keeps to the bar. */
  private readPulse(song: Song): void {
    const pass = this.currentPass(song);
    if (!pass) {
      this.changeLocks({}, this.tick);
      return;
    }
    const pattern = song.patterns[pass.pattern];
    const step = (this.tick - pass.startTick) / stepTicks(pattern);
    if (!Number.isInteger(step)) return;
    this.changeLocks(locksInForce(pattern, step), pass.startTick + tickOfStep(pattern, song.swing, step));
    for (const note of pattern.notes) {
      if (Math.floor(note.step) !== step || this.skipped.delete(skipKey(pass.count, note))) continue;
      this.waiting.push(...strikesOf(song, pass, note));
    }
  }

  private currentPass(song: Song): Pass | undefined {
    while (this.endTick === undefined) {
      const pass = this.passes[this.passes.length - 1];
      const end = pass.startTick + patternTicks(song.patterns[pass.pattern]);
      if (this.tick < end) return pass;
      this.beginPass(end, pass);
    }
    return undefined;
  }

  private beginPass(startTick: number, previous?: Pass): void {
    const turn = this.order(previous);
    if (turn) this.passes.push({ ...turn, count: previous ? previous.count + 1 : 0, startTick });
    else this.endTick = startTick;
    if (this.passes.length > PASSES_KEPT) this.passes.shift();
  }

  private changeLocks(locks: LockValues, tick: number): void {
    // After a change of rate, the last change may still be waiting for a later tick than this one.
    const latest = this.waiting.findLast((item) => 'lock' in item)?.tick ?? tick;
    for (const change of lockChanges(this.locks, locks)) {
      this.waiting.push({ ...change, tick: Math.max(tick, latest) });
    }
    this.locks = locks;
  }
}

function skipKey(passCount: number, { step, pitch }: Note): string {
  return `${passCount} ${step} ${pitch}`;
}
