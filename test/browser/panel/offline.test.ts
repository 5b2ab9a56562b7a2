import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { useApp } from '../../support/app';
import { openOnInit } from '../../support/panel';

const SITE = 'dist/app';
const FIRST_LOAD_BYTES = 350_000;

const crease = useApp();
const isKept = ({ page }) => page.waitForFunction(() => navigator.serviceWorker.controller);

it('loads under 350 kB gzipped to show the panel, open MIDI and play', async () => {
  const app = await openOnInit(crease, { serviceWorkers: 'block' });
  await app.page.keyboard.down('a');
  await app.midi.ready();
  await app.page.locator('crease-picture canvas').first().waitFor();
  await expect.poll(app.level).toBeGreaterThan(0.01);

  // The page is not told of the worklets' requests, so they are added by name.
  const worklets = readdirSync(join(SITE, 'assets')).filter((name) => /^(voice|fx)-/.test(name));
  const fetched = await app.page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  const paths = fetched.filter((url) => url.startsWith(app.url)).map((url) => url.slice(app.url.length));
  const served = new Set(['index.html', ...paths, ...worklets.map((name) => `assets/${name}`)]);
  const sizes = [...served].map((path) => gzipSync(readFileSync(join(SITE, path))).length);
  expect([...served].filter((path) => /^assets\/(index|voice|fx|webmidi)\b/.test(path))).toHaveLength(4);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(FIRST_LOAD_BYTES);
});

it('can be installed, asks no one else for anything, and plays offline', async () => {
  const requests = [];
  const before = (page) => page.context().on('request', (request) => requests.push(request.url()));
  const app = await openOnInit(crease, { before });
  await isKept(app);
  const browser = await app.profile.newCDPSession(app.page);
  const { installabilityErrors } = await browser.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

  await browser.send('Network.clearBrowserCache');
  await app.profile.setOffline(true);
  await app.page.reload();
  await app.tab('Effects');
  await app.page.locator('crease-effects crease-control').first().waitFor();
  await app.page.keyboard.down('a');
  await expect.poll(app.level).toBeGreaterThan(0.01);
  expect(requests.filter((url) => !url.startsWith(app.url) && !/^(data|blob):/.test(url))).toEqual([]);
});

it('keeps playing through an update, and restarts only when asked', async () => {
  const app = await openOnInit(crease);
  await isKept(app);
  await app.page.keyboard.down('a');
  await expect.poll(app.level).toBeGreaterThan(0.01);

  // A new address counts as a new version. A check of the old one would wait a minute after Chromium starts.
  await app.page.evaluate(() => navigator.serviceWorker.register('./sw.js?next').then(() => undefined));
  await app.button('Restart now').waitFor();
  expect(await app.heldNotes()).toEqual([60]);
  expect(await app.level()).toBeGreaterThan(0.01);

  await Promise.all([app.page.waitForEvent('load'), app.button('Restart now').click()]);
  expect(await app.page.evaluate(() => navigator.serviceWorker.controller.scriptURL)).toMatch(/next$/);
});
