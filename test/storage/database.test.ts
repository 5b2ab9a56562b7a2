import { afterEach, expect, test, vi } from 'vitest';
import { Database } from '../../src/storage/database';

vi.mock('idb', () => ({ openDB: () => new Promise(() => {}) }));

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('a database that never opens fails the write in plain words, rather than hanging', async () => {
  vi.useFakeTimers();
  vi.stubGlobal('indexedDB', {});
  const database = new Database(() => {});
  const refusal = expect(database.write('presets', new Map([['key', {}]]))).rejects.toThrow(
    /Close any other Crease tabs/,
  );
  await vi.runAllTimersAsync();
  await refusal;
  database.close();
});
