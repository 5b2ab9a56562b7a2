import { messageOf } from '../../common/notices';
import { type Preset, samePreset } from '../../patch/preset';
import type { Origin } from '../../patch/working-sound';
import { type SongWithSound, storedSong } from '../../sequencer/song-file';
import type { SongSlot } from '../../sequencer/working-song';
import { requestPersistence } from '../../storage/database';
import { Part } from '../part';

const WRITE_DELAY_MS = 250;
const TOPIC = 'song-save';

/**
 * Saves the song soon after each edit. Its sound is whichever it was last edited with, and follows
 * further edits of that sound. Merely browsing to another sound leaves the song's own alone.
 */
export class Autosave extends Part {
  private readonly unsaved = new Map<SongSlot, SongWithSound>();
  /** The working sound that each song is following. */
  private readonly followed = new WeakMap<SongSlot, Origin>();
  private timer?: ReturnType<typeof setTimeout>;
  private writing = Promise.resolve();

  override start(): void {
    const { sound, sequencer } = this.studio;
    const flush = (): void => void this.flush();
    const listening = new AbortController();
    addEventListener('pagehide', flush, listening);
    document.addEventListener('visibilitychange', flush, listening);
    this.onDispose(() => listening.abort());
    this.onDispose(flush);
    for (const state of [sequencer.working, sound]) this.onDispose(state.subscribe(() => this.noteChange()));
  }

  /** The song's own sound, if a different one is playing. */
  get otherSound(): Preset | undefined {
    const { sound } = this.studio.sequencer.working.slot;
    return sound && !samePreset(sound, this.studio.sound.preset) ? sound : undefined;
  }

  /** Saves the song as it is now, with the present sound. */
  keep(): void {
    const { sound, sequencer } = this.studio;
    const { song, slot } = sequencer.working;
    Object.assign(slot, { song, sound: sound.preset });
    this.followed.set(slot, sound.origin);
    this.unsaved.set(slot, { song, sound: sound.preset });
    this.timer ??= setTimeout(() => this.flush(), WRITE_DELAY_MS);
    this.changed();
  }

  /** Resolves once every edit so far has been written, or reported as unsaved. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.writing = this.writing.then(async () => {
      for (const [slot, contents] of [...this.unsaved]) await this.write(slot, contents);
    });
    return this.writing;
  }

  private noteChange(): void {
    const { sound, sequencer } = this.studio;
    const { song, slot } = sequencer.working;
    const { otherSound } = this;
    const isFollowing = this.followed.get(slot) === sound.origin;
    const isStored = slot.key !== undefined || this.unsaved.has(slot);
    if (song !== slot.song) {
      if (otherSound && isStored && !isFollowing) this.offerSoundBack(otherSound);
      this.keep();
    } else if (!otherSound) this.followed.set(slot, sound.origin);
    else if (isFollowing && isStored) this.keep();
  }

  private offerSoundBack(former: Preset): void {
    const { notices, sequencer, sound } = this.studio;
    const run = (): void => {
      sequencer.songs.openSound(former);
      this.keep();
    };
    notices.show({
      kind: 'info',
      topic: 'song-sound',
      text: `The song is now saved with the sound "${sound.preset.name}".`,
      actions: [{ label: `Go back to "${former.name}"`, run }],
    });
  }

  /** What fails stays in the queue, and is tried again with the next edit. */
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
      Object.assign(slot, saved);
      if (this.unsaved.get(slot) === contents) this.unsaved.delete(slot);
      if (this.unsaved.size === 0) notices.dismiss(TOPIC);
    } catch (error) {
      const actions = [{ label: 'Download the song', run: () => sequencer.songs.download(contents) }];
      notices.show({
        kind: 'error',
        topic: TOPIC,
        text: `Could not save "${name}". ${messageOf(error)}`,
        actions,
      });
    }
  }
}
