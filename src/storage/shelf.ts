import { Observable } from '../common/observable';
import type { Changes, Database, StoreName } from './database';

/** Above this many changed keys, one read of the whole store is quicker than a read for each. */
const MAX_SINGLE_READS = 20;

/**
 * A copy in memory of one store, which follows what this tab and others write. A record that cannot be
 * read stays in the store untouched, since a newer release may have written it.
 */
export class Shelf<Item> extends Observable {
  readonly items = new Map<string, Item>();
  readonly unreadable = new Map<string, unknown>();

  constructor(
    private readonly database: Database,
    private readonly store: StoreName,
    private readonly parse: (record: unknown) => Item,
  ) {
    super();
  }

  async load(): Promise<void> {
    this.take(await this.database.getAll(this.store));
  }

  /** Follows other tabs until the result is called. */
  follow(onError: (error: unknown) => void): () => void {
    return this.database.watch(this.store, (keys) => this.reread(keys).catch(onError));
  }

  /** Stores each item under its key; undefined deletes. */
  async write(changes: ReadonlyMap<string, Item | undefined>): Promise<void> {
    await this.database.write(this.store, changes);
    this.take(changes);
  }

  put(key: string, item: Item | undefined): Promise<void> {
    return this.write(new Map([[key, item]]));
  }

  /**
   * Stores what `change` makes of the record as it is in the database now, which another tab may have
   * changed or deleted. Resolves to that earlier record. Rejects, writing nothing, if it cannot be read.
   */
  async update(
    key: string,
    change: (stored: Item | undefined) => Item | undefined,
  ): Promise<Item | undefined> {
    let before: Item | undefined;
    let changes: Changes = new Map();
    await this.database.update(this.store, key, (record) => {
      before = record === undefined ? undefined : this.parse(record);
      changes = new Map([[key, change(before)]]);
      return changes;
    });
    this.take(changes);
    return before;
  }

  private async reread(keys: readonly string[]): Promise<void> {
    const all = keys.length > MAX_SINGLE_READS ? await this.database.getAll(this.store) : undefined;
    const read = async (key: string) =>
      [key, all ? all.get(key) : await this.database.get(this.store, key)] as const;
    this.take(new Map(await Promise.all(keys.map(read))));
  }

  private take(records: Changes): void {
    for (const [key, record] of records) {
      this.items.delete(key);
      this.unreadable.delete(key);
      try {
        if (record !== undefined) this.items.set(key, this.parse(record));
      } catch {
        this.unreadable.set(key, record);
      }
    }
    this.changed();
  }
}
