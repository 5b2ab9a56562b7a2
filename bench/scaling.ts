// How time and memory grow with the length of a song.
import { execFileSync } from 'node:child_process';
import type { Browser, JSHandle } from 'playwright-core';
import { inPage } from './in-page';
import type { Benchmarks } from './page/main';
import type { Figure } from './page/work';

const SHORT_SECONDS = 60;
const TIMES_LONGER = 10;
const ROUNDS = 6;
const WARM_UP_SECONDS = 10;

/** The memory that Chromium's pages hold, by the operating system's count. */
async function residentBytes(browser: Browser): Promise<number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const kilobytes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' })
    .trim()
    .split(/\s+/);
  return kilobytes.reduce((sum, size) => sum + 1024 * Number(size), 0);
}

/** Composes a song in the page, and returns the function that renders it. */
async function prepare(page: JSHandle<Benchmarks>, duration: number) {
  const song = await page.evaluateHandle((benchmarks, seconds) => benchmarks.composeSong(seconds), duration);
  return () => page.evaluate((benchmarks, composed) => benchmarks.renderSong(composed), song);
}

/** The short song is rendered ten times running, so that both sides are as exposed to interference. */
async function timeRatio(page: JSHandle<Benchmarks>): Promise<number> {
  const renderShort = await prepare(page, SHORT_SECONDS);
  const renderLong = await prepare(page, TIMES_LONGER * SHORT_SECONDS);
  let [short, long] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    let total = 0;
    for (let take = 0; take < TIMES_LONGER; take++) total += (await renderShort()).seconds;
    short = Math.min(short, total / TIMES_LONGER);
    long = Math.min(long, (await renderLong()).seconds);
  }
  return long / short;
}

/** What one render adds to a page that has already compiled the kernels and holds the song's events. */
function memoryFor(url: string, duration: number): Promise<{ bytes: number; outputBytes: number }> {
  return inPage(url, async (page, browser) => {
    await (await prepare(page, WARM_UP_SECONDS))();
    const render = await prepare(page, duration);
    const before = await residentBytes(browser);
    const { outputBytes } = await render();
    return { bytes: (await residentBytes(browser)) - before, outputBytes };
  });
}

export async function measureScaling(url: string): Promise<Figure[]> {
  const short = await memoryFor(url, SHORT_SECONDS);
  const long = await memoryFor(url, TIMES_LONGER * SHORT_SECONDS);
  const growth = (long.bytes - short.bytes) / (long.outputBytes - short.outputBytes);
  return [
    { name: 'Time, 10 minutes ÷ 1 minute', value: await inPage(url, timeRatio), limit: 11 },
    { name: 'Growth in memory ÷ growth in output', value: growth, limit: 1.1 },
  ];
}
