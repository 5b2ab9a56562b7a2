import { type Preset, samePreset } from '../../patch/preset';
import { parsePreset } from '../../patch/read-preset';
import type { Origin } from '../../patch/working-sound';
import { tidyPreset } from '../../patch/write-preset';
import { newKey, requestPersistence } from '../../storage/database';
import type { Shelf } from '../../storage/shelf';
import { Part } from '../part';
import type { Entry } from './search';
import { downloadAction } from './transfer';

/** What a preset says about itself, apart from its sound. */
export type Details = Pick<Preset, 'name' | 'category' | 'tags' | 'description' | 'macros'>;

/** Writes to the player's own sounds. No method rejects: each outcome is shown as a notice. */
export class Saving extends Part {
  private queue: Promise<unknown> = Promise.resolve();

  /** False for a factory sound or one from elsewhere, which `saveAs` must name first. */
  get canSaveInPlace(): boolean {
    return this.own.items.has(this.studio.sound.origin.id ?? '');
  }

  /** Saves over the sound that was opened, unless that has changed meanwhile: then it keeps both. */
  save(): Promise<void> {
    const { preset, origin } = this.studio.sound;
    return this.attempt('save', preset, async () => {
      const untouched = (stored?: Preset): boolean => !stored || samePreset(stored, origin.preset);
      const id = origin.id ?? newKey();
      const before = await this.own.update(id, (stored) => (untouched(stored) ? storable(preset) : stored));
      const clashed = !untouched(before);
      const saved = clashed ? await this.add(preset) : { id, preset };
      this.adopt(origin, saved, { name: saved.preset.name });
      const reason = `"${preset.name}" was changed elsewhere since you opened it, so both are kept. `;
      this.tell(`${clashed ? reason : ''}Saved "${saved.preset.name}".`, clashed ? 'warning' : 'info');
    });
  }

  /** Saves the working sound as a new one. A name that is taken gets a number. */
  saveAs(details: Details): Promise<void> {
    const { preset, origin } = this.studio.sound;
    const named = { ...preset, ...details };
    return this.attempt('save', named, async () => {
      const saved = await this.add(named);
      this.adopt(origin, saved, { ...details, name: saved.preset.name });
      this.tell(`Saved "${saved.preset.name}".`);
    });
  }

  duplicate({ preset }: Entry): Promise<void> {
    return this.attempt('duplicate', preset, async () => {
      const copy = await this.add(preset);
      this.studio.library.open(copy);
      this.tell(`Made "${copy.preset.name}" in My sounds.`);
    });
  }

  /** Changes the name, tags and so on of a saved sound. Unsaved changes to its sound stay unsaved. */
  async rename({ id, preset }: Entry, details: Details): Promise<void> {
    const { name, category, tags, description, macros } = preset;
    const redo = () => this.describe(id, preset, details);
    const undo = () => this.describe(id, preset, { name, category, tags, description, macros });
    this.studio.history.record({ label: `Rename ${name}`, undo, redo });
    await redo();
  }

  /** Deletes one of the player's sounds, or a draft. */
  async remove({ id, home, preset }: Entry): Promise<void> {
    const { history, library } = this.studio;
    const shelf = (home === 'draft' ? library.catalogue.drafts : this.own) as Shelf<unknown>;
    let removed: unknown;
    const undo = () =>
      this.attempt('bring back', preset, async () => {
        await shelf.update(id, (stored) => stored ?? removed);
        this.tell(`Brought back "${preset.name}".`);
      });
    const redo = () =>
      this.attempt('delete', preset, async () => {
        removed = (await shelf.update(id, () => undefined)) ?? removed;
        const actions = [{ label: 'Undo', run: undo }];
        this.studio.notices.show({
          kind: 'info',
          topic: 'library',
          text: `Deleted "${preset.name}".`,
          actions,
        });
      });
    history.record({ label: `Delete ${preset.name}`, undo, redo });
    await redo();
  }

  private get own(): Shelf<Preset> {
    return this.studio.library.catalogue.own;
  }

  private async add(wanted: Preset): Promise<Entry> {
    const id = newKey();
    const preset = storable({ ...wanted, name: this.studio.library.catalogue.nameGiver()(wanted.name) });
    await this.own.put(id, preset);
    return { id, home: 'own', preset };
  }

  private describe(id: string, known: Preset, details: Details): Promise<void> {
    return this.attempt('rename', known, async () => {
      const free = { ...details, name: this.studio.library.catalogue.nameGiver(id)(details.name) };
      await this.own.update(id, (stored = known) => storable({ ...stored, ...free }));
      const { origin } = this.studio.sound;
      if (origin.id === id) this.adopt(origin, { id, preset: { ...origin.preset, ...free } }, free);
    });
  }

  /** The player may have gone on editing, or opened another sound, while the write was under way. */
  private adopt(origin: Origin, { id, preset }: Required<Origin>, details: Partial<Details>): void {
    const { sound } = this.studio;
    Object.assign(origin, { id, preset });
    if (sound.origin === origin) sound.restore({ ...sound.preset, ...details }, origin);
  }

  /** One write at a time, so that a second press of Save does not take the first for another tab's. */
  private attempt(verb: string, preset: Preset, write: () => Promise<void>): Promise<void> {
    requestPersistence();
    const { notices, library } = this.studio;
    const done = Promise.all([this.queue, library.loaded])
      .then(write)
      .catch((error) =>
        notices.fail(`Could not ${verb} "${preset.name}".`, error, [downloadAction(() => preset)]),
      );
    this.queue = done;
    return done;
  }

  private tell(text: string, kind: 'info' | 'warning' = 'info'): void {
    this.studio.notices.show({ kind, topic: 'library', text });
  }
}

/** Nothing is written that could not be read back. */
function storable(preset: Preset): Preset {
  return parsePreset(tidyPreset(preset));
}
