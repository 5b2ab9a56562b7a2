import { checkSize } from '../../common/text-file';
import { type Preset, samePreset } from '../../patch/preset';
import { MAX_SONG_BYTES, parseSong, readSong } from '../../sequencer/read-song';
import { EMPTY_SONG, type Song } from '../../sequencer/song';
import { SONG_EXTENSION, type SongWithSound, storedSong, writeSong } from '../../sequencer/song-file';
import type { SongSlot } from '../../sequencer/working-song';
import { saveClosingSongs } from '../../storage/closing-songs';
import { download, fileName } from '../../storage/download';
import { type SavedAs, type SongRecord, SongStore } from '../../storage/song-store';
import { Part } from '../part';

export interface SongEntry extends SongWithSound, SavedAs {
  time: number;
}

/** The player's songs: listing, opening, deleting, and moving them in and out as files. */
export class Songs extends Part {
  readonly store = new SongStore(this.studio.library.database);
  /** The most recent first, as of the last `refresh`. */
  entries: readonly SongEntry[] = [];
  /** How many records this release cannot read. They are left as they are. */
  unreadable = 0;

  override start(): void {
    // Blocked storage is reported when there is something to save.
    this.resume().catch(() => {});
  }

  async refresh(): Promise<void> {
    await this.studio.sequencer.autosave.flush();
    const records = await this.store.list();
    const entries = [...records].flatMap(([key, record]) => entryOf(key, record));
    this.entries = entries.sort((first, second) => second.time - first.time);
    this.unreadable = records.size - entries.length;
    this.changed();
  }

  /** Opens a song with its sound, as one undo step. A stored one goes on being saved in its place. */
  open({ song, sound }: SongWithSound, savedAs?: SavedAs): void {
    const { history, sequencer } = this.studio;
    const { key, revision } = sequencer.working.slot;
    // With another revision, it is what another tab has made of the open song.
    const isOpen = savedAs !== undefined && savedAs.key === key && savedAs.revision === revision;
    history.beginGesture();
    if (!isOpen) this.switchTo({ song, sound, key: savedAs?.key, revision: savedAs?.revision });
    this.openSound(sound);
    history.endGesture();
    // The order of the list is all that a failure would cost.
    if (savedAs) this.store.touch(savedAs.key).catch(() => {});
  }

  openSound(sound: Preset): void {
    if (!samePreset(sound, this.studio.sound.preset)) this.studio.library.openSound({ preset: sound });
  }

  /** Opens a demo and plays it. */
  async playDemo(index: number): Promise<void> {
    try {
      const { DEMO_SONGS } = await import('../../sequencer/demos');
      this.open(DEMO_SONGS[index]);
      await this.studio.sequencer.transport.play();
    } catch (error) {
      this.studio.notices.fail('Could not load the demo.', error);
    }
  }

  create(): void {
    this.switchTo({ song: EMPTY_SONG });
  }

  /** Opens a song that has no place yet, with the present sound, and saves it. */
  adopt(song: Song): void {
    this.switchTo({ song });
    this.studio.sequencer.autosave.keep();
  }

  async importFile(file: File): Promise<void> {
    checkSize(file.size, MAX_SONG_BYTES, 'song');
    const contents = readSong(new Uint8Array(await file.arrayBuffer()));
    this.open(contents);
    this.studio.sequencer.autosave.keep();
    this.studio.notices.show({
      kind: 'info',
      text: `Opened "${contents.song.name}", and added it to your songs.`,
    });
  }

  download(contents: SongWithSound): void {
    download(fileName(contents.song.name, SONG_EXTENSION), writeSong(contents));
  }

  async delete(entry: SongEntry): Promise<void> {
    const { history, notices, sequencer } = this.studio;
    const attempt = (work: Promise<unknown>): Promise<void> =>
      work.then(() => this.refresh()).catch((error) => notices.fail('Could not change your songs.', error));
    const { slot } = sequencer.working;
    const label = `Delete ${entry.song.name}`;
    const place: Partial<SavedAs> = slot.key === entry.key ? slot : { ...entry };
    const remove = (): Promise<void> => attempt(this.store.delete(place.key as string));
    const putBack = (): Promise<void> =>
      attempt(this.store.save(storedSong(entry), place).then((saved) => Object.assign(place, saved)));
    history.beginGesture();
    history.record({ label, undo: putBack, redo: remove });
    if (place === slot) this.create();
    history.endGesture();
    await remove();
    if (this.entries.some(({ key }) => key === entry.key)) return;
    const actions = [
      { label: 'Undo', run: () => (history.undoLabel === label ? history.undo() : putBack()) },
    ];
    notices.show({ kind: 'info', topic: 'song-delete', text: `Deleted "${entry.song.name}".`, actions });
  }

  private switchTo(slot: SongSlot): void {
    const { sequencer } = this.studio;
    sequencer.stop();
    sequencer.deck.close();
    sequencer.hold.letGo();
    sequencer.working.open(slot);
  }

  /** Brings back the last song, unless the player has already begun another. The sound restores itself. */
  private async resume(): Promise<void> {
    const { working } = this.studio.sequencer;
    const { song, slot } = working;
    // One that cannot be saved now waits for the next page.
    await saveClosingSongs(this.store).catch(() => {});
    const records = [...(await this.store.list())].sort(([, a], [, b]) => (b?.time ?? 0) - (a?.time ?? 0));
    if (working.song !== song || working.slot !== slot) return;
    for (const [key, record] of records) {
      const [last] = entryOf(key, record);
      if (last) return working.restore(last.song, last);
    }
  }
}

function entryOf(key: string, record: SongRecord | undefined): SongEntry[] {
  try {
    return record ? [{ ...parseSong(record.song), key, revision: record.revision, time: record.time }] : [];
  } catch {
    return [];
  }
}
