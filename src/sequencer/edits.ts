// Each edit returns a new pattern or song, and leaves its argument alone.
import { clamp } from '../common/math';
import { withLocks } from './locks';
import {
  createNote,
  MAX_NOTES,
  MAX_PITCH,
  MAX_STEPS,
  type Note,
  type Pattern,
  playedNotes,
  type Song,
  type StepLocks,
} from './song';

/** Notes and locks to paste, with steps counted from the first of them. */
export interface Clip {
  notes: readonly Note[];
  locks: readonly StepLocks[];
}

export function withPattern(song: Song, index: number, pattern: Pattern): Song {
  return song.patterns[index] === pattern ? song : { ...song, patterns: song.patterns.with(index, pattern) };
}

/** Takes out some notes and puts in others, which displace any at the same step and pitch. */
export function replaceNotes(pattern: Pattern, removed: readonly Note[], added: readonly Note[]): Pattern {
  const gone = new Set(removed);
  const all = [...pattern.notes.filter((note) => !gone.has(note)), ...added];
  const notes = [...new Map(all.map((note) => [`${note.step} ${note.pitch}`, note])).values()];
  if (notes.length > MAX_NOTES) throw new Error(`A pattern holds at most ${MAX_NOTES} notes.`);
  return { ...pattern, notes: notes.sort((a, b) => a.step - b.step || a.pitch - b.pitch) };
}

/** The note that covers a cell. Where several do, it is the one that starts last. */
export function noteAt(pattern: Pattern, step: number, pitch: number): Note | undefined {
  const covers = (note: Note): boolean => Math.floor(note.step) <= step && step < note.step + note.length;
  return pattern.notes.findLast((note) => note.pitch === pitch && covers(note));
}

/** Moves notes together, as far as the edges of the pattern and the keyboard let all of them go. */
export function movedNotes(
  pattern: Pattern,
  notes: readonly Note[],
  steps: number,
  semitones: number,
): Note[] {
  const within = (wanted: number, places: number[], last: number): number =>
    clamp(wanted, -Math.min(...places), Math.max(0, last - Math.max(...places)));
  const across = within(
    steps,
    notes.map(({ step }) => Math.floor(step)),
    pattern.steps - 1,
  );
  const up = within(
    semitones,
    notes.map(({ pitch }) => pitch),
    MAX_PITCH,
  );
  return notes.map((note) => ({ ...note, step: tidy(note.step + across), pitch: note.pitch + up }));
}

/** Turns the whole pattern round, locks and all: what leaves one end comes in at the other. */
export function rotate(pattern: Pattern, by: number): Pattern {
  const { steps } = pattern;
  const turned = <Mark extends { step: number }>(marks: readonly Mark[]): Mark[] =>
    marks
      .map((mark) =>
        mark.step < steps ? { ...mark, step: tidy((mark.step + (by % steps) + steps) % steps) } : mark,
      )
      .sort((a, b) => a.step - b.step);
  return { ...pattern, notes: turned(pattern.notes), locks: turned(pattern.locks) };
}

export function canDouble(pattern: Pattern): boolean {
  return pattern.steps * 2 <= MAX_STEPS;
}

/** Twice as long, with the second half a copy of the first. */
export function double(pattern: Pattern): Pattern {
  const { steps } = pattern;
  const clip = { notes: playedNotes(pattern), locks: pattern.locks.filter(({ step }) => step < steps) };
  const outsideCopy = ({ step }: { step: number }): boolean => step < steps || step >= 2 * steps;
  const [notes, locks] = [pattern.notes.filter(outsideCopy), pattern.locks.filter(outsideCopy)];
  return paste({ ...pattern, steps: 2 * steps, notes, locks }, clip, steps);
}

/** Some notes, with the locks on their steps. */
export function clipOf(pattern: Pattern, notes: readonly Note[]): Clip {
  const steps = new Set(notes.map(({ step }) => Math.floor(step)));
  const first = Math.min(...steps);
  return shifted({ notes, locks: pattern.locks.filter(({ step }) => steps.has(step)) }, -first);
}

/** Whatever would start past the end of the pattern is left out. */
export function paste(pattern: Pattern, clip: Clip, at: number): Pattern {
  const fits = ({ step }: { step: number }): boolean => step < pattern.steps;
  const placed = shifted(clip, at);
  const locked = placed.locks
    .filter(fits)
    .reduce((so, { step, values }) => withLocks(so, step, values), pattern);
  return replaceNotes(locked, [], placed.notes.filter(fits));
}

/** Replaces one pitch's notes with `hits` of them, spread as evenly as the steps allow, from step `first`. */
export function euclideanFill(pattern: Pattern, like: Note, hits: number, first: number): Pattern {
  const { steps } = pattern;
  const notes = Array.from({ length: steps }, (_, step) => step)
    .filter((step) => (step * hits) % steps < hits)
    .map((step) => createNote((step + first) % steps, like.pitch, like));
  return replaceNotes(
    pattern,
    playedNotes(pattern).filter(({ pitch }) => pitch === like.pitch),
    notes,
  );
}

/** Steps and lengths are kept to a thousandth, which keeps rounding errors out of stored songs. */
export function tidy(steps: number): number {
  return Math.round(steps * 1000) / 1000;
}

function shifted({ notes, locks }: Clip, by: number): Clip {
  return {
    notes: notes.map((note) => ({ ...note, step: tidy(note.step + by) })),
    locks: locks.map((marks) => ({ ...marks, step: marks.step + by })),
  };
}
