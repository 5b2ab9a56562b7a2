import { expect, test } from 'vitest';
import { createPreset } from '../../../src/patch/preset';
import { songOf } from '../../support/sequencer';
import { disk, openStudio, settle } from '../../support/stored-studio';

/** Each stored song as `name at tempo: sound`. */
async function stored({ songs }) {
  await songs.refresh();
  return songs.entries.map(({ song, sound }) => `${song.name} at ${song.tempo}: ${sound.name}`).sort();
}

async function add({ songs, autosave }, name) {
  songs.open({ song: songOf([], { name }), sound: createPreset({ name: `${name}'s sound` }) });
  autosave.keep();
  await settle();
}

async function openFromList({ songs }, name) {
  await songs.refresh();
  const entry = songs.entries.find(({ song }) => song.name === name);
  songs.open(entry, entry);
}

async function setTempo({ working }, tempo) {
  working.set('Tempo', { tempo });
  await settle();
}

test('undoing the edit that gave a song another sound gives it its own back', async () => {
  const studio = await openStudio();
  await add(studio, 'A');
  studio.library.openInit();
  await setTempo(studio, 90);
  expect(await stored(studio)).toEqual(['A at 90: Init']);
  studio.history.undo();
  expect(await stored(studio)).toEqual(["A at 120: A's sound"]);
  studio.history.undo();
  expect([await stored(studio), studio.autosave.otherSound]).toEqual([["A at 120: A's sound"], undefined]);
  studio.history.redo();
  studio.history.redo();
  expect(await stored(studio)).toEqual(['A at 90: Init']);
});

test("the offer of a song's former sound goes when another song opens", async () => {
  const studio = await openStudio();
  await add(studio, 'A');
  studio.library.openInit();
  await setTempo(studio, 90);
  expect(studio.notices.all).toHaveLength(1);
  await add(studio, 'B');
  expect(studio.notices.all).toEqual([]);
});

test('undoing back through a song that was opened twice makes no copy of it', async () => {
  const studio = await openStudio();
  await add(studio, 'A');
  await setTempo(studio, 90);
  await add(studio, 'B');
  await openFromList(studio, 'A');
  await setTempo(studio, 100);
  for (let step = 0; step < 4; step++) studio.history.undo();
  expect(await stored(studio)).toEqual(["A at 120: A's sound", "B at 120: B's sound"]);
  for (let step = 0; step < 4; step++) studio.history.redo();
  expect(await stored(studio)).toEqual(["A at 100: A's sound", "B at 120: B's sound"]);
  expect(studio.notices.all).toEqual([]);
});

test('an edit that could not be stored is not overwritten from an older copy of the song', async () => {
  const studio = await openStudio();
  await add(studio, 'A');
  disk.isFull = true;
  await setTempo(studio, 90);
  studio.songs.create();
  await openFromList(studio, 'A');
  disk.isFull = false;
  await setTempo(studio, 100);
  expect(await stored(studio)).toEqual(["A at 100: A's sound", "A at 90: A's sound"]);
});

test('picking the open song in the list brings in what another tab has made of it', async () => {
  const first = await openStudio();
  await add(first, 'A');
  await setTempo(await openStudio(), 90);
  await openFromList(first, 'A');
  expect(first.working.song.tempo).toBe(90);
});

test('when storage is cleared, the open song can be stored again', async () => {
  const studio = await openStudio();
  await add(studio, 'A');
  disk.stores = {};
  studio.library.database.onCleared();
  expect(await stored(studio)).toEqual([]);
  const [{ text, actions }] = studio.notices.all;
  expect(text).toMatch(/removed your songs/);
  actions.find(({ label }) => label === 'Store the song again').run();
  expect(await stored(studio)).toEqual(["A at 120: A's sound"]);
});
