import { type Preset, samePreset } from '../../patch/preset';
import type { Origin } from '../../patch/working-sound';
import type { SongWithSound } from '../../sequencer/song-file';
import type { SongSlot } from '../../sequencer/working-song';
import { Part } from '../part';
import { SaveQueue } from './save-queue';

const TOPIC = 'song-sound';

/**
 * Saves the song soon after each edit. Its sound is whichever it was last edited with, and follows
 * further edits of that sound. Merely browsing to another sound leaves the song's own alone.
 */
export class Autosave extends Part {
  private readonly queue = new SaveQueue(this.studio);
  /** The working sound that each song is following. */
  private readonly followed = new WeakMap<SongSlot, Origin>();
  /** Each song as it was before an edit gave it another sound, oldest first, for when that edit is undone. */
  private readonly replaced: (SongWithSound & { slot: SongSlot })[] = [];
  private slot?: SongSlot;

  override start(): void {
    const { sound, sequencer } = this.studio;
    this.queue.start();
    this.onDispose(() => this.queue.dispose());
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
    this.followed.set(sequencer.working.slot, sound.origin);
    this.saveWith(sound.preset);
  }

  /** Resolves once every edit so far has been written, or reported as unsaved. */
  flush(): Promise<void> {
    return this.queue.flush();
  }

  /** For when storage has been cleared. The song goes back only if asked, since the player may have meant that. */
  offerRescue(): void {
    const { notices, sequencer } = this.studio;
    const { slot } = sequencer.working;
    if (slot.key === undefined) return;
    const contents = (): SongWithSound => ({ song: slot.song, sound: slot.sound as Preset });
    notices.show({
      kind: 'error',
      text: `The browser has removed your songs. Only "${slot.song.name}" is left, until this page closes.`,
      actions: [
        { label: 'Store the song again', run: () => this.queue.add(slot, contents()) },
        { label: 'Download the song', run: () => sequencer.songs.download(contents()) },
      ],
    });
  }

  private saveWith(sound: Preset): void {
    const { song, slot } = this.studio.sequencer.working;
    Object.assign(slot, { song, sound });
    this.queue.add(slot, { song, sound });
    this.changed();
  }

  private noteChange(): void {
    const { sound, sequencer } = this.studio;
    const { song, slot } = sequencer.working;
    if (slot !== this.slot) this.enter(slot);
    const { otherSound } = this;
    const isFollowing = this.followed.get(slot) === sound.origin;
    const isStored = this.queue.isStored(slot);
    if (song !== slot.song) this.noteEdit(isStored && !isFollowing ? otherSound : undefined);
    else if (!otherSound) this.followed.set(slot, sound.origin);
    else if (isFollowing && isStored) this.keep();
  }

  private enter(slot: SongSlot): void {
    this.slot = slot;
    this.queue.noteOpened(slot);
    // Its offer was about the last song, and would now replace this one's sound.
    this.studio.notices.dismiss(TOPIC);
  }

  /** `displaced` is the song's own sound, if the present one is about to take its place. */
  private noteEdit(displaced: Preset | undefined): void {
    const { notices, sequencer } = this.studio;
    const { song, slot } = sequencer.working;
    const before = this.replaced.at(-1);
    if (before?.slot === slot && before.song === song) {
      this.replaced.pop();
      this.followed.delete(slot);
      notices.dismiss(TOPIC);
      this.saveWith(before.sound);
      return;
    }
    if (displaced) {
      this.replaced.push({ slot, song: slot.song, sound: displaced });
      this.offerSoundBack(displaced);
    }
    this.keep();
  }

  private offerSoundBack(former: Preset): void {
    const { notices, sequencer, sound } = this.studio;
    const run = (): void => {
      sequencer.songs.openSound(former);
      this.keep();
    };
    notices.show({
      kind: 'info',
      topic: TOPIC,
      text: `The song is now saved with the sound "${sound.preset.name}".`,
      actions: [{ label: `Go back to "${former.name}"`, run }],
    });
  }
}
