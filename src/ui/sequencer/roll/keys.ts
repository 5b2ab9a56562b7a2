import type { SequencerPart } from '../../../app/sequencer';
import { clamp } from '../../../common/math';
import { noteAt } from '../../../sequencer/edits';
import { MAX_STEPS, MAX_VELOCITY, MIN_LENGTH, playedNotes } from '../../../sequencer/song';

export const ROLL_KEYS = [
  ['Click, drag', 'Add a note; move it, or pull its end'],
  ['Double-click', 'Delete a note (or right-click)'],
  ['Shift + drag', 'Select several'],
  ['Alt + drag', 'Copy; at the end, a finer length'],
  ['Arrows', 'Move the cursor (also Page Up, Home…)'],
  ['Enter', 'Add or delete a note'],
  ['Shift + Enter', 'Hold the step, for locks'],
  ['Alt + arrows', 'Move the selection'],
  ['Shift + arrows', 'Length and velocity'],
  ['Ctrl + A C X V D', 'All, copy, cut, paste, repeat'],
] as const;

type Move = readonly [steps: number, semitones: number];

const VELOCITY_STEP = 10;
const MOVES: Record<string, Move> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
  PageUp: [0, 12],
  PageDown: [0, -12],
  Home: [-MAX_STEPS, 0],
  End: [MAX_STEPS, 0],
};

/** What a key does in the piano roll, if anything. `rows` are the pitches shown, from the top. */
export function commandFor(
  event: KeyboardEvent,
  sequencer: SequencerPart,
  rows: readonly number[],
): (() => void) | undefined {
  const { editor, hold } = sequencer;
  if (event.ctrlKey || event.metaKey)
    return event.altKey ? undefined : clipboardCommand(event.key.toLowerCase(), sequencer);
  if (event.key === 'Enter')
    return () => (event.shiftKey ? hold.toggle(editor.cursor.step) : editor.toggle(editor.cursor));
  if (event.key === 'Delete' || event.key === 'Backspace') return () => editor.remove();
  if (event.key === 'Escape') return hold.step === undefined ? () => editor.select([]) : undefined;
  if (!Object.hasOwn(MOVES, event.key)) return undefined;
  const move = MOVES[event.key];
  if (event.altKey) return () => editor.move(...move);
  return event.shiftKey ? () => reshape(sequencer, move) : () => moveCursor(sequencer, move, rows);
}

function clipboardCommand(key: string, { editor }: SequencerPart): (() => void) | undefined {
  const commands = new Map<string, () => void>([
    ['a', () => editor.select(playedNotes(editor.pattern))],
    ['c', () => editor.copy()],
    ['x', () => editor.cut()],
    ['v', () => editor.paste()],
    ['d', () => editor.duplicate()],
  ]);
  return commands.get(key);
}

/** The cursor selects the note that it lands on. */
function moveCursor({ editor }: SequencerPart, [steps, semitones]: Move, rows: readonly number[]): void {
  const { step, pitch } = editor.cursor;
  const wanted = pitch + semitones;
  const shown = semitones > 0 ? rows.findLast((row) => row >= wanted) : rows.find((row) => row <= wanted);
  editor.moveCursor({ step: step + steps, pitch: shown ?? pitch });
  const note = noteAt(editor.pattern, editor.cursor.step, editor.cursor.pitch);
  editor.select(note ? [note] : []);
}

/** Lengths go by whole steps, and under one step by halves. */
function reshape({ editor }: SequencerPart, [steps, semitones]: Move): void {
  editor.change(steps === 0 ? 'Note velocity' : 'Note length', ({ length, velocity }) => {
    if (steps === 0)
      return { velocity: clamp(velocity + VELOCITY_STEP * Math.sign(semitones), 1, MAX_VELOCITY) };
    const longer = length < 1 ? Math.min(1, length * 2) : length + 1;
    const shorter = length > 1 ? Math.max(1, length - 1) : length / 2;
    return { length: clamp(steps > 0 ? longer : shorter, MIN_LENGTH, MAX_STEPS) };
  });
}
