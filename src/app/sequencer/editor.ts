import { clamp } from '../../common/math';
import { type Clip, clipOf, movedNotes, noteAt, paste, replaceNotes } from '../../sequencer/edits';
import type { Pass } from '../../sequencer/passes';
import {
  createNote,
  MAX_PITCH,
  NOTE_DEFAULTS,
  type Note,
  type Pattern,
  playedNotes,
} from '../../sequencer/song';
import { noteOff, noteOn } from '../../voice/message';
import { MIDDLE_C } from '../../voice/midi';
import { SOURCE } from '../../voice/player';
import { Part } from '../part';

export interface Cell {
  step: number;
  pitch: number;
}

type Series = object | string;

const PREVIEW_SECONDS = 0.15;

/** Which pattern is being edited, what is selected in it, and the edits that work on the selection. */
export class Editor extends Part {
  index = 0;
  cursor: Cell = { step: 0, pitch: MIDDLE_C };
  /** What a new note is like: the last one touched. */
  pen = NOTE_DEFAULTS;
  /** The pass being heard, while the song runs. */
  heard?: Pass;
  /** Notes, or a whole pattern if none were selected. */
  clipboard?: Clip | Pattern;
  private chosen: ReadonlySet<Note> = new Set();

  override start(): void {
    const { working, transport } = this.studio.sequencer;
    let { slot } = working;
    const onSongChange = (): void => {
      if (slot !== working.slot) this.index = working.song.chain[0] ?? 0;
      slot = working.slot;
      this.moveCursor(this.cursor);
    };
    this.onDispose(working.subscribe(onSongChange));
    this.onDispose(transport.subscribe(() => this.follow(undefined)));
  }

  get pattern(): Pattern {
    return this.studio.sequencer.working.song.patterns[this.index];
  }

  get selection(): Note[] {
    return playedNotes(this.pattern).filter((note) => this.chosen.has(note));
  }

  /** Shows a pattern. Unless the chain is playing, it is also the next to play. */
  show(index: number): void {
    this.index = index;
    this.chosen = new Set();
    this.moveCursor(this.cursor);
  }

  /** The view goes along with the chain, unless the player has left it or is at work on a pattern. */
  follow(pass: Pass | undefined): void {
    if (pass === this.heard) return;
    const isWatching = (this.heard?.pattern ?? this.index) === this.index;
    const isBusy = this.selection.length > 0 || this.studio.sequencer.hold.step !== undefined;
    this.heard = pass;
    if (pass?.link !== undefined && isWatching && !isBusy) this.show(pass.pattern);
    else this.changed();
  }

  moveCursor({ step, pitch }: Cell): void {
    this.cursor = { step: clamp(step, 0, this.pattern.steps - 1), pitch: clamp(pitch, 0, MAX_PITCH) };
    this.changed();
  }

  select(notes: readonly Note[]): void {
    this.chosen = new Set(notes);
    const { length, velocity } = notes.length === 1 ? notes[0] : this.pen;
    this.pen = { ...this.pen, length, velocity };
    this.changed();
  }

  /** Applies an edit to the pattern shown, or says why it cannot be done. */
  edit(label: string, change: (pattern: Pattern) => Pattern, series?: Series): void {
    try {
      this.studio.sequencer.working.setPattern(label, this.index, change(this.pattern), series);
    } catch (error) {
      this.studio.notices.fail('Could not make that edit.', error);
    }
  }

  /** Puts notes in place of others, and selects them. */
  replace(label: string, removed: readonly Note[], added: readonly Note[], series?: Series): void {
    this.edit(label, (pattern) => replaceNotes(pattern, removed, added), series);
    this.select(added);
  }

  add({ step, pitch }: Cell, series?: Series): Note {
    const note = createNote(step, pitch, this.pen);
    this.replace('Add note', [], [note], series);
    this.preview(note);
    return note;
  }

  toggle(cell: Cell): void {
    const note = noteAt(this.pattern, cell.step, cell.pitch);
    if (note) this.remove([note]);
    else this.add(cell);
  }

  remove(notes: readonly Note[] = this.selection): void {
    if (notes.length > 0) this.replace('Delete notes', notes, []);
  }

  /** Changes the selected notes. With none selected, it changes the pen. */
  change(label: string, fields: (note: Omit<Note, keyof Cell>) => Partial<Note>): void {
    const { selection } = this;
    if (selection.length > 0) {
      this.replace(
        label,
        selection,
        selection.map((note) => ({ ...note, ...fields(note) })),
        label,
      );
      return;
    }
    this.pen = { ...this.pen, ...fields(this.pen) };
    this.changed();
  }

  /** Moves the selected notes, or all of them. */
  move(steps: number, semitones: number): void {
    const { selection, pattern } = this;
    const notes = selection.length > 0 ? selection : pattern.notes;
    if (notes.length === 0) return;
    const moved = movedNotes(pattern, notes, steps, semitones);
    this.replace(semitones === 0 ? 'Move notes' : 'Transpose', notes, moved);
    if (selection.length === 0) this.select([]);
    else this.moveCursor({ step: Math.floor(moved[0].step), pitch: moved[0].pitch });
    if (selection.length === 1 && semitones !== 0) this.preview(moved[0]);
  }

  copy(): void {
    this.clipboard = this.selection.length > 0 ? clipOf(this.pattern, this.selection) : this.pattern;
    this.changed();
  }

  cut(): void {
    this.copy();
    this.remove();
  }

  /** Notes go in at the cursor, or straight after the selection. A whole pattern replaces this one. */
  paste(clip = this.clipboard): void {
    if (!clip) return;
    const ends = this.selection.map(({ step, length }) => Math.ceil(step + length));
    const at = ends.length > 0 ? Math.max(...ends) % this.pattern.steps : this.cursor.step;
    const before = new Set(this.pattern.notes);
    this.edit('Paste', (pattern) => ('steps' in clip ? clip : paste(pattern, clip, at)));
    this.select('steps' in clip ? [] : this.pattern.notes.filter((note) => !before.has(note)));
  }

  duplicate(): void {
    if (this.selection.length > 0) this.paste(clipOf(this.pattern, this.selection));
  }

  /** Sounds a note briefly, unless the song is playing. */
  preview({ pitch, velocity }: Pick<Note, 'pitch' | 'velocity'>): void {
    const { audio, sequencer } = this.studio;
    if (sequencer.playing) return;
    const time = sequencer.now();
    audio.player.cancel(SOURCE.audition);
    audio.player.schedule([
      { time, data: noteOn(pitch, velocity), source: SOURCE.audition },
      { time: time + PREVIEW_SECONDS, data: noteOff(pitch), source: SOURCE.audition },
    ]);
  }
}
