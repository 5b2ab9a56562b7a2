// Photographs every view, with notes sounding, into dist/screenshots, and renews the README's picture.
// Sizes may be given: npm run screenshots -- 360x740 1366x768
import type { Browser, Page } from 'playwright-core';
import { launchChromium, serve } from '../test/support/browser';
import { tour } from './tour';

const SIZES = ['1440x900', '820x1180', '390x844'];
const README_SIZE = '1440x900';
const CHORD_KEYS = ['a', 'g', 'k'];
/** Long enough for the pictures to catch up with a change. */
const SETTLE_MS = 400;

/** Headless Chromium refuses MIDI. This grants it, with no devices. */
const GRANT_MIDI = `navigator.requestMIDIAccess = async () =>
  Object.assign(new EventTarget(), { inputs: new Map(), outputs: new Map() })`;

/** Opens the app with every stage on, so that all their controls show, and holds a chord. */
async function openPlaying(browser: Browser, url: string, size: string): Promise<Page> {
  const [width, height] = size.split('x').map(Number);
  if (!(width > 0 && height > 0)) throw new Error(`A size is written like 1440x900, not "${size}".`);
  const isMobile = width < 1000;
  const page = await browser.newPage({ viewport: { width, height }, isMobile, hasTouch: isMobile });
  await page.addInitScript(GRANT_MIDI);
  await page.goto(url);
  for (const name of ['Shaper On', 'GRU On']) await page.getByRole('switch', { name }).check();
  await page.getByRole('button', { name: 'Hold', exact: true }).click();
  await page.getByRole('heading', { name: 'Crease' }).click();
  await page.getByRole('heading', { name: 'Oscillators' }).scrollIntoViewIfNeeded();
  for (const key of CHORD_KEYS) await page.keyboard.down(key);
  await page.locator('.voices b', { hasText: /[1-9]/ }).waitFor();
  return page;
}

async function photograph(page: Page, path: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE_MS);
  // Taking pictures can overload the audio, and the notice that says so is no part of the view.
  await page.screenshot({ path, style: 'crease-notices { display: none; }' });
}

const server = await serve();
const browser = await launchChromium();
try {
  for (const size of process.argv.length > 2 ? process.argv.slice(2) : SIZES) {
    const page = await openPlaying(browser, server.url, size);
    if (size === README_SIZE) await photograph(page, 'docs/screenshot.png');
    await tour(page, (view) =>
      photograph(page, `dist/screenshots/${size}/${view.toLowerCase().replace(/\W+/g, '-')}.png`),
    );
    await page.close();
  }
} finally {
  await browser.close();
  await server.close();
}
