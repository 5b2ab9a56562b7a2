// Measures speed, scaling and aliasing in Chromium. `npm run bench -- speed` runs one group alone.
import { cpus } from 'node:os';
import { build } from 'vite';
import { serve } from '../test/support/browser';
import { inPage } from './in-page';
import type { Figure } from './page/work';
import { measureScaling } from './scaling';

const SITE = 'node_modules/.cache/crease-bench';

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
