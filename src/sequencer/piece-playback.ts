import { isNoteOn } from '../voice/message';
import type { PlayEvent } from '../voice/player';
import { isMissed } from './playback';
import type { Performance } from './song-events';

/** One run through a MIDI file's events, from `from` seconds into them, starting at `startTime`. */
export class PiecePlayback {
  private next = 0;

  constructor(
    private readonly performance: Performance,
    private readonly from: number,
    private readonly startTime: number,
  ) {}

  /** The events before `until` not yet taken. Controls from before the start are applied as it starts. */
  take(now: number, until: number): PlayEvent[] {
    const { events } = this.performance;
    const taken: PlayEvent[] = [];
    for (; this.next < events.length && events[this.next].time < this.positionAt(until); this.next++) {
      const event = events[this.next];
      const isBehind = event.time < this.from;
      if (isBehind && 'data' in event && isNoteOn(event.data)) continue;
      const moved = { ...event, time: this.startTime + Math.max(0, event.time - this.from) };
      if (isBehind && 'tempo' in moved)
        moved.beat = (moved.beat ?? 0) + ((this.from - event.time) * moved.tempo) / 60;
      if (!isMissed(moved, now)) taken.push(moved);
    }
    return taken;
  }

  positionAt(time: number): number {
    return this.from + time - this.startTime;
  }

  hasEnded(now: number): boolean {
    return this.positionAt(now) > this.performance.seconds;
  }
}
