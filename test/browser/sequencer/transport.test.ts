import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, it } from 'vitest';
import { seededRandom } from '../../../src/common/random';
import { useApp } from '../../support/app';
import { serve } from '../../support/browser';
import { keysLeftDown, ladder, patternOf, pressesIn, SimulatedClock, songOf } from '../../support/sequencer';
import { onsetsOf, SINE } from '../../support/sequencer-app';

const crease = useApp(async () => {
  const outDir = await mkdtemp(join(tmpdir(), 'crease-transport-'));
  const input = fileURLToPath(new URL('./transport-page.ts', import.meta.url));
  const rolldownOptions = { input, output: { entryFileNames: 'page.js' } };
  await build({
    configFile: false,
    logLevel: 'silent',
    base: './',
    publicDir: false,
    build: { outDir, rolldownOptions },
  });
  await writeFile(join(outDir, 'index.html'), '<script type="module" src="page.js"></script>');
  const server = await serve(outDir);
  return { ...server, close: () => server.close().then(() => rm(outDir, { recursive: true })) };
});

it('puts every onset within one sample of the grid over five rendered minutes', async () => {
  const { page } = await crease.open();
  const [tempo, seconds, sampleRate] = [133.7, 300, 44100];
  const song = songOf([patternOf(Array.from({ length: 16 }, (_, step) => [step, 93, { length: 0.25 }]))], {
    tempo,
  });
  await page.addScriptTag({ content: `window.onsetsOf = ${onsetsOf};` });
  const onsets = await page.evaluate(
    async ({ preset, sampleRate, ...run }) => {
      const events = await window.schedule(run);
      const buffer = await window.render({
        preset,
        events,
        duration: run.seconds,
        sampleRate,
        quality: 'eco',
      });
      return window.onsetsOf(buffer.getChannelData(0), sampleRate);
    },
    { song, seconds, sampleRate, preset: SINE },
  );
  const lags = onsets.map((frame, step) => frame - (0.05 + (step * 15) / tempo) * sampleRate);
  expect(onsets).toHaveLength(Math.ceil(((seconds - 0.05) * tempo) / 15));
  // Every note has the same delay, from its attack and the limiter. Only rounding to a sample may vary.
  expect(Math.max(...lags) - Math.min(...lags)).toBeLessThanOrEqual(1);
  expect(Math.max(...lags) / sampleRate).toBeLessThan(0.003);
});

it("follows a wild tempo drag exactly, on Tone's Transport", async () => {
  const { page } = await crease.open();
  const random = seededRandom(2);
  const tempos = Array.from({ length: 1000 }, () => 20 + 280 * random());
  const events = await page.evaluate((run) => window.schedule(run), {
    song: songOf([ladder()]),
    seconds: 50,
    tempos,
  });
  const [first, ...changes] = events.filter((event) => 'tempo' in event);
  const exact = new SimulatedClock();
  exact.start(first.time, first.tempo);
  for (const { tempo, time } of changes) exact.setTempo(tempo, time);
  const presses = pressesIn(events);
  expect(presses.length).toBeGreaterThan(500);
  expect(presses).toMatchObject(
    presses.map((_, step) => ({ pitch: 48 + (step % 16), time: expect.closeTo(exact.timeOf(step / 4), 6) })),
  );
  expect(keysLeftDown(events).length).toBeLessThanOrEqual(1);
});
