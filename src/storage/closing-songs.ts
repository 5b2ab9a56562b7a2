// A database write that starts as the page closes may never finish. So songs that are still to be saved
// then also go to Web Storage, which is synchronous, and the next page takes them from there.
import { isRecord } from '../patch/stored-format';
import { newKey } from './database';
import type { SavedAs, SongStore } from './song-store';
import { attempt } from './web-storage';

const PREFIX = 'crease.closing-song.';
const FORMAT = 'crease-closing-song';
const VERSION = 1;

/** Keeps a song file's contents, which belong over the revision `known`. The result forgets them again. */
export function keepClosingSong(song: unknown, known: Partial<SavedAs>): () => void {
  const name = PREFIX + newKey();
  const record = { format: FORMAT, version: VERSION, key: known.key, revision: known.revision, song };
  attempt(() => localStorage.setItem(name, JSON.stringify(record)));
  return () => attempt(() => localStorage.removeItem(name));
}

/** Saves what closed pages have left, unless their own write got through. A record that cannot be read stays. */
export async function saveClosingSongs(store: SongStore): Promise<void> {
  const names = attempt(() => Object.keys(localStorage)) ?? [];
  for (const name of names.filter((each) => each.startsWith(PREFIX))) {
    const record: unknown = attempt(() => JSON.parse(localStorage.getItem(name) ?? ''));
    if (!isClosingSong(record)) continue;
    const text = JSON.stringify(record.song);
    const stored = [...(await store.list()).values()];
    if (!stored.some((each) => JSON.stringify(each?.song) === text)) await store.save(record.song, record);
    localStorage.removeItem(name);
  }
}

function isClosingSong(record: unknown): record is Partial<SavedAs> & { song: unknown } {
  if (!isRecord(record) || record.format !== FORMAT || record.version !== VERSION) return false;
  return isRecord(record.song) && [record.key, record.revision].every((id) => typeof (id ?? '') === 'string');
}
