import { clamp } from '../common/math';
import { isNoteOff, isNoteOn, kindOf, type Message, noteOff } from '../voice/message';
import { KEY_COUNT, MAX_DATA } from '../voice/midi';
import type { AudioClock } from './clock/audio-clock';
import { POSITIONS_PER_BEAT, SYSTEM } from './system';

/** Sends bytes at a timestamp, or at once if that has passed. */
export type Send = (data: number[], timestamp: number) => void;

/** Where notes and clock go. No `send` means nowhere. */
export interface OutputRoute {
  send?: Send;
  /** From 0 to 15. */
  channel: number;
  notes: boolean;
  clock: boolean;
}

const MAX_POSITION = 0x3fff;

/**
 * Sends notes and clock, timed on the audio clock. Chromium cannot take back a message once it is
 * queued, so whatever ends notes or stops the clock is placed after the last that was sent.
 */
export class MidiOutput {
  private route: OutputRoute = { channel: 0, notes: false, clock: false };
  /** For each pitch, its lane, and how many note-offs it is owed. */
  private readonly keys = Array.from({ length: KEY_COUNT }, () => ({ lane: new Lane(), owed: 0 }));
  private readonly pulses = new Lane();
  private running = false;

  constructor(private readonly clock: Pick<AudioClock, 'toTimestamp'>) {}

  /** Ends whatever the old route is left playing. */
  setRoute(route: OutputRoute): void {
    const moved = route.send !== this.route.send;
    if (moved || route.channel !== this.route.channel || !route.notes) this.releaseNotes();
    if (moved || !route.clock) this.stopClock();
    this.route = route;
  }

  /** Sends a note-on or note-off, on the route's channel. */
  send(data: Message, time: number): void {
    if (!this.route.notes || !(isNoteOn(data) || isNoteOff(data))) return;
    const key = this.keys[data[1]];
    key.owed = Math.max(0, key.owed + (isNoteOn(data) ? 1 : -1));
    this.sendOnChannel(data, key.lane.place(time, this.clock.toTimestamp(time)));
  }

  /** One of the 24 pulses of a beat. */
  pulse(time: number): void {
    this.sendClock([SYSTEM.clock], time);
  }

  /** Call before the `pulse` of `beat`. Receivers can begin only on a sixteenth. */
  start(beat: number, time: number): void {
    const position = clamp(Math.round(beat * POSITIONS_PER_BEAT), 0, MAX_POSITION);
    if (position > 0) this.sendClock([SYSTEM.songPosition, position & MAX_DATA, position >> 7], time);
    this.sendClock([position > 0 ? SYSTEM.continue : SYSTEM.start], time);
  }

  stop(): void {
    this.releaseNotes();
    this.stopClock();
  }

  releaseNotes(): void {
    for (const [pitch, key] of this.keys.entries()) {
      for (; key.owed > 0; key.owed--) this.sendOnChannel(noteOff(pitch), key.lane.close());
    }
  }

  private sendOnChannel(data: Message, timestamp: number): void {
    this.route.send?.([kindOf(data) | this.route.channel, data[1], data[2]], timestamp);
  }

  private stopClock(): void {
    if (this.running) this.route.send?.([SYSTEM.stop], this.pulses.close());
    this.running = false;
  }

  private sendClock(data: number[], time: number): void {
    if (!this.route.clock) return;
    this.running = true;
    this.route.send?.(data, this.pulses.place(time, this.clock.toTimestamp(time)));
  }
}

/** Keeps messages in the order of their audio times, although the conversion shifts between them. */
class Lane {
  private latestTime = Number.NEGATIVE_INFINITY;
  private latestStamp = 0;

  place(time: number, timestamp: number): number {
    if (time < this.latestTime) return timestamp;
    this.latestTime = time;
    this.latestStamp = Math.max(this.latestStamp, timestamp);
    return this.latestStamp;
  }

  /** The timestamp for a message that must follow all before it, and precede all after it. */
  close(): number {
    this.latestTime = Number.NEGATIVE_INFINITY;
    return this.latestStamp;
  }
}
