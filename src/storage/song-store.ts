import { isRecord } from '../patch/stored-format';
import { type Database, newKey } from './database';

const FORMAT = 'crease-stored-song';
const VERSION = 1;

/** A song file's contents, with what the list and other tabs need to know about them. */
export interface SongRecord {
  /** Changes at every save, which shows a tab that another has written since it last looked. */
  revision: string;
  /** When it was last saved or opened, in milliseconds since 1970. */
  time: number;
  song: unknown;
}

export interface SavedAs {
  key: string;
  revision: string;
}

/** The player's songs. It does not look inside them. */
export class SongStore {
  constructor(private readonly database: Database) {}

  /** Each record by key. One that this release cannot read has no contents, and is left as it is. */
  async list(): Promise<Map<string, SongRecord | undefined>> {
    const records = await this.database.getAll('songs');
    return new Map([...records].map(([key, stored]) => [key, isSongRecord(stored) ? stored : undefined]));
  }

  /**
   * Writes over the revision that the caller knows. If something else is there now, both are kept:
   * the song goes under a new key.
   */
  async save(song: unknown, known: Partial<SavedAs>): Promise<SavedAs> {
    const saved = { key: known.key ?? newKey(), revision: newKey() };
    const record = { format: FORMAT, version: VERSION, revision: saved.revision, time: Date.now(), song };
    await this.database.update('songs', saved.key, (stored) => {
      const isOurs = stored === undefined || (isSongRecord(stored) && stored.revision === known.revision);
      if (!isOurs) saved.key = newKey();
      return new Map([[saved.key, record]]);
    });
    return saved;
  }

  /** Makes a song the most recent, which is the one that opens at start-up. */
  touch(key: string): Promise<void> {
    return this.database.update('songs', key, (stored) =>
      isSongRecord(stored) ? new Map([[key, { ...stored, time: Date.now() }]]) : new Map(),
    );
  }

  delete(key: string): Promise<void> {
    return this.database.delete('songs', key);
  }
}

function isSongRecord(stored: unknown): stored is SongRecord {
  if (!isRecord(stored) || stored.format !== FORMAT || stored.version !== VERSION) return false;
  return typeof stored.revision === 'string' && typeof stored.time === 'number';
}
