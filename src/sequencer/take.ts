import type { KeyAction } from '../arp/key-action';
import { clamp } from '../common/math';
import { replaceNotes, tidy } from './edits';
import type { Order } from './passes';
import type { Playback } from './playback';
import { createNote, MAX_NOTES, MAX_STEPS, MIN_LENGTH, type Note } from './song';
import { stepTicks } from './timing';
import type { WorkingSong } from './working-song';

export interface TakeOptions {
  quantise: boolean;
  /** When off, the take's first note in each pattern clears the notes that were there. */
  overdub: boolean;
}

interface Begun {
  note: Note;
  source: number;
  pattern: number;
  tick: number;
  /** Whether its key is up, and only the pedal holds it. */
  lifted?: boolean;
}

/** A note this many steps before the first step, at the end of a count-in, was meant for it. */
const EARLY_STEPS = 0.5;
const QUANTISED_LENGTH = 0.25;

/** One spell of real-time recording. It writes into whichever pattern is playing, and undoes as one step. */
export class Take {
  private readonly begun = new Map<string, Begun>();
  private readonly pedals = new Set<number>();
  private readonly cleared = new Set<number>();

  constructor(
    private readonly working: WorkingSong,
    private readonly playback: Playback,
    private readonly order: Order,
    private readonly options: () => TakeOptions,
  ) {}

  play(action: KeyAction, source: number, time: number): void {
    if (action.kind === 'clear') this.finish(time, source);
    else if (action.kind === 'pedal') this.pedal(source, action.down, time);
    else if (action.kind === 'lift') this.lift(keyOf(source, action), time);
    else this.press(keyOf(source, action), source, action, time);
  }

  /** Ends the notes still held, from one source or from all. */
  finish(time: number, source?: number): void {
    if (source !== undefined) this.pedals.delete(source);
    for (const [key, begun] of this.begun) if (begun.source === (source ?? begun.source)) this.end(key, time);
  }

  private press(
    key: string,
    source: number,
    { pitch, velocity }: Pick<Note, 'pitch' | 'velocity'>,
    time: number,
  ): void {
    this.end(key, time);
    const { pass, position } = this.playback.placeAt(time);
    if (position < -EARLY_STEPS) return;
    const { quantise, overdub } = this.options();
    const step = Math.max(0, quantise ? Math.round(position) : tidy(position));
    const wraps = step >= this.working.song.patterns[pass.pattern].steps;
    const index = wraps ? (this.order(pass) ?? pass).pattern : pass.pattern;
    const note = createNote(wraps ? 0 : step, pitch, { velocity });
    const pattern = this.working.song.patterns[index];
    const removed = overdub || this.cleared.has(index) ? [] : pattern.notes;
    if (pattern.notes.length - removed.length >= MAX_NOTES) return;
    this.cleared.add(index);
    this.playback.reader.skip(pass.count + Number(wraps), note);
    this.begun.set(key, { note, source, pattern: index, tick: this.playback.tickAt(time) });
    this.working.setPattern('Recording', index, replaceNotes(pattern, removed, [note]), this);
  }

  private lift(key: string, time: number): void {
    const begun = this.begun.get(key);
    if (begun && this.pedals.has(begun.source)) begun.lifted = true;
    else this.end(key, time);
  }

  /** Patterns hold no pedal, so it lengthens the notes instead. */
  private pedal(source: number, down: boolean, time: number): void {
    if (down) this.pedals.add(source);
    else this.pedals.delete(source);
    for (const [key, { lifted }] of this.begun) if (lifted) this.lift(key, time);
  }

  private end(key: string, time: number): void {
    const begun = this.begun.get(key);
    this.begun.delete(key);
    const pattern = begun && this.working.song.patterns[begun.pattern];
    if (!begun || !pattern?.notes.includes(begun.note)) return;
    const steps = (this.playback.tickAt(time) - begun.tick) / stepTicks(pattern);
    const rounded = Math.max(1, Math.round(steps / QUANTISED_LENGTH)) * QUANTISED_LENGTH;
    const length = clamp(this.options().quantise ? rounded : tidy(steps), MIN_LENGTH, MAX_STEPS);
    const ended = replaceNotes(pattern, [begun.note], [{ ...begun.note, length }]);
    this.working.setPattern('Recording', begun.pattern, ended, this);
  }
}

function keyOf(source: number, { channel, pitch }: { channel: number; pitch: number }): string {
  return `${source} ${channel} ${pitch}`;
}
