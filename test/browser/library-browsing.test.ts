import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { factoryPresets } from '../../src/patch/factory';
import { useApp } from '../support/app';
import { libraryOf } from '../support/library';
import { frozenPreset } from '../support/presets';

const crease = useApp();
const open = async (options) => libraryOf(await crease.open(options));
const names = (wanted) => factoryPresets.filter(wanted).map(({ name }) => name);

describe('the sound browser', () => {
  test('categories, tags and search narrow the list, and the keyboard goes through it', async () => {
    const app = await open();
    const listed = () => app.rows.allTextContents();
    await app.browse();
    await app.press('Bass', app.browser);
    const basses = names(({ category }) => category === 'bass');
    await expect.poll(listed).toEqual(basses);
    await app.press('folder', app.browser);
    await expect
      .poll(listed)
      .toEqual(names(({ category, tags }) => category === 'bass' && tags.includes('folder')));
    await app.press('folder', app.browser);

    await app.browser.getByRole('searchbox').fill('no such sound');
    await app.told('No sound matches');
    await app.browser.getByRole('searchbox').fill('');
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter'])
      await app.page.keyboard.press(key);
    expect([await app.name(), await app.browser.isVisible()]).toEqual([basses[1], false]);
    for (const key of ['[', '[']) await app.page.keyboard.press(key);
    expect(await app.name()).toBe(basses.at(-1));
    await app.page.keyboard.press(']');
    expect(await app.name()).toBe(basses[0]);
  });

  test('a favourite lasts through a reload', async () => {
    const app = await open();
    await app.browse();
    await app.press('Favourite', app.browser);
    await app.browser.getByRole('button', { name: 'Favourites 1' }).waitFor();
    await app.page.reload();
    await app.browse();
    await app.press('Favourites 1', app.browser);
    await expect.poll(() => app.rows.allTextContents()).toEqual([factoryPresets[0].name]);
  });

  test('the audition phrase sounds, and ends by itself', async () => {
    const app = await open();
    await app.menu('New sound');
    await app.browse();
    await app.press('Audition', app.browser);
    await expect.poll(app.level).toBeGreaterThan(0.02);
    await expect.poll(app.level).toBeLessThan(1e-4);
  });

  test('with 5,000 sounds it draws only the rows in view, and finds any of them', async () => {
    const app = await open();
    await app.studio(({ library }, preset) => {
      const presets = Array.from({ length: 5000 }, (_, n) => ({ ...preset, name: `Sound ${n + 1}` }));
      return library.importFile(
        new File([JSON.stringify({ format: 'crease-bank', version: 1, presets })], 'b.json'),
      );
    }, frozenPreset);
    await app.page.reload();
    await app.browse();
    await app.press('My sounds 5000', app.browser);
    await app.browser.getByRole('listbox').press('End');
    await app.rows.getByText('Sound 5000').waitFor();
    expect(await app.rows.count()).toBeLessThan(60);
    await app.browser.getByRole('searchbox').fill('sound 4321');
    await expect.poll(() => app.rows.allTextContents()).toEqual(['Sound 4321']);
  });

  test('axe finds nothing in the browser, the menu, mutate or the save dialog', async () => {
    const app = await open();
    await app.page.evaluate(axe.source);
    for (const show of [
      app.browse,
      ...['Sound menu', 'Mutate', 'Save sound'].map((name) => () => app.press(name)),
    ]) {
      await show();
      const { violations } = await app.bar.evaluate((bar) => window.axe.run(bar));
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      await app.page.keyboard.press('Escape');
    }
  });
});

test('A/B switches between an edit and its original, and keeps an edit on each side', async () => {
  const app = await open();
  const toggle = () => app.bar.getByRole('button', { name: /compare/ }).click();
  const original = await app.cutoff();
  await app.setCutoff(111);
  await toggle();
  expect(await app.cutoff()).toBe(original);
  await app.setCutoff(222);
  await toggle();
  expect(await app.cutoff()).toBe(111);
  await expect.poll(app.drafts).toEqual([111, 222]);

  await app.menu('Copy A to B');
  await toggle();
  expect(await app.cutoff()).toBe(111);
  for (const key of ['Control+z', 'Control+z']) await app.page.keyboard.press(key);
  await toggle();
  expect(await app.cutoff()).toBe(222);
});

test('mutate changes the sound outside its locks, as one undo step', async () => {
  const app = await open();
  const values = () => app.studio(({ sound }) => sound.values);
  const before = await values();
  await app.press('Mutate');
  await app.press('Lock Filter');
  await app.press('Make a variation');
  await expect.poll(app.unsaved).toBe(true);
  const changed = Object.entries(await values()).filter(([id, value]) => value !== before[id]);
  expect(changed.length).toBeGreaterThan(10);
  expect(changed.filter(([id]) => id.startsWith('filter.'))).toEqual([]);
  await app.press('Back');
  expect(await values()).toEqual(before);
});
