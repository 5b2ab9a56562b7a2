import type { Category, Preset } from '../../patch/preset';

/** Where a sound is kept. A draft is an edit that was left without being saved. */
export type Home = 'factory' | 'own' | 'draft';

export interface Entry {
  id: string;
  home: Home;
  preset: Preset;
}

export interface Filter {
  /** Every word must appear in the name, category, tags or description. */
  text: string;
  /** `all` is the factory's sounds and the player's own. */
  view: 'all' | 'favourites' | Home;
  category?: Category;
  /** Every one must be among the sound's tags. */
  tags: readonly string[];
}

export const NO_FILTER: Filter = { text: '', view: 'all', category: undefined, tags: [] };

const searchTexts = new WeakMap<Preset, string>();

/** Without case or accents, so that "cafe" finds "Café". */
function plain(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

function searchText(preset: Preset): string {
  const { name, category, tags, description } = preset;
  const text = searchTexts.get(preset) ?? plain([name, category, ...tags, description].join('\n'));
  searchTexts.set(preset, text);
  return text;
}

function inView({ id, home }: Entry, view: Filter['view'], isFavourite: (id: string) => boolean): boolean {
  if (view === 'favourites') return isFavourite(id);
  return view === 'all' ? home !== 'draft' : home === view;
}

/** The entries that pass the filter, in their order, but with matches in the name first. */
export function search(
  entries: readonly Entry[],
  filter: Filter,
  isFavourite: (id: string) => boolean,
): Entry[] {
  const words = plain(filter.text).split(/\s+/).filter(Boolean);
  const byName: Entry[] = [];
  const others: Entry[] = [];
  for (const entry of entries) {
    const { preset } = entry;
    if (!inView(entry, filter.view, isFavourite)) continue;
    if (filter.category && preset.category !== filter.category) continue;
    if (!filter.tags.every((tag) => preset.tags.includes(tag))) continue;
    const places = words.map((word) => searchText(preset).indexOf(word));
    if (places.includes(-1)) continue;
    (places.every((place) => place < preset.name.length) ? byName : others).push(entry);
  }
  return [...byName, ...others];
}

/** The tags of these entries, the most used first. */
export function commonTags(entries: readonly Entry[]): string[] {
  const counts = new Map<string, number>();
  for (const tag of entries.flatMap(({ preset }) => preset.tags)) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  return [...counts].sort(([, first], [, second]) => second - first).map(([tag]) => tag);
}
