import { controlChange, isPress, RESET_CONTROLLERS } from '../arp/message';
import { type PlayEvent, SOURCE } from '../voice/player';
import { isMissed } from './playback';
import type { Performance } from './song-events';

const CHANNEL_COUNT = 16;

/** Puts back what a reset leaves alone: full volume, centre pan, and General MIDI's bend range of 2 semitones. */
const FRESH_CONTROLS = [
  [7, 127],
  [10, 64],
  [101, 0],
  [100, 0],
  [6, 2],
  [38, 0],
  [RESET_CONTROLLERS, 0],
];

/** Clears what an earlier file left behind. An export starts with these too, so that it sounds the same. */
export function freshChannels(time: number): PlayEvent[] {
  return Array.from({ length: CHANNEL_COUNT }, (_, channel) =>
    FRESH_CONTROLS.map(([number, value]) => ({
      time,
      data: controlChange(number, value, channel),
      source: SOURCE.file,
    })),
  ).flat();
}

/** One run through a MIDI file's events, from `from` seconds into them, starting at `startTime`. */
export class PiecePlayback {
  private next = 0;
  private isFresh = true;

  constructor(
    private readonly performance: Performance,
    private readonly from: number,
    private readonly startTime: number,
  ) {}

  /** The events before `until` not yet taken. Controls from before the start are applied as it starts. */
  take(now: number, until: number): PlayEvent[] {
    const { events } = this.performance;
    const taken = this.isFresh ? freshChannels(this.startTime) : [];
    this.isFresh = false;
    for (; this.next < events.length && events[this.next].time < this.positionAt(until); this.next++) {
      const event = events[this.next];
      const isBehind = event.time < this.from;
      if (isBehind && 'data' in event && isPress(event.data)) continue;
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
