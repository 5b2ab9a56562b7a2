import type { Preset } from '../patch/preset';
import type { Origin } from '../patch/working-sound';
import { Database } from '../storage/database';
import { FAVOURITE } from '../storage/library-records';
import { Audition } from './library/audition';
import { Catalogue, FACTORY } from './library/catalogue';
import { Compare } from './library/compare';
import { Links } from './library/links';
import { Mutator } from './library/mutator';
import { Recovery } from './library/recovery';
import { Saving } from './library/saving';
import { type Entry, NO_FILTER } from './library/search';
import { countSounds, Transfer } from './library/transfer';
import { Part } from './part';

/** The sounds that the player can open, and everything that keeps them. */
export class LibraryPart extends Part {
  readonly database = new Database(() => {
    this.offerRescue();
    this.studio.sequencer.autosave.offerRescue();
  });
  readonly catalogue = new Catalogue(this.database);
  readonly recovery = new Recovery(this.studio);
  readonly saving = new Saving(this.studio);
  readonly transfer = new Transfer(this.studio);
  readonly links = new Links(this.studio);
  readonly compare = new Compare(this.studio);
  readonly mutator = new Mutator(this.studio);
  readonly audition = new Audition(this.studio);
  /** Resolves once the stored sounds are listed, or have failed to be. */
  loaded: Promise<void> = Promise.resolve();

  override start(): void {
    this.onDispose(() => this.database.close());
    for (const part of [this.recovery, this.links]) {
      part.start();
      this.onDispose(() => part.dispose());
    }
    const report = (error: unknown): void => this.studio.notices.fail('Could not read My sounds.', error);
    for (const shelf of this.catalogue.shelves) this.onDispose(shelf.follow(report));
    const loads = this.catalogue.shelves.map((shelf) => shelf.load());
    this.loaded = Promise.all(loads).then(() => {
      this.recovery.checkFirstDraft();
      this.reportUnreadable();
    }, report);
  }

  /** Whether the library lacks the working sound as it is now. */
  get unsaved(): boolean {
    const { edited, origin } = this.studio.sound;
    return edited || this.catalogue.lacks(origin.id);
  }

  /** Whether the working sound is this entry, or an edit of it. */
  isOpen({ id }: Entry): boolean {
    return id === this.studio.sound.origin.id || id === this.recovery.draftId;
  }

  open({ id, preset }: Entry): void {
    const draft = this.catalogue.drafts.items.get(id);
    this.openSound(draft ? this.recovery.resume(draft) : { id, preset }, preset);
  }

  /** Opens a sound, and offers the way back if that leaves an unsaved edit. */
  openSound(origin: Origin, preset: Preset = origin.preset): void {
    const { sound, notices } = this.studio;
    const { preset: left, origin: leftOrigin, edited } = sound;
    sound.open(origin, preset);
    if (!edited) return;
    notices.show({
      kind: 'info',
      topic: 'library-edit',
      text: `Your changes to "${left.name}" are kept under Unsaved edits.`,
      actions: [{ label: 'Go back', run: () => sound.open(leftOrigin, left) }],
    });
  }

  openInit(): void {
    this.open(FACTORY.find(({ preset }) => preset.name === 'Init') as Entry);
  }

  /** Opens the sound of a MIDI program, counted from 0, if there is one. */
  openProgram(program: number): void {
    const entry = this.catalogue.programs[program];
    if (entry) this.open(entry);
  }

  /** Opens the previous or next of the sounds that pass the browser's filter, going round at the ends. */
  step(direction: -1 | 1): void {
    const { results } = this.catalogue;
    const entries = results.length > 0 ? results : this.catalogue.search(NO_FILTER);
    const place = entries.findIndex((entry) => this.isOpen(entry));
    const next = place < 0 ? Math.min(direction, 0) : (place + direction) % entries.length;
    this.open(entries.at(next) as Entry);
  }

  async toggleFavourite(id: string): Promise<void> {
    await this.catalogue.favourites
      .update(id, (mark) => (mark ? undefined : FAVOURITE))
      .catch((error) => this.studio.notices.fail('Could not change the favourites.', error));
  }

  /** Takes a preset or a bank. Never rejects: the outcome is shown as a notice. */
  importFile(file: File): Promise<void> {
    return this.transfer.importFile(file);
  }

  private reportUnreadable(): void {
    const { size } = this.catalogue.own.unreadable;
    if (size === 0) return;
    this.studio.notices.show({
      kind: 'warning',
      text: `${countSounds(size)} in the library could not be read, and may be from a newer Crease. Nothing was deleted.`,
      actions: [{ label: 'Download all sounds', run: () => this.transfer.exportBank() }],
    });
  }

  /** The sounds are still in memory. They go back only if asked, since the player may have meant to clear them. */
  private offerRescue(): void {
    const { own } = this.catalogue;
    const { notices } = this.studio;
    if (own.items.size === 0) return;
    const storeAgain = (): Promise<void> =>
      own
        .write(new Map(own.items))
        .catch((error) => notices.fail('Could not store them.', error, [download]));
    const download = { label: 'Download them', run: () => this.transfer.exportBank() };
    notices.show({
      kind: 'error',
      text: `The browser has cleared this site's storage. Your ${countSounds(own.items.size)} will be gone when this page closes.`,
      actions: [{ label: 'Store them again', run: storeAgain }, download],
    });
  }
}
