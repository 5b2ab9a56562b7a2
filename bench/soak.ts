// Plays the built app hard in real time, and checks that it holds up. `npm run soak -- --seconds 30` for a trial.
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import type { Browser, Page } from 'playwright-core';
import type { Studio } from '../src/app/studio';
import { SOURCE } from '../src/voice/player';
import { inspectAudioThread } from './soak/audio-thread';
import * as inPage from './soak/in-page';
import { watchStolenTime } from './soak/stolen-time';

const DEFAULT_SECONDS = 600;
const HEAP_READINGS = 10;
/** The undo history fills, and code is compiled, as the presets go by. A leak of 40 bytes a message is more. */
const HEAP_ALLOWANCE_MB = 5;
/** The sequencer's next tick comes this soon after the page runs again. */
const CATCH_UP_MS = 100;
const SETTLE_MS = 3000;
/** The demo song's last pattern rests for 3.8 s when its chance notes stay out. */
const LONGEST_REST_SECONDS = 4;
/** An underrun is logged at the next change of preset, so it happened within this long before. */
const LOG_LAG_MS = 4000;
const FLOOD_SECONDS = 10;
/** JavaScript boxes some numbers until it has been optimised, and optimising allocates too. That takes a minute. */
const WARM_UP_MS = 80_000;
const SAMPLING_MS = 10_000;
/** Starting and stopping the sampler allocates a little. One object in each quantum would be over 40,000 bytes. */
const INSPECTOR_BYTES = 1000;
const MEGABYTE = 2 ** 20;

// The test helpers have no types.
const support = (name: string) => import(`../test/support/${name}.ts`);
const [{ launchChromium, serve }, { tapOutput }, { fakeMidi }, { watchAudioNodes }] = await Promise.all(
  ['browser', 'output-tap', 'fake-midi', 'audio-nodes'].map(support),
);

function report(passed: boolean, text: string): void {
  console.log(`${passed ? 'ok  ' : 'FAIL'} ${text}`);
  if (!passed) process.exitCode = 1;
}

async function newPage(browser: Browser): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  // tsx wraps named functions in a helper, which the page would otherwise lack.
  await page.addInitScript('window.__name = (named) => named');
  return page;
}

async function openApp(browser: Browser, url: string) {
  const page = await newPage(browser);
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.addInitScript(tapOutput);
  const midi = await fakeMidi(page);
  const nodesByType: () => Promise<Record<string, number>> = await watchAudioNodes(page);
  const countNodes = async () => Object.values(await nodesByType()).reduce((sum, count) => sum + count, 0);
  await page.goto(url);
  const studio = await page.evaluateHandle<Studio>("document.querySelector('crease-instrument').studio");
  await page.keyboard.press('F7');
  await studio.evaluate(({ audio }) => audio.ensureStarted());
  await midi.ready();
  await studio.evaluate(inPage.startWatchdog);
  return { page, studio, errors, countNodes };
}

/**
 * Reads the page's heap, in megabytes, at even steps through `seconds`. Each reading forces a collection, which
 * stops the page for longer than the sequencer looks ahead. `wasStopped` tells whether a date falls in one.
 */
async function watchHeap(
  page: Page,
  seconds: number,
): Promise<{ heap: number[]; wasStopped(date: number): boolean }> {
  const session = await page.context().newCDPSession(page);
  const heap: number[] = [];
  const stops: { from: number; to: number }[] = [];
  while (heap.length < HEAP_READINGS) {
    await sleep((1000 * seconds) / HEAP_READINGS);
    const from = Date.now();
    await session.send('HeapProfiler.collectGarbage');
    heap.push((await session.send('Runtime.getHeapUsage')).usedSize / MEGABYTE);
    stops.push({ from, to: Date.now() + CATCH_UP_MS });
  }
  return { heap, wasStopped: (date) => stops.some(({ from, to }) => from <= date && date <= to) };
}

async function soak(browser: Browser, url: string, seconds: number): Promise<void> {
  const idle = await newPage(browser);
  await idle.evaluate(inPage.startIdleContext);
  const { page, studio, errors, countNodes } = await openApp(browser, url);
  const thread = await inspectAudioThread(page);
  const underruns = () => Promise.all([page, idle].map((each) => each.evaluate(inPage.countUnderruns)));

  // Inspecting the audio thread interrupts it, so that is kept outside the time in which underruns count.
  const audioHeapBefore = await thread.heapBytes();
  const nodesBefore = await countNodes();
  await studio.evaluate(inPage.followSong, SOURCE.sequencer);
  await studio.evaluate(inPage.startLoad);
  await sleep(SETTLE_MS);
  const stolen = watchStolenTime();
  const start = Date.now();
  const before = await underruns();
  const { heap, wasStopped } = await watchHeap(page, seconds);
  const [own, machine] = (await underruns()).map((count, index) => count - before[index]);
  const song = await page.evaluate(inPage.readSong);
  const busy = await thread.allocations(() => sleep(SAMPLING_MS));
  const { messages, presets, underrunLog } = await page.evaluate(inPage.stopLoad);
  await sleep(SETTLE_MS);

  const countVoices = () => studio.evaluate(({ audio }) => audio.telemetry().voices);
  const voices = await countVoices();
  const { nonFinite, peak } = await page.evaluate(inPage.readWatchdog);
  const audioGrowth = ((await thread.heapBytes()) - audioHeapBefore) / MEGABYTE;
  const nodes = await countNodes();
  const growth = heap[HEAP_READINGS - 1] - heap[HEAP_READINGS / 2 - 1];
  console.log(`${seconds} s, ${messages} MIDI messages, ${presets} changes of preset`);
  console.log(stolen(start, start + 1000 * seconds));
  report(
    song.longestRest < LONGEST_REST_SECONDS,
    `the song: ${song.notes} notes, ${song.late.length} of them late; longest rest ${song.longestRest.toFixed(2)} s`,
  );
  for (const { date, text } of song.late)
    console.log(`     ${text}${wasStopped(date) ? ', in a collection that the soak forced' : ''}`);
  report(errors.length === 0, `errors in the page: ${errors.join('; ') || 'none'}`);
  report(voices === 0, `stuck notes: ${voices}`);
  report(
    nonFinite === 0 && peak > 0 && peak <= 1,
    `non-finite samples: ${nonFinite}; peak ${peak.toFixed(3)}`,
  );
  report(growth < HEAP_ALLOWANCE_MB, `page heap, MB: ${heap.map((size) => size.toFixed(1)).join(' ')}`);
  report(audioGrowth < 1, `audio thread's heap grew by ${audioGrowth.toFixed(2)} MB`);
  report(nodes <= nodesBefore, `audio nodes: ${nodesBefore} before, ${nodes} after`);
  report(own <= machine, `underruns: ${own}; in the idle page beside it: ${machine}`);
  for (const { date, text } of underrunLog) console.log(`     ${text}; ${stolen(date - LOG_LAG_MS, date)}`);

  // The browser makes an object of each message that arrives, which also shows that the sampler works.
  report(totalOf(busy) > INSPECTOR_BYTES, `audio thread under that load: ${describeAllocations(busy)}`);

  const [beforeFlood] = await underruns();
  const rate = await page.evaluate(inPage.flood, FLOOD_SECONDS);
  await sleep(SETTLE_MS);
  const stuck = await countVoices();
  const flooded = (await underruns())[0] - beforeFlood;
  report(
    stuck === 0,
    `a flood of ${rate} note messages a second: ${stuck} stuck notes, ${flooded} underruns`,
  );

  await studio.evaluate(inPage.holdChord);
  await sleep(WARM_UP_MS);
  const steady = await thread.allocations(() => sleep(SAMPLING_MS));
  report(
    totalOf(steady) < INSPECTOR_BYTES,
    `audio thread with a chord held through every stage: ${describeAllocations(steady)}`,
  );
}

function totalOf(bytesByFunction: Map<string, number>): number {
  return [...bytesByFunction.values()].reduce((sum, bytes) => sum + bytes, 0);
}

function describeAllocations(bytesByFunction: Map<string, number>): string {
  const perSecond = (bytes: number): number => Math.ceil((1000 * bytes) / SAMPLING_MS);
  const largest = [...bytesByFunction].sort(([, a], [, b]) => b - a);
  const where = largest.slice(0, 5).map(([name, bytes]) => `; ${perSecond(bytes)} in ${name}`);
  return `${perSecond(totalOf(bytesByFunction))} bytes allocated a second${where.join('')}`;
}

const { values } = parseArgs({ options: { seconds: { type: 'string' } } });
const seconds = Number(values.seconds ?? DEFAULT_SECONDS);
if (!(seconds > 0)) throw new Error(`--seconds takes a number above 0, not "${values.seconds}".`);

const server = await serve();
const browser: Browser = await launchChromium(['--autoplay-policy=no-user-gesture-required']);
try {
  await soak(browser, server.url, seconds);
} finally {
  await browser.close();
  await server.close();
}
