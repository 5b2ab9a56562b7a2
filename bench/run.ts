// Measures speed, scaling and aliasing in Chromium. `npm run bench -- speed` runs one group alone.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import type { Browser, JSHandle } from 'playwright-core';
import { build } from 'vite';
import { launchChromium, serve } from '../test/support/browser';
import type { Benchmarks } from './page/main';
import type { Figure } from './page/work';

const SITE = 'node_modules/.cache/crease-bench';
const SONG_SECONDS = 60;
const SONG_ROUNDS = 3;

/** The memory that Chromium's pages hold, by the operating system's count. */
async function residentBytes(browser: Browser): Promise<number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const kilobytes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' })
    .trim()
    .split(/\s+/);
  return kilobytes.reduce((sum, size) => sum + 1024 * Number(size), 0);
}

/** Runs `work` in a fresh browser, so that nothing is left over from another measurement. */
async function inPage<Result>(
  url: string,
  work: (page: JSHandle<Benchmarks>, browser: Browser) => Promise<Result>,
): Promise<Result> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(url);
    return await work(await page.evaluateHandle<Benchmarks>('benchmarks'), browser);
  } finally {
    await browser.close();
  }
}

async function measureScaling(url: string): Promise<Figure[]> {
  const measure = (duration: number) =>
    inPage(url, async (page, browser) => {
      const render = () => page.evaluate((benchmarks, seconds) => benchmarks.renderSong(seconds), duration);
      const first = await render();
      const bytes = await residentBytes(browser);
      let { seconds } = first;
      for (let round = 1; round < SONG_ROUNDS; round++) seconds = Math.min(seconds, (await render()).seconds);
      return { seconds, bytes, outputBytes: first.outputBytes };
    });
  const short = await measure(SONG_SECONDS);
  const long = await measure(10 * SONG_SECONDS);
  const growth = (long.bytes - short.bytes) / (long.outputBytes - short.outputBytes);
  return [
    { name: 'Time, 10 minutes ÷ 1 minute', value: long.seconds / short.seconds, limit: 11 },
    { name: 'Growth in memory ÷ growth in output', value: growth, limit: 1.1 },
  ];
}

const GROUPS: Record<string, (url: string) => Promise<Figure[]>> = {
  speed: (url) => inPage(url, (page) => page.evaluate((benchmarks) => benchmarks.measureSpeed())),
  scaling: measureScaling,
  aliasing: (url) => inPage(url, (page) => page.evaluate((benchmarks) => benchmarks.measureAliasing())),
};

function print({ name, value, unit, limit }: Figure): void {
  const isMet = limit === undefined || value <= limit;
  const verdict = limit === undefined ? '' : `${isMet ? 'meets' : 'MISSES'} ${limit}`;
  const shown = unit ? `${value.toFixed(1)} ${unit}` : value.toPrecision(3);
  console.log(`${name.padEnd(52)}${shown.padEnd(20)}${verdict}`);
  if (!isMet) process.exitCode = 1;
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
const unknown = chosen.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown)
  throw new Error(`There is no group "${unknown}". Choose from ${Object.keys(GROUPS).join(', ')}.`);

await build({
  configFile: false,
  logLevel: 'error',
  root: 'bench/page',
  base: './',
  worker: { format: 'es' },
  build: { outDir: `../../${SITE}`, emptyOutDir: true },
});
const server = await serve(SITE);
try {
  const version = await inPage(server.url, async (_, browser) => browser.version());
  console.log(`Chromium ${version}, ${cpus().length} cores of ${cpus()[0].model}`);
  for (const name of chosen) for (const figure of await GROUPS[name](server.url)) print(figure);
} finally {
  await server.close();
}
