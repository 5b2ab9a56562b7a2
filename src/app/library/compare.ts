import type { Preset } from '../../patch/preset';
import type { Origin } from '../../patch/working-sound';
import { Part } from '../part';

export type Side = 'A' | 'B';

/** Two working sounds to switch between. Each has its own origin, so each unsaved edit has its own draft. */
export class Compare extends Part {
  side: Side = 'A';
  private hidden: { preset: Preset; origin: Origin } | undefined;

  get otherSide(): Side {
    return this.side === 'A' ? 'B' : 'A';
  }

  /** B begins as the saved form of A, so the first switch compares an edit with its original. */
  toggle(): void {
    const { sound, history } = this.studio;
    const label = `Switch to ${this.otherSide}`;
    const swap = (): void => {
      const next = this.hidden ?? { preset: sound.origin.preset, origin: { ...sound.origin } };
      this.hidden = { preset: sound.preset, origin: sound.origin };
      this.side = this.otherSide;
      sound.restore(next.preset, next.origin);
      this.changed();
    };
    swap();
    history.record({ label, undo: swap, redo: swap });
  }

  copyToOther(): void {
    const { sound, history } = this.studio;
    let other: typeof this.hidden = { preset: sound.preset, origin: { ...sound.origin } };
    const swap = (): void => {
      [this.hidden, other] = [other, this.hidden];
    };
    swap();
    history.record({ label: `Copy ${this.side} to ${this.otherSide}`, undo: swap, redo: swap });
  }
}
