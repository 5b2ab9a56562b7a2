// The working sound, in Web Storage. Unlike IndexedDB it is synchronous, so the page opens on the
// right sound and can still write as it closes. Each tab has its own copy, and a new tab takes the latest.
import { newKey } from './database';
import { type Draft, parseDraft } from './library-records';
import { attempt } from './web-storage';

const KEY = 'crease.sound';
const STORAGES = ['sessionStorage', 'localStorage'] as const;

export function readLastSound(): Draft | undefined {
  return STORAGES.map((name) => attempt(() => read(window[name]))).find(Boolean);
}

export function writeLastSound(draft: Draft): void {
  const text = JSON.stringify(draft);
  for (const name of STORAGES) attempt(() => window[name].setItem(KEY, text));
}

/** A record that cannot be read is moved out of the way of the next write. */
function read(storage: Storage): Draft | undefined {
  const text = storage.getItem(KEY);
  if (text === null) return undefined;
  const draft = attempt(() => parseDraft(JSON.parse(text)));
  if (!draft) {
    storage.setItem(`${KEY}.unreadable.${newKey()}`, text);
    storage.removeItem(KEY);
  }
  return draft;
}
