import { Observable } from '../../common/observable';
import { factoryPresets } from '../../patch/factory';
import { CATEGORIES, type Preset } from '../../patch/preset';
import { parsePreset } from '../../patch/read-preset';
import type { Database } from '../../storage/database';
import { type Draft, type FAVOURITE, parseDraft, parseFavourite } from '../../storage/library-records';
import { Shelf } from '../../storage/shelf';
import { nameGiver } from './names';
import { type Entry, type Filter, NO_FILTER, search } from './search';

/** In program order. Favourites are stored under these ids, so a factory sound keeps its name for good. */
export const FACTORY: readonly Entry[] = factoryPresets.map((preset) => ({
  id: `factory:${preset.name}`,
  home: 'factory',
  preset,
}));

const collator = new Intl.Collator(undefined, { numeric: true });

function byName(first: Entry, second: Entry): number {
  return collator.compare(first.preset.name, second.preset.name);
}

function byCategory(first: Entry, second: Entry): number {
  return CATEGORIES.indexOf(first.preset.category) - CATEGORIES.indexOf(second.preset.category);
}

/** Every sound that can be opened, and those of them that pass the browser's filter. */
export class Catalogue extends Observable {
  readonly own: Shelf<Preset>;
  readonly drafts: Shelf<Draft>;
  readonly favourites: Shelf<typeof FAVOURITE>;
  filter = NO_FILTER;
  /** Undefined until they have been read. */
  private ownEntries: Entry[] | undefined;
  private draftEntries: Entry[] = [];
  private found: readonly Entry[] | undefined;

  constructor(database: Database) {
    super();
    this.own = new Shelf(database, 'presets', parsePreset);
    this.drafts = new Shelf(database, 'drafts', parseDraft);
    this.favourites = new Shelf(database, 'favourites', parseFavourite);
    this.own.subscribe(() => {
      this.ownEntries = Array.from(this.own.items, ([id, preset]): Entry => ({ id, home: 'own', preset }));
      this.ownEntries.sort(byName);
    });
    this.drafts.subscribe(() => {
      const newestFirst = [...this.drafts.items].sort(([, first], [, second]) => second.time - first.time);
      this.draftEntries = newestFirst.map(([id, { preset }]) => ({ id, home: 'draft', preset }));
    });
    for (const shelf of this.shelves) shelf.subscribe(() => this.changed());
  }

  get shelves(): readonly Shelf<unknown>[] {
    return [this.own, this.drafts, this.favourites] as Shelf<unknown>[];
  }

  /** The factory's sounds and then the player's, as MIDI programs number them. */
  get programs(): readonly Entry[] {
    return [...FACTORY, ...(this.ownEntries ?? [])];
  }

  get results(): readonly Entry[] {
    this.found ??= this.search(this.filter);
    return this.found;
  }

  search(filter: Filter): Entry[] {
    const entries = [...(this.ownEntries ?? []), ...FACTORY.toSorted(byCategory), ...this.draftEntries];
    return search(entries, filter, (id) => this.favourites.items.has(id));
  }

  /** Whether no saved sound is known to have this id. */
  lacks(id: string | undefined): boolean {
    if (id === undefined) return true;
    return (
      this.ownEntries !== undefined && !this.own.items.has(id) && !FACTORY.some((entry) => entry.id === id)
    );
  }

  setFilter(change: Partial<Filter>): void {
    this.filter = { ...this.filter, ...change };
    this.changed();
  }

  /** Hands out names that no sound has, leaving aside the sound `exceptId`. */
  nameGiver(exceptId?: string): (wanted: string) => string {
    return nameGiver(this.programs.filter(({ id }) => id !== exceptId).map(({ preset }) => preset.name));
  }

  protected override changed(): void {
    this.found = undefined;
    super.changed();
  }
}
