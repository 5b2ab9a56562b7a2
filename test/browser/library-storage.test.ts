// Never losing a sound, on the browser's real IndexedDB.
import { describe, expect, test } from 'vitest';
import { useApp } from '../support/app';
import { libraryOf } from '../support/library';
import { frozenPreset } from '../support/presets';

const crease = useApp();
const open = async (options) => libraryOf(await crease.open(options));

async function devtools(app, method, fields) {
  const session = await app.profile.newCDPSession(app.page);
  await session.send(method, { origin: new URL(app.url).origin, ...fields });
}

async function expectRescue(app, cause) {
  await app.setCutoff(432);
  await app.press('Save sound');
  await app.giveName('Precious');
  await app.told(new RegExp(`Could not save "Precious".*${cause}`));
  expect(await app.unsaved()).toBe(true);
  const file = await app.download(() =>
    app.page.getByRole('button', { name: 'Download the sound' }).last().click(),
  );
  expect(JSON.parse(file.text).parameters['filter.cutoff']).toBe(432);
}

describe('saving', () => {
  test('a picked preset, changed and saved, is there after a reload', async () => {
    const countAsks = () => {
      navigator.storage.persist = async () => {
        window.askedToPersist = true;
      };
    };
    const app = await open({ before: (page) => page.addInitScript(countAsks) });
    await app.browse();
    await app.browser.getByRole('searchbox').fill('init');
    await app.rows.getByText('Init', { exact: true }).dblclick();
    expect([await app.name(), await app.unsaved()]).toEqual(['Init', false]);

    await app.setCutoff(700);
    await expect.poll(app.unsaved).toBe(true);
    expect(await app.page.evaluate(() => window.askedToPersist)).toBeUndefined();
    await app.saveAs('Mine');
    expect(await app.page.evaluate(() => window.askedToPersist)).toBe(true);
    await app.setCutoff(900);
    await app.page.keyboard.press('Control+s');
    await expect.poll(app.saved).toEqual({ Mine: 900 });
    await app.press('Next sound');

    await app.page.reload();
    await app.browse();
    await app.press('My sounds 1', app.browser);
    await app.rows.getByText('Mine', { exact: true }).click();
    expect([await app.name(), await app.cutoff(), await app.drafts()]).toEqual(['Mine', 900, []]);
  });

  test('rename, duplicate and delete last, and a delete can be undone', async () => {
    const app = await open();
    await app.setCutoff(700);
    await app.saveAs('One');
    await app.browse();
    await app.press('Rename', app.browser);
    await app.giveName('Two');
    await expect.poll(app.saved).toEqual({ Two: 700 });
    await app.press('Duplicate', app.browser);
    await expect.poll(app.saved).toEqual({ Two: 700, 'Two 2': 700 });
    await app.press('Delete', app.browser);
    await expect.poll(app.saved).toEqual({ Two: 700 });
    await app.press('Undo', app.browser);
    await app.told('Brought back "Two 2"');
    await app.page.reload();
    expect(await app.saved()).toEqual({ Two: 700, 'Two 2': 700 });
  });

  test('two tabs see each other’s sounds, and saving over the same one keeps both', async () => {
    const first = await open();
    await first.setCutoff(100);
    await first.saveAs('Shared');
    await expect
      .poll(() => first.page.evaluate(() => localStorage.getItem('crease.sound')))
      .toContain('Shared');
    const second = await open({ profile: first.profile });
    expect(await second.saved()).toEqual({ Shared: 100 });

    const tabs = [first, second];
    await Promise.all(tabs.map((tab, n) => tab.setCutoff(200 + n)));
    await Promise.all(tabs.map((tab) => tab.studio(({ library }) => library.saving.save())));
    for (const tab of tabs) {
      await expect.poll(async () => Object.values(await tab.saved()).sort()).toEqual([200, 201]);
    }
    expect(Object.keys(await first.saved()).sort()).toEqual(['Shared', 'Shared 2']);
  });
});

describe('the working sound', () => {
  test('an edit survives an instant reload, and a crash', async () => {
    const app = await open();
    await app.setCutoff(321);
    await app.page.reload();
    expect([await app.cutoff(), await app.unsaved()]).toEqual([321, true]);

    await app.setCutoff(654);
    await expect.poll(app.drafts).toEqual([654]);
    const crashed = app.page.waitForEvent('crash');
    devtools(app, 'Page.crash').catch(() => {});
    await crashed;
    const next = await open({ profile: app.profile });
    expect([await next.cutoff(), await next.unsaved()]).toEqual([654, true]);
  });

  test('an edit that was browsed away from comes back by undo, and after a reload', async () => {
    const app = await open();
    await app.setCutoff(321);
    await app.press('Next sound');
    await app.page.keyboard.press('Control+z');
    expect(await app.cutoff()).toBe(321);
    await app.press('Next sound');
    await expect.poll(app.drafts).toEqual([321]);

    await app.page.reload();
    await app.browse();
    await app.browser.getByRole('button', { name: /Unsaved edits/ }).click();
    await app.rows.first().click();
    expect([await app.cutoff(), await app.unsaved()]).toEqual([321, true]);
  });

  test('two tabs each keep their own edit', async () => {
    const first = await open();
    await first.setCutoff(111);
    await expect.poll(first.drafts).toEqual([111]);
    const second = await open({ profile: first.profile });
    await second.setCutoff(222);
    await expect.poll(second.drafts).toEqual([111, 222]);
    await first.page.reload();
    expect(await first.cutoff()).toBe(111);
  });
});

describe('a failing store', () => {
  test('a full one says so and offers a download, and saves once there is room', async () => {
    const app = await open({
      before: (page) => page.route('**/blank', (route) => route.fulfill({ body: '' })),
      path: 'blank',
    });
    await devtools(app, 'Storage.overrideQuotaForOrigin', { quotaSize: 1 });
    await app.page.goto(new URL('.', app.url).href);
    await expectRescue(app, 'storage is full');
    await devtools(app, 'Storage.overrideQuotaForOrigin', { quotaSize: 1e9 });
    await app.saveAs('Precious');
    expect(await app.saved()).toEqual({ Precious: 432 });
  });

  test('a blocked one says so and offers a download, and the factory sounds still open', async () => {
    const block = () => {
      const refuse = () => {
        throw new DOMException('Access is denied.', 'SecurityError');
      };
      IDBFactory.prototype.open = refuse;
      for (const name of ['localStorage', 'sessionStorage'])
        Object.defineProperty(window, name, { get: refuse });
    };
    const app = await open({ before: (page) => page.addInitScript(block) });
    await app.menu('New sound');
    expect(await app.name()).toBe('Init');
    await expectRescue(app, 'does not let this page store');
  });

  test('one that is cleared under the open page can be filled again', async () => {
    const app = await open();
    await app.setCutoff(700);
    await app.saveAs('Mine');
    await devtools(app, 'Storage.clearDataForOrigin', { storageTypes: 'indexeddb' });
    await app.press('Store them again', app.page);
    await expect
      .poll(() => app.studio(async ({ library }) => (await library.database.getAll('presets')).size))
      .toBe(1);
    await app.page.reload();
    expect(await app.saved()).toEqual({ Mine: 700 });
  });

  test('records from a newer release are reported, kept and exported', async () => {
    const newer = { ...frozenPreset, version: 2 };
    const app = await open();
    await app.studio(async ({ library }, record) => {
      await library.database.write('presets', new Map([['newer', record]]));
      localStorage.setItem('crease.sound', '{"format":"crease-draft","version":2}');
    }, newer);
    await app.page.reload();
    await app.told('1 sound in the library could not be read');
    await app.setCutoff(700);
    await app.saveAs(newer.name);
    const bank = await app.download(() => app.press('Download all sounds', app.page));
    expect(JSON.parse(bank.text).presets).toContainEqual(newer);
    expect(await app.studio(({ library }) => library.database.get('presets', 'newer'))).toEqual(newer);
    expect(await app.page.evaluate(() => Object.values(localStorage))).toContain(
      '{"format":"crease-draft","version":2}',
    );
  });
});
