import { type IDBPDatabase, type IDBPObjectStore, openDB } from 'idb';
import { storageError } from './storage-error';

const NAME = 'crease';
const VERSION = 1;
const OPEN_TIMEOUT_MS = 20_000;
const STORES = ['presets', 'songs', 'drafts', 'favourites'] as const;

export type StoreName = (typeof STORES)[number];
export type Records = Map<string, unknown>;

/** What to write under each key; undefined deletes the record. */
export type Changes = ReadonlyMap<string, unknown>;

type Store = IDBPObjectStore<unknown, [StoreName], StoreName, 'readwrite'>;

interface Announcement {
  store: StoreName;
  keys: string[];
}

/**
 * The player's records in IndexedDB, by string key. They come back as `unknown`, since another release
 * may have written them. Every failure is an Error whose message can be shown as it is.
 */
export class Database {
  private connection: Promise<IDBPDatabase> | undefined;
  private readonly otherTabs = new BroadcastChannel(NAME);
  private closed = false;

  /** `onCleared` is called if the browser, or the player, clears the site's data while the page is open. */
  constructor(private readonly onCleared: () => void) {}

  get(store: StoreName, key: string): Promise<unknown> {
    return this.use((db) => db.get(store, key));
  }

  getAll(store: StoreName): Promise<Records> {
    return this.use(async (db) => {
      const { store: records, done } = db.transaction(store);
      const [keys, values] = await Promise.all([records.getAllKeys(), records.getAll(), done]);
      return new Map(keys.map((key, place) => [String(key), values[place]]));
    });
  }

  delete(store: StoreName, key: string): Promise<void> {
    return this.write(store, new Map([[key, undefined]]));
  }

  /** Makes all of the changes or none. */
  write(store: StoreName, changes: Changes): Promise<void> {
    return this.transact(store, async () => changes);
  }

  /** Reads a record and writes what `decide` makes of it, with no other tab able to come between. */
  update(store: StoreName, key: string, decide: (stored: unknown) => Changes): Promise<void> {
    return this.transact(store, async (records) => decide(await records.get(key)));
  }

  /** Calls `listener` with the keys that another tab has written or deleted, until the result is called. */
  watch(store: StoreName, listener: (keys: string[]) => void): () => void {
    const hear = ({ data }: MessageEvent<Announcement>): void => {
      if (data.store === store) listener(data.keys);
    };
    this.otherTabs.addEventListener('message', hear);
    return () => this.otherTabs.removeEventListener('message', hear);
  }

  /** Writes that have been asked for still finish. */
  close(): void {
    this.closed = true;
    this.otherTabs.close();
    this.disconnect();
  }

  private async transact(store: StoreName, plan: (records: Store) => Promise<Changes>): Promise<void> {
    const keys = await this.use(async (db) => {
      const { store: records, done } = db.transaction(store, 'readwrite', { durability: 'strict' });
      // A failed request carries its own cause, and `done` then only says "AbortError". A full
      // disk, though, may show in `done` alone, after every request has succeeded.
      const [written] = await Promise.all([plan(records).then((changes) => apply(records, changes)), done]);
      return written;
    });
    if (!this.closed) this.otherTabs.postMessage({ store, keys } satisfies Announcement);
  }

  private async use<Result>(work: (db: IDBPDatabase) => Promise<Result>): Promise<Result> {
    try {
      this.connection ??= this.connect();
      return await work(await unlessStuck(this.connection));
    } catch (error) {
      // The connection may be the fault, as after Safari has suspended the page, so the next use makes another.
      this.disconnect();
      throw storageError(error);
    }
  }

  private connect(): Promise<IDBPDatabase> {
    return openDB(NAME, VERSION, {
      upgrade(db) {
        for (const store of STORES) db.createObjectStore(store);
      },
      // A newer release in another tab is waiting to upgrade, or the database is being deleted.
      blocking: (_version, nextVersion) => {
        this.disconnect();
        if (nextVersion === null) this.onCleared();
      },
      terminated: () => {
        this.disconnect();
        this.onCleared();
      },
    });
  }

  private disconnect(): void {
    this.connection?.then((db) => db.close(), ignore);
    this.connection = undefined;
  }
}

/** Opening waits without an error for as long as a frozen tab holds up an upgrade or a deletion. */
function unlessStuck(opening: Promise<IDBPDatabase>): Promise<IDBPDatabase> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new DOMException('Opening timed out.', 'TimeoutError')),
      OPEN_TIMEOUT_MS,
    );
    opening.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

async function apply(records: Store, changes: Changes): Promise<string[]> {
  await Promise.all(
    [...changes].map(async ([key, value]) =>
      value === undefined ? records.delete(key) : records.put(value, key),
    ),
  );
  return [...changes.keys()];
}

function ignore(): void {}

/** A key that no other tab will pick. */
export function newKey(): string {
  return [...crypto.getRandomValues(new Uint32Array(4))].map((part) => part.toString(36)).join('-');
}

/** Asks the browser not to evict the records when space runs low. Call it when the player saves. */
export function requestPersistence(): void {
  navigator.storage?.persist?.().catch(ignore);
}
