// What the pointer does in the piano roll. Each drag works from the pattern as it was when the drag
// began, so passing over other notes leaves them whole, and the whole drag undoes as one step.
import type { Editor } from '../../../app/sequencer/editor';
import { clamp } from '../../../common/math';
import { movedNotes, replaceNotes } from '../../../sequencer/edits';
import { MAX_STEPS, MAX_VELOCITY, MIN_LENGTH, type Note, playedNotes } from '../../../sequencer/song';

/** A place in the grid: `position` is in steps, with a fraction. */
export interface Point {
  position: number;
  pitch: number;
}

export type Drag = (to: Point, fine: boolean) => void;

export type Lane = 'velocity' | 'chance';

function rewriter(editor: Editor, label: string, removed: readonly Note[], series: object = {}) {
  const { pattern, index } = editor;
  return (added: readonly Note[]): void => {
    if (editor.index !== index) return;
    editor.edit(label, () => replaceNotes(pattern, removed, added), series);
    editor.select(added);
  };
}

export function moveDrag(editor: Editor, from: Point, grabbed: Note, copies: boolean): Drag {
  const { selection, pattern } = editor;
  const rewrite = rewriter(editor, copies ? 'Copy notes' : 'Move notes', copies ? [] : selection);
  let [steps, semitones] = [0, 0];
  return (to) => {
    const [across, up] = [Math.round(to.position - from.position), to.pitch - from.pitch];
    if (across === steps && up === semitones) return;
    const moved = movedNotes(pattern, selection, across, up);
    const lead = moved[selection.indexOf(grabbed)];
    if (up !== semitones) editor.preview(lead);
    [steps, semitones] = [across, up];
    rewrite(moved);
    editor.moveCursor({ step: Math.floor(lead.step), pitch: lead.pitch });
  };
}

/** The grabbed note's end follows the pointer, and the other selected notes change by as much. */
export function resizeDrag(editor: Editor, grabbed: Note, series?: object): Drag {
  const { selection } = editor;
  const rewrite = rewriter(editor, 'Note length', selection, series);
  let change = 0;
  return (to, fine) => {
    const reach = to.position - grabbed.step;
    // Inside the first step the end moves by quarters, since short notes are as common as long ones.
    const grid = fine ? MIN_LENGTH : reach < 1 && series === undefined ? 1 / 4 : 1;
    const snap = series === undefined ? Math.round : Math.ceil;
    const wanted = Math.max(grid, snap(reach / grid) * grid) - grabbed.length;
    if (wanted === change) return;
    change = wanted;
    rewrite(
      selection.map((note) => ({ ...note, length: clamp(note.length + change, MIN_LENGTH, MAX_STEPS) })),
    );
  };
}

/** Adds a note. Leaving its step then draws it out. */
export function drawDrag(editor: Editor, from: Point): Drag {
  const series = {};
  const step = Math.floor(from.position);
  const resize = resizeDrag(editor, editor.add({ step, pitch: from.pitch }, series), series);
  let hasLeft = false;
  return (to, fine) => {
    hasLeft ||= Math.floor(to.position) > step;
    if (hasLeft) resize(to, fine);
  };
}

/** Adds the notes that a box touches to the selection. */
export function boxDrag(editor: Editor, from: Point, show: (corners: [Point, Point]) => void): Drag {
  const before = editor.selection;
  return (to) => {
    const [left, right] = [from.position, to.position].sort((a, b) => a - b);
    const [low, high] = [from.pitch, to.pitch].sort((a, b) => a - b);
    const isInside = ({ step, length, pitch }: Note): boolean =>
      pitch >= low && pitch <= high && step < right && step + length > left;
    editor.select([...before, ...playedNotes(editor.pattern).filter(isInside)]);
    show([
      { position: left, pitch: high },
      { position: right, pitch: low },
    ]);
  };
}

/** Paints a height, from 0 to 1, over the steps crossed. On a step with selected notes, only those change. */
export function laneDrag(editor: Editor, lane: Lane): (position: number, height: number) => void {
  const series = {};
  let last: number | undefined;
  return (position, height) => {
    const step = Math.floor(position);
    const [first, final] = [Math.min(step, last ?? step), Math.max(step, last ?? step)];
    last = step;
    const { selection } = editor;
    const sameStep = (note: Note) => (other: Note) => Math.floor(other.step) === Math.floor(note.step);
    const notes = playedNotes(editor.pattern)
      .filter((note) => note.step >= first && note.step < final + 1)
      .filter((note) => selection.includes(note) || !selection.some(sameStep(note)));
    if (notes.length === 0) return;
    const value =
      lane === 'chance' ? Math.round(height * 20) / 20 : Math.max(1, Math.round(height * MAX_VELOCITY));
    const painted = notes.map((note) => ({ ...note, [lane]: value }));
    editor.edit(`Note ${lane}`, (pattern) => replaceNotes(pattern, notes, painted), series);
    editor.select(selection.map((note) => painted[notes.indexOf(note)] ?? note));
  };
}
