// Opens the built app in Chromium, and listens to what it plays.
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium, serve } from './browser';
import { tapOutput } from './output-tap';
import { peak, strongestHz } from './signal';

/** Opens `url` in a profile, with its output tapped and its uncaught errors kept in `errors`. */
export async function openPage(profile, url, before = undefined) {
  const page = await profile.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  await page.addInitScript(tapOutput);
  await before?.(page);
  await page.goto(url);

  /** The left channel over the next `seconds`. Up to a third of a second is sure to have no seam. */
  const listen = async (seconds) => {
    const { samples, sampleRate } = await page.evaluate((length) => window.output.next(length), seconds);
    return { samples: Float32Array.from(samples), sampleRate };
  };

  return {
    page,
    profile,
    url,
    errors,
    listen,
    /** Presses a key that does nothing but count as a gesture, and waits for audio to run. */
    async start() {
      await page.keyboard.press('F7');
      await expect.poll(() => this.studio((studio) => studio.audio.state)).toBe('running');
    },
    /** The peak of the last tenth of a second. */
    level: async () => peak(await page.evaluate(() => window.output.latest(0.1))),
    /** The strongest partial from `low` to `high` Hz over the next third of a second. */
    async pitch(low = 20, high = 20000) {
      const { samples, sampleRate } = await listen(0.33);
      return strongestHz(samples, sampleRate, low, high);
    },
    /** Runs `action(studio, argument)` in the page. */
    async studio(action, argument = undefined) {
      const studio = await page.waitForFunction(
        () => [...document.querySelectorAll('body *')].find((element) => element.studio)?.studio,
      );
      return studio.evaluate(action, argument);
    },
  };
}

/** Call once in a test file. Each `open` gets a fresh profile unless given one; all close after each test. */
export function useApp(startServer = serve) {
  const shared = { browser: undefined, server: undefined };
  const opened = [];

  beforeAll(async () => {
    shared.server = await startServer();
    shared.browser = await launchChromium();
  });
  afterEach(async () => {
    const apps = opened.splice(0);
    await Promise.all(apps.map(({ profile }) => profile.close()));
    expect(apps.flatMap(({ errors }) => errors)).toEqual([]);
  });
  afterAll(async () => {
    await shared.browser?.close();
    await shared.server?.close();
  });

  return {
    async open({ before = undefined, path = '', profile = undefined, ...options } = {}) {
      const owner =
        profile ?? (await shared.browser.newContext({ viewport: { width: 1440, height: 900 }, ...options }));
      const app = await openPage(owner, new URL(path, shared.server.url).href, before);
      opened.push(app);
      return app;
    },
  };
}
