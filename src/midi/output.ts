import { clamp } from '../common/math';
import type { AudioClock } from './clock/audio-clock';
import {
  CC,
  isNoteOff,
  isNoteOn,
  kindOf,
  MAX_VALUE,
  type Message,
  POSITIONS_PER_BEAT,
  STATUS,
} from './message';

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
const BEND_CENTRE = [0, 64];

/**
 * Sends notes and clock, timed on the audio clock. Chromium cannot take back a message once it is
 * queued, so whatever ends notes or stops the clock is placed after the last that was sent.
 */
export class MidiOutput {
  private route: OutputRoute = { channel: 0, notes: false, clock: false };
  private readonly notes = new Lane();
  private readonly pulses = new Lane();
  /** How many note-offs each pitch is owed. */
  private readonly sounding = new Map<number, number>();
  private controlled = false;
  private running = false;

  constructor(private readonly clock: Pick<AudioClock, 'toTimestamp'>) {}

  /** Ends whatever the old route is left playing. */
  setRoute(route: OutputRoute): void {
    const moved = route.send !== this.route.send;
    if (moved || route.channel !== this.route.channel || !route.notes) this.releaseNotes();
    if (moved || !route.clock) this.stopClock();
    this.route = route;
  }

  /** Sends a channel message, on the route's channel. */
  send(data: Message, time: number): void {
    if (!this.route.notes) return;
    const owed = this.sounding.get(data[1]) ?? 0;
    if (isNoteOn(data)) this.sounding.set(data[1], owed + 1);
    else if (isNoteOff(data)) this.sounding.set(data[1], Math.max(0, owed - 1));
    else this.controlled = true;
    const timestamp = this.notes.place(time, this.clock.toTimestamp(time));
    this.route.send?.([kindOf(data) | this.route.channel, ...Array.from(data).slice(1)], timestamp);
  }

  /** One of the 24 pulses of a beat. */
  pulse(time: number): void {
    this.sendClock([STATUS.clock], time);
  }

  /** Call before the `pulse` of `beat`. Receivers can begin only on a sixteenth. */
  start(beat: number, time: number): void {
    const position = clamp(Math.round(beat * POSITIONS_PER_BEAT), 0, MAX_POSITION);
    if (position > 0) this.sendClock([STATUS.songPosition, position & MAX_VALUE, position >> 7], time);
    this.sendClock([position > 0 ? STATUS.continue : STATUS.start], time);
  }

  stop(): void {
    this.releaseNotes();
    this.stopClock();
  }

  releaseNotes(): void {
    const release = (kind: number, ...values: number[]) =>
      this.route.send?.([kind | this.route.channel, ...values], this.notes.close());
    for (const [pitch, owed] of this.sounding) {
      for (let count = 0; count < owed; count++) release(STATUS.noteOff, pitch, 0);
    }
    if (this.controlled) {
      release(STATUS.control, CC.sustain, 0);
      release(STATUS.control, CC.sostenuto, 0);
      release(STATUS.bend, ...BEND_CENTRE);
    }
    this.sounding.clear();
    this.controlled = false;
  }

  private stopClock(): void {
    if (this.running) this.route.send?.([STATUS.stop], this.pulses.close());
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
