import { noteOff, noteOn } from '../voice/message';
import { type LockEvent, type MidiEvent, type PlayEvent, SOURCE } from '../voice/player';
import type { Strike } from './strikes';

/** An event for the engine, placed in ticks rather than seconds. */
export type Cue = (Omit<MidiEvent, 'time'> | Omit<LockEvent, 'time'>) & { tick: number };

export function timed({ tick, ...event }: Cue, timeOf: (tick: number) => number): PlayEvent {
  return { ...event, time: timeOf(tick) };
}

/** Turns strikes, in order of time, into note-ons and note-offs that always pair up. */
export class HeldKeys {
  private readonly held = new Map<number, Strike>();

  /** Call `liftBefore` first, so that only the keys still down at this tick are held. */
  strike(strike: Strike): Cue[] {
    const { tick, pitch, velocity } = strike;
    const slide = [...this.held.values()].some((other) => other.slides && other.tick < tick);
    const before = this.held.get(pitch);
    this.held.set(pitch, strike);
    // Sliding to the same pitch is a tie.
    if (before?.slides || before?.tick === tick) return [];
    const press = { tick, data: noteOn(pitch, velocity), source: SOURCE.sequencer, ...(slide && { slide }) };
    return before ? [lift(pitch, tick), press] : [press];
  }

  liftBefore(tick: number): Cue[] {
    const ended = [...this.held.values()].filter(({ endTick }) => endTick < tick);
    for (const { pitch } of ended) this.held.delete(pitch);
    return ended.sort((a, b) => a.endTick - b.endTick).map(({ pitch, endTick }) => lift(pitch, endTick));
  }
}

function lift(pitch: number, tick: number): Cue {
  return { tick, data: noteOff(pitch), source: SOURCE.sequencer };
}
