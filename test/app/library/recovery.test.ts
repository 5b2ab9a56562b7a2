import { expect, test } from 'vitest';
import { disk, openStudio, settle, webStorage } from '../../support/stored-studio';

const CUTOFF = 'filter.cutoff';
const drafts = () => [...disk.stores.drafts.values()].map(({ preset }) => preset.parameters[CUTOFF]).sort();

async function edit({ sound }, cutoff) {
  sound.set(CUTOFF, cutoff);
  await settle();
}

test('an edit that only Web Storage had time to take is still kept when the player browses on', async () => {
  const closing = await openStudio();
  await edit(closing, 500);
  disk.isFull = true;
  await edit(closing, 600);
  disk.isFull = false;
  const { library } = await openStudio();
  library.openInit();
  await settle();
  expect(drafts()).toEqual([600]);
});

test('a reloaded tab leaves alone the draft that another tab has taken further', async () => {
  await edit(await openStudio(), 500);
  const { sessionStorage } = window;
  window.sessionStorage = webStorage();
  await edit(await openStudio(), 600);
  window.sessionStorage = sessionStorage;
  await edit(await openStudio(), 700);
  expect(drafts()).toEqual([600, 700]);
});

test('a reload makes no second draft', async () => {
  await edit(await openStudio(), 500);
  await edit(await openStudio(), 600);
  expect(drafts()).toEqual([600]);
});
