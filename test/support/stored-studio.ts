// The real library and song parts in Node, over storage in memory. Studios made in one test share it, as tabs do.
import { afterEach, beforeEach, vi } from 'vitest';
import { LibraryPart } from '../../src/app/library';
import { Autosave } from '../../src/app/sequencer/autosave';
import { Songs } from '../../src/app/sequencer/songs';
import { History } from '../../src/common/history';
import { Notices } from '../../src/common/notices';
import { createPreset } from '../../src/patch/preset';
import { WorkingSound } from '../../src/patch/working-sound';
import { WorkingSong } from '../../src/sequencer/working-song';
import { Database } from '../../src/storage/database';

/** Set `isFull` to make the database's writes fail. */
export const disk = { stores: {}, isFull: false };
const parts = [];

export function webStorage() {
  const texts = new Map();
  return {
    getItem: (key) => texts.get(key) ?? null,
    setItem: (key, text) => texts.set(key, text),
    removeItem: (key) => texts.delete(key),
  };
}

function recordsOf(store) {
  disk.stores[store] ??= new Map();
  return disk.stores[store];
}

async function transact(store, plan) {
  const records = recordsOf(store);
  const changes = await plan(records);
  if (disk.isFull) throw new Error('The storage is full.');
  for (const [key, value] of changes) {
    if (value === undefined) records.delete(key);
    else records.set(key, structuredClone(value));
  }
}

beforeEach(() => {
  Object.assign(disk, { stores: {}, isFull: false });
  vi.useFakeTimers();
  vi.stubGlobal('navigator', {});
  vi.stubGlobal('document', new EventTarget());
  vi.stubGlobal(
    'window',
    Object.assign(new EventTarget(), { localStorage: webStorage(), sessionStorage: webStorage() }),
  );
  vi.spyOn(Database.prototype, 'getAll').mockImplementation(async (store) =>
    structuredClone(recordsOf(store)),
  );
  vi.spyOn(Database.prototype, 'transact').mockImplementation(transact);
});

afterEach(async () => {
  for (const part of parts.splice(0)) part.dispose();
  await settle();
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** Lets every delayed write happen. */
export const settle = () => vi.advanceTimersByTimeAsync(1000);

export async function openStudio() {
  const history = new History();
  const sound = new WorkingSound(history, { preset: createPreset() });
  const studio = { options: { embedded: true }, notices: new Notices(), history, sound };
  studio.library = new LibraryPart(studio);
  studio.sequencer = {
    working: new WorkingSong(history),
    songs: new Songs(studio),
    autosave: new Autosave(studio),
    stop() {},
    deck: { close() {} },
    hold: { letGo() {} },
  };
  for (const part of [studio.library, studio.sequencer.songs, studio.sequencer.autosave]) {
    part.start();
    parts.push(part);
  }
  await settle();
  return { ...studio, ...studio.sequencer };
}
