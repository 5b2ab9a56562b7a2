import { Observable } from './observable';

export interface Edit {
  /** Completes "Undo …", as in "Filter cutoff". */
  label: string;
  /** Edits with one key that follow each other closely, as from a MIDI knob or a wheel, make one step. */
  mergeKey?: string;
  undo: () => void;
  redo: () => void;
}

const MAX_STEPS = 500;
const MERGE_WITHIN_MS = 600;

/** One undo history for the whole instrument: sound, library and song. */
export class History extends Observable {
  private readonly done: Edit[][] = [];
  private readonly undone: Edit[][] = [];
  private gesture: Edit[] | undefined;
  private run: Edit[] = [];
  private mergeUntil = 0;

  get undoLabel(): string | undefined {
    return this.done.at(-1)?.[0].label;
  }

  get redoLabel(): string | undefined {
    return this.undone.at(-1)?.[0].label;
  }

  /** Records an edit that has already been made. */
  record(edit: Edit): void {
    const step = this.gesture ?? this.stepContinuedBy(edit) ?? [];
    if (step.length === 0) this.done.push(step);
    if (this.done.length > MAX_STEPS) this.done.shift();
    append(step, edit);
    this.mergeUntil = Date.now() + MERGE_WITHIN_MS;
    this.undone.length = 0;
    this.changed();
  }

  /** Everything recorded from now until `endGesture`, such as one drag, undoes as one step. */
  beginGesture(): void {
    this.gesture = [];
  }

  endGesture(): void {
    this.gesture = undefined;
    this.mergeUntil = 0;
  }

  /**
   * Makes an edit as part of a run of controller moves, which is one step however many knobs take part.
   * The run ends at a rest, or at any other edit.
   */
  inRun(edit: () => void): void {
    const { gesture } = this;
    if (this.run !== this.done.at(-1) || Date.now() >= this.mergeUntil) this.run = [];
    this.gesture = gesture ?? this.run;
    try {
      edit();
    } finally {
      this.gesture = gesture;
    }
  }

  undo(): void {
    const step = this.move(this.done, this.undone);
    for (const edit of step.toReversed()) edit.undo();
  }

  redo(): void {
    for (const edit of this.move(this.undone, this.done)) edit.redo();
  }

  private stepContinuedBy(edit: Edit): Edit[] | undefined {
    const step = this.done.at(-1);
    const isOpen = step !== this.run && Date.now() < this.mergeUntil;
    return isOpen && merges(step?.at(-1), edit) ? step : undefined;
  }

  private move(from: Edit[][], to: Edit[][]): Edit[] {
    this.endGesture();
    const step = from.pop();
    if (step) to.push(step);
    this.changed();
    return step ?? [];
  }
}

function merges(earlier: Edit | undefined, edit: Edit): earlier is Edit {
  return edit.mergeKey !== undefined && earlier?.mergeKey === edit.mergeKey;
}

/** A merged edit keeps only its two ends, so a knob that never stops moving takes no more memory. */
function append(step: Edit[], edit: Edit): void {
  const last = step.at(-1);
  if (merges(last, edit)) step[step.length - 1] = { ...edit, undo: last.undo };
  else step.push(edit);
}
