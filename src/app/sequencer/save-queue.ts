import { messageOf } from '../../common/notices';
import { type SongWithSound, storedSong } from '../../sequencer/song-file';
import type { SongSlot } from '../../sequencer/working-song';
import { keepClosingSong } from '../../storage/closing-songs';
import { requestPersistence } from '../../storage/database';
import type { SavedAs } from '../../storage/song-store';
import { Part } from '../part';

const WRITE_DELAY_MS = 250;
const TOPIC = 'song-save';

/** Writes songs to storage, one at a time. What fails stays in the queue, and is tried again with the next. */
export class SaveQueue extends Part {
  private readonly unsaved = new Map<SongSlot, SongWithSound>();
  /** The slots that undo can bring back, less any whose edits have failed to be stored. */
  private readonly opened = new Set<SongSlot>();
  /** Each drops a song's copy from Web Storage. */
  private readonly closingCopies = new Map<SongSlot, () => void>();
  private timer?: ReturnType<typeof setTimeout>;
  private writing = Promise.resolve();

  override start(): void {
    this.beforeLeaving(() => {
      for (const [slot, contents] of this.unsaved) {
        this.dropCopy(slot);
        this.closingCopies.set(slot, keepClosingSong(storedSong(contents), slot));
      }
      void this.flush();
    });
  }

  /** Whether the song is in storage, or on its way there. */
  isStored(slot: SongSlot): boolean {
    return slot.key !== undefined || this.unsaved.has(slot);
  }

  noteOpened(slot: SongSlot): void {
    this.opened.add(slot);
  }

  add(slot: SongSlot, contents: SongWithSound): void {
    this.unsaved.set(slot, contents);
    this.timer ??= setTimeout(() => this.flush(), WRITE_DELAY_MS);
  }

  /** Resolves once everything added so far has been written, or reported as unsaved. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.writing = this.writing.then(async () => {
      for (const [slot, contents] of [...this.unsaved]) await this.write(slot, contents);
    });
    return this.writing;
  }

  private async write(slot: SongSlot, contents: SongWithSound): Promise<void> {
    const { notices, sequencer } = this.studio;
    const { name } = contents.song;
    try {
      const saved = await sequencer.songs.store.save(storedSong(contents), slot);
      if (slot.key === undefined) requestPersistence();
      else if (slot.key !== saved.key) {
        notices.show({
          kind: 'info',
          text: `"${name}" was changed in another tab, so both versions are kept.`,
        });
      }
      this.moveOn(slot, saved);
      if (this.unsaved.get(slot) === contents) {
        this.unsaved.delete(slot);
        this.dropCopy(slot);
      }
      if (this.unsaved.size === 0) notices.dismiss(TOPIC);
    } catch (error) {
      this.opened.delete(slot);
      const actions = [{ label: 'Download the song', run: () => sequencer.songs.download(contents) }];
      const text = `Could not save "${name}". ${messageOf(error)}`;
      notices.show({ kind: 'error', topic: TOPIC, text, actions });
    }
  }

  private dropCopy(slot: SongSlot): void {
    this.closingCopies.get(slot)?.();
    this.closingCopies.delete(slot);
  }

  /** A song that was opened twice has two slots, and neither should take the other's save for another tab's. */
  private moveOn(slot: SongSlot, saved: SavedAs): void {
    const isShared = slot.revision !== undefined && this.opened.has(slot);
    const twins = isShared ? [...this.opened].filter(({ revision }) => revision === slot.revision) : [slot];
    for (const twin of twins) Object.assign(twin, saved);
  }
}
