import { STATUS } from '../../voice/midi';

/** A pointer's id, or the computer's Enter key. */
type Finger = number | 'enter';

/** Which note each finger holds. A note ends when its last finger leaves it. */
export class Fingers {
  private readonly notes = new Map<Finger, number | undefined>();

  constructor(private readonly play: (data: number[]) => void) {}

  isDown(finger: Finger): boolean {
    return this.notes.has(finger);
  }

  /** Puts a finger on a note, or with none beside the keys. The new note starts first, so legato modes slide. */
  place(finger: Finger, note: number | undefined, velocity = 0): void {
    const before = this.notes.get(finger);
    if (note !== undefined && !this.holds(note)) this.play([STATUS.noteOn, note, velocity]);
    this.notes.set(finger, note);
    if (before !== undefined && !this.holds(before)) this.play([STATUS.noteOff, before, 0]);
  }

  lift(finger: Finger): void {
    this.place(finger, undefined);
    this.notes.delete(finger);
  }

  liftAll(): void {
    for (const finger of [...this.notes.keys()]) this.lift(finger);
  }

  private holds(note: number): boolean {
    return [...this.notes.values()].includes(note);
  }
}
