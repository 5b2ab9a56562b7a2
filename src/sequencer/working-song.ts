import type { History } from '../common/history';
import { Observable } from '../common/observable';
import type { Preset } from '../patch/preset';
import { withPattern } from './edits';
import { EMPTY_SONG, type Pattern, type Song } from './song';

/** Where a song is kept. One object lasts from opening a song to opening the next, and saving updates it. */
export interface SongSlot {
  /** Its key in storage. A new song or a demo has none until it is edited. */
  key?: string;
  /** The stored copy that this tab last read or wrote. */
  revision?: string;
  /** The song and the sound as last opened or saved. */
  song: Song;
  sound?: Preset;
}

/** The song being played and edited. Every change goes into the undo history. */
export class WorkingSong extends Observable {
  song: Song = EMPTY_SONG;
  slot: SongSlot = { song: EMPTY_SONG };
  private latest?: { series?: object; after: Song };

  constructor(private readonly history: History) {
    super();
  }

  /** Changes some of the song's own fields. Quick changes to one field, as from a knob, undo together. */
  set(label: string, fields: Partial<Song>): void {
    const isContinuous = 'tempo' in fields || 'swing' in fields;
    this.commit(label, { ...this.song, ...fields }, isContinuous ? label : undefined);
  }

  /** Edits that follow each other in one `series`, such as a drag or a recorded take, undo together. */
  setPattern(label: string, index: number, pattern: Pattern, series?: object | string): void {
    this.commit(label, withPattern(this.song, index, pattern), series);
  }

  /** Switches to another song. Undo brings back the present one. */
  open(slot: SongSlot): void {
    const undo = this.restore.bind(this, this.song, this.slot);
    const redo = this.restore.bind(this, slot.song, slot);
    redo();
    this.history.record({ label: `Open ${slot.song.name}`, undo, redo });
  }

  /** Replaces the song without an undo step, as at start-up. */
  restore(song: Song, slot: SongSlot): void {
    this.latest = undefined;
    this.slot = slot;
    this.show(song);
  }

  /** A series named by text lasts only while its edits come quickly. */
  private commit(label: string, after: Song, series?: object | string): void {
    if (after === this.song) return;
    if (series !== undefined && this.latest?.series === series) this.latest.after = after;
    else {
      const edit = { series: typeof series === 'object' ? series : undefined, after };
      this.latest = edit;
      this.history.record({
        label,
        mergeKey: typeof series === 'string' ? `song ${series}` : undefined,
        undo: this.restore.bind(this, this.song, this.slot),
        redo: () => this.restore(edit.after, this.slot),
      });
    }
    this.show(after);
  }

  private show(song: Song): void {
    this.song = song;
    this.changed();
  }
}
