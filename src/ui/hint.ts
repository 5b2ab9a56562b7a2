/** A line of help about whatever is under the pointer or has the focus. */
export interface Hint {
  title: string;
  text: string;
}

/** Puts a hint in the instrument's help line. With none, the line is cleared. */
export function showHint(from: EventTarget, hint?: Hint): void {
  from.dispatchEvent(new CustomEvent('crease-hint', { detail: hint, bubbles: true, composed: true }));
}
