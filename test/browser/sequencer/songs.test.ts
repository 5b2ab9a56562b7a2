import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readSong } from '../../../src/sequencer/read-song';
import { useApp } from '../../support/app';
import { patternOf, songOf } from '../../support/sequencer';
import { openSequencer } from '../../support/sequencer-app';

const crease = useApp();
const fixture = (name) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url));
const SKETCH = songOf([patternOf([[0, 60]])], { name: 'Sketch' });

/** Each stored song as `name: sound: cutoff`, once every edit has been written. */
const stored = (app) =>
  app.studio(async ({ sequencer: { songs } }) => {
    await songs.refresh();
    return songs.entries
      .map(
        ({ song, sound }) => `${song.name}: ${sound.name}: ${sound.parameters['filter.cutoff'] ?? 'plain'}`,
      )
      .sort();
  });

async function rename(app, name) {
  await app.page.getByLabel('Song name').fill(name);
  await app.page.keyboard.press('Enter');
}

it('saves a song by itself, with edits of its sound, and has it after a reload', async () => {
  const app = await openSequencer(crease);
  await app.load(SKETCH);
  await rename(app, '<i>Mine</i>');
  await app.studio(({ sound }) => sound.set('filter.cutoff', 700));
  const records = () =>
    app.studio(async ({ library }) => JSON.stringify([...(await library.database.getAll('songs'))]));
  await expect.poll(records).toContain('"filter.cutoff":700');
  await app.page.reload();
  await expect.poll(app.song).toEqual({ ...SKETCH, name: '<i>Mine</i>' });
  expect(await stored(app)).toEqual(['<i>Mine</i>: Test sine: 700']);
});

it.each(['is lost', 'gets through'])('has an edit made as the page closes, if its write %s', async (fate) => {
  const app = await openSequencer(crease);
  await app.load(SKETCH);
  expect(await stored(app)).toEqual(['Sketch: Test sine: plain']);
  await app.studio(async ({ sound, sequencer }, isLost) => {
    // The page ends before its write does, or before it hears that the write is done.
    if (isLost) sequencer.songs.store.save = () => new Promise(() => {});
    else Storage.prototype.removeItem = () => {};
    sound.set('filter.cutoff', 700);
    window.dispatchEvent(new Event('pagehide'));
    if (!isLost) await sequencer.autosave.flush();
  }, fate === 'is lost');
  await app.page.reload();
  await expect.poll(app.song).toEqual(SKETCH);
  expect(await stored(app)).toEqual(['Sketch: Test sine: 700']);
  expect(await app.page.evaluate(() => Object.keys(localStorage).join())).not.toContain('closing');
});

it('keeps its sound while the player browses, and takes the new one at the next edit', async () => {
  const app = await openSequencer(crease);
  await app.load(SKETCH);
  await app.studio(({ library }) => library.openInit());
  await app.button('Back to its sound, Test sine').waitFor();
  expect(await stored(app)).toEqual(['Sketch: Test sine: plain']);
  await rename(app, 'Second');
  expect(await stored(app)).toEqual(['Second: Init: plain']);
  await app.click('Go back to "Test sine"');
  expect(await stored(app)).toEqual(['Second: Test sine: plain']);
});

it('loses neither the song nor an unsaved sound to a demo', async () => {
  const app = await openSequencer(crease);
  await app.load(SKETCH);
  await app.studio(({ sound }) => sound.set('filter.cutoff', 700));
  await app.click('Demo');
  await app.click('Stop');
  expect(await stored(app)).toEqual(['Sketch: Test sine: 700']);
  await app.page.keyboard.press('Control+z');
  expect([await app.song(), await app.value('filter.cutoff')]).toEqual([SKETCH, 700]);
  expect(await stored(app)).toEqual(['Sketch: Test sine: 700']);
});

it('lists, exports, deletes, restores and opens songs', async () => {
  const app = await openSequencer(crease);
  await app.importFile('old.json', fixture('song-v1.json'));
  await app.told('added it to your songs');
  await app.load(SKETCH);
  await app.click('Songs');
  const file = await app.download(() => app.click('Export Étude <b>1</b>'));
  expect(readSong(file.bytes)).toEqual(readSong(fixture('song-v1.json')));
  await app.click('Delete Sketch');
  await app.told('Deleted "Sketch"');
  expect([await stored(app), await app.notes()]).toEqual([['Étude <b>1</b>: Étude bass: 900'], []]);
  await app.page.getByRole('dialog').getByRole('button', { name: 'Undo', exact: true }).click();
  await expect.poll(() => stored(app)).toHaveLength(2);
  await app.page.getByRole('button', { name: /^Étude/ }).click();
  expect([(await app.song()).tempo, await app.value('voice.mode')]).toEqual([97.5, 'mono']);
  expect(await stored(app)).toEqual(['Sketch: Test sine: plain', 'Étude <b>1</b>: Étude bass: 900']);
});

it('keeps both versions when two tabs edit one song', async () => {
  const first = await openSequencer(crease);
  await first.load(SKETCH);
  await stored(first);
  const second = await openSequencer(crease, { profile: first.profile });
  await expect.poll(second.song).toEqual(SKETCH);
  await rename(second, 'Theirs');
  await stored(second);
  await first.page.bringToFront();
  await rename(first, 'Ours');
  await first.told('changed in another tab');
  expect((await stored(first)).map((line) => line.split(':')[0])).toEqual(['Ours', 'Theirs']);
});

it('opens a version 1 record, and leaves one from a newer release alone', async () => {
  const app = await openSequencer(crease);
  const record = JSON.parse(fixture('stored-song-v1.json'));
  const newer = { ...record, time: record.time + 1, song: { ...record.song, version: 2 } };
  await app.studio(
    ({ library }, records) => library.database.write('songs', new Map(records)),
    [
      ['a', record],
      ['b', newer],
    ],
  );
  await app.page.reload();
  await expect.poll(app.notes).toEqual([[2, 62, 1]]);
  await app.tab('Sequencer');
  await app.click('Songs');
  await app.told('1 song could not be read');
  expect(await app.studio(({ library }) => library.database.get('songs', 'b'))).toEqual(newer);
});

it('offers a download when storage is full', async () => {
  const app = await openSequencer(crease);
  await app.page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await rename(app, 'Precious');
  await app.told(/Could not save "Precious".*storage is full/);
  const file = await app.download(() => app.click('Download the song'));
  expect(readSong(file.bytes).song.name).toBe('Precious');
});
