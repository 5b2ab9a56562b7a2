import { describe, expect, test } from 'vitest';
import { createPreset } from '../../src/patch/preset';
import { useApp } from '../support/app';
import { libraryOf } from '../support/library';
import { fixture, frozenPreset } from '../support/presets';

const crease = useApp();
const open = async (options) => libraryOf(await crease.open(options));
const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };

const sound = (name, cutoff) => createPreset({ name, parameters: { 'filter.cutoff': cutoff } });
const bankOf = (...presets) => ({ format: 'crease-bank', version: 1, presets });

async function copyLink(app) {
  await app.menu('Copy a link to this sound');
  await app.told('Copied a link');
  return app.page.evaluate(() => navigator.clipboard.readText());
}

describe('files', () => {
  test('a bank goes from one profile to another whole, and a second import adds nothing', async () => {
    const home = await open();
    await home.importFile('OLD.JSON', fixture('v1.crease-bank.json'));
    await home.told('Imported 2 sounds');
    await home.saveAs('Mine');
    const bank = await home.download(() => home.menu('Export My sounds'));

    const away = await open();
    await away.importFile(bank.name, bank.text);
    await away.told('Imported 3 sounds');
    await away.page.reload();
    await away.importFile(bank.name, bank.text);
    await away.told('The library already had 3 sounds');
    expect(new Set(await away.own())).toEqual(new Set(await home.own()));
    expect(await away.own()).toContainEqual(frozenPreset);
  });

  test('an import never overwrites, and a bad preset is named while the others load', async () => {
    const app = await open();
    await app.importFile('a.crease-preset.json', sound('Pad', 100));
    await expect.poll(app.name).toBe('Pad');
    await app.importFile(
      'b.crease-bank.json',
      bankOf(sound('Pad', 200), sound('Bad', 1), sound('Good', 300)),
    );
    await app.told('Imported 2 sounds from b.crease-bank.json. 1 sound could not be read.');
    const details = await app.studio(({ notices }) => notices.all.flatMap((notice) => notice.details ?? []));
    expect(details.join(' ')).toMatch(
      /"Bad".*"filter.cutoff" must be.*"Pad" was taken, so it is now "Pad 2"/,
    );
    expect(await app.saved()).toEqual({ Pad: 100, 'Pad 2': 200, Good: 300 });
  });

  test('a bank over 32 MB and a preset over 1 MB are refused', async () => {
    const app = await open();
    const importPadded = (head, megabytes) =>
      app.studio(
        ({ library }, [text, size]) => library.importFile(new File([text.padEnd(size + 1)], 'big.json')),
        [JSON.stringify(head), megabytes * 2 ** 20],
      );
    await importPadded(bankOf(), 32);
    await app.told(/too large.*limit is 32 MB/);
    await importPadded(sound('Big', 100), 1);
    await app.told(/preset is too large.*limit is 1 MB/);
  });
});

describe('links', () => {
  test('a link opens the edited sound in a fresh profile', async () => {
    const sender = await open(CLIPBOARD);
    await sender.setCutoff(777);
    const receiver = await open({ path: await copyLink(sender) });
    await expect.poll(receiver.cutoff).toBe(777);
    const patchOf = (app) =>
      app.studio(({ sound: { values, preset } }) => [values, preset.routes, preset.macros]);
    expect(await patchOf(receiver)).toEqual(await patchOf(sender));

    await receiver.setCutoff(888);
    await receiver.page.reload();
    expect([await receiver.cutoff(), new URL(receiver.page.url()).hash]).toEqual([888, '']);
  });

  test('a link does not destroy an unsaved edit, and a damaged one changes nothing', async () => {
    const { hash } = new URL(fixture('v1-link.txt'));
    const app = await open();
    await app.setCutoff(321);
    await app.page.goto(app.url + hash.slice(0, -20));
    await app.told('The link is damaged or cut short');
    expect(await app.cutoff()).toBe(321);

    await app.page.goto('about:blank');
    await app.page.goto(app.url + hash);
    await expect.poll(app.name).toBe(frozenPreset.name);
    await expect.poll(app.drafts).toEqual([321]);
    await app.press('Go back', app.page);
    expect(await app.cutoff()).toBe(321);
  });
});

test('a name that is markup stays text in the page, the file name and a link', async () => {
  const markup = '<img src=x onerror="window.ran=1"><b>Hi</b>';
  const app = await open(CLIPBOARD);
  const texts = { name: markup, tags: [markup], description: markup, macros: Array(4).fill(markup) };
  await app.importFile('markup.json', createPreset(texts));
  await expect.poll(app.name).toBe(markup);
  const file = await app.download(() => app.menu('Export this sound'));
  expect(file.name).toBe('img src=x onerror= window.ran=1 b Hi b.crease-preset.json');
  expect(JSON.parse(file.text)).toMatchObject(texts);

  const receiver = await open({ path: await copyLink(app) });
  await expect.poll(receiver.name).toBe(markup);
  await app.browse();
  expect(await app.rows.first().textContent()).toBe(markup);
  for (const { page } of [app, receiver]) {
    expect([await page.locator('img[src=x]').count(), await page.evaluate(() => window.ran)]).toEqual([
      0,
      undefined,
    ]);
  }
});
