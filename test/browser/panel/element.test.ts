import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, expect, it } from 'vitest';
import { useApp } from '../../support/app';
import { serve } from '../../support/browser';
import { fakeMidi } from '../../support/fake-midi';

const outDir = mkdtempSync(join(tmpdir(), 'crease-host-'));
afterAll(() => rmSync(outDir, { recursive: true }));

const crease = useApp(async () => {
  const root = 'test/fixtures/host-page';
  await build({
    configFile: false,
    logLevel: 'error',
    root,
    base: './',
    build: { outDir, emptyOutDir: true },
  });
  return serve(outDir);
});

async function openHost(count) {
  const app = await crease.open({ before: fakeMidi });
  await app.page.evaluate((length) => {
    window.synths = Array.from({ length }, () =>
      document.body.appendChild(document.createElement('crease-synth')),
    );
  }, count);
  return app;
}

const heldNotes = ({ page }) => page.evaluate(() => synths.map(({ studio }) => [...studio.input.heldNotes]));
const styleOf = (locator, name) => locator.evaluate((element, key) => getComputedStyle(element)[key], name);

it('touches nothing in the page by being imported', async () => {
  const { page } = await openHost(0);
  const found = await page.evaluate(async () => ({
    isDefined: customElements.get('crease-synth') !== undefined,
    added: document.fonts.size + localStorage.length + (await indexedDB.databases()).length,
    workers: (await navigator.serviceWorker.getRegistrations()).length,
    midiRequests: window.fakeMidi.requests.length,
  }));
  expect(found).toEqual({ isDefined: true, added: 0, workers: 0, midiRequests: 0 });
});

it("keeps its keys and styles apart from its host's, and from another instrument's", async () => {
  const app = await openHost(2);
  const { page } = app;
  const hostButton = page.getByRole('button', { name: 'Host button' });
  const heading = page.getByRole('heading', { name: 'Crease', exact: true }).last();
  await page.evaluate(() => {
    window.taken = [];
    addEventListener('keydown', (event) => event.defaultPrevented && taken.push(event.key));
  });
  await hostButton.click();
  for (const key of ['a', 'Space', '?', 'Control+z', ']']) await page.keyboard.press(key);
  expect(await page.evaluate(() => [taken, synths.map(({ studio }) => studio.audio.state)])).toEqual([
    [],
    ['off', 'off'],
  ]);

  await heading.click();
  await page.keyboard.down('a');
  expect(await heldNotes(app)).toEqual([[], [60]]);
  await hostButton.click();
  await page.keyboard.up('a');
  expect(await heldNotes(app)).toEqual([[], []]);

  expect(await styleOf(hostButton, 'backgroundColor')).toBe('rgb(1, 2, 3)');
  expect([await styleOf(heading, 'color'), await styleOf(heading, 'fontStyle')]).toEqual([
    'rgb(244, 238, 227)',
    'normal',
  ]);
  expect(await page.title()).toBe('Host');
});

it('plays on when moved, closes its audio when removed, and starts afresh when put back', async () => {
  const app = await openHost(1);
  const { page } = app;
  const playNote = async () => {
    await page.getByRole('heading', { name: 'Crease', exact: true }).click();
    await page.keyboard.up('a');
    await page.keyboard.down('a');
    await expect.poll(app.level).toBeGreaterThan(0.01);
  };
  await playNote();
  await page.evaluate(() => document.body.prepend(synths[0]));
  expect(await heldNotes(app)).toEqual([[60]]);

  await page.evaluate(() => {
    window.removed = new WeakRef(synths[0].studio);
    synths[0].remove();
  });
  await expect.poll(() => page.evaluate(() => output.context.state)).toBe('closed');
  await page.evaluate(() => document.body.append(synths[0]));
  await playNote();
  await expect.poll(() => page.evaluate(() => output.context.state)).toBe('running');
  await expect.poll(() => page.requestGC().then(() => page.evaluate(() => !removed.deref()))).toBe(true);
});
