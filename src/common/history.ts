import { Observable } from './observable';

export interface Edit {
  /** Completes "Undo …", as in "Filter cutoff". */
  label: string;
  undo(): void;
  redo(): void;
}

const MAX_STEPS = 500;

/** One undo history for the whole instrument: sound, library and song. */
export class History extends Observable {
  private readonly done: Edit[][] = [];
  private readonly undone: Edit[][] = [];
  private gesture: Edit[] | undefined;

  get undoLabel(): string | undefined {
    return this.done.at(-1)?.[0].label;
  }

  get redoLabel(): string | undefined {
    return this.undone.at(-1)?.[0].label;
  }

  /** Records an edit that has already been made. */
  record(edit: Edit): void {
    const step = this.gesture ?? [];
    step.push(edit);
    if (step.length === 1) this.done.push(step);
    if (this.done.length > MAX_STEPS) this.done.shift();
    this.undone.length = 0;
    this.changed();
  }

  /** Everything recorded from now until `endGesture`, such as one drag, undoes as one step. */
  beginGesture(): void {
    this.gesture = [];
  }

  endGesture(): void {
    this.gesture = undefined;
  }

  undo(): void {
    const step = this.move(this.done, this.undone);
    for (const edit of step.toReversed()) edit.undo();
  }

  redo(): void {
    for (const edit of this.move(this.undone, this.done)) edit.redo();
  }

  private move(from: Edit[][], to: Edit[][]): Edit[] {
    this.endGesture();
    const step = from.pop();
    if (step) to.push(step);
    this.changed();
    return step ?? [];
  }
}
