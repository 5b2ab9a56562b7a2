import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Browser } from 'playwright-core';
import { build, createServer } from 'vite';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { openPage } from '../support/app';
import { launchChromium, serve } from '../support/browser';
import { examplesIn, filesOf } from '../support/examples';
import { createScratchApp } from '../support/scratch-app';
import { cents } from '../support/signal';

const EXAMPLES = ['README.md', 'docs/library.md'].flatMap(examplesIn);
const tool = (name) => resolve('node_modules/.bin', name);

const ENTRIES = {
  name: 'entries',
  language: 'ts',
  needsBrowser: true,
  code: `
    import { CreaseSynth, type Preset } from 'crease-synth';
    import { createProcessor, readPreset } from 'crease-synth/core';
    import type { CreaseSynthElement } from 'crease-synth/element';
    import 'crease-synth/element';
    import * as Tone from 'tone';

    const preset: Preset = readPreset('{ "format": "crease-preset", "version": 1 }');
    const synth: CreaseSynth = await CreaseSynth.create({ preset });
    synth.set({ 'osc1.wave': 'sine' }).chain(new Tone.Gain(), Tone.getDestination());
    // @ts-expect-error The types know each parameter's values.
    export const wrong = () => synth.set({ 'osc1.wave': 'wobble' });
    console.log((await createProcessor('shaper', { curve: 'hard' }, 48000)).process(Float32Array.of(3))[0]);

    const embed = (): CreaseSynthElement =>
      document.body.appendChild(document.createElement('crease-synth') as CreaseSynthElement);
    Object.assign(window, { synth, embed, Tone });`,
};

let scratch: Awaited<ReturnType<typeof createScratchApp>>;
let site: Awaited<ReturnType<typeof serve>>;
let browser: Browser;
const opened = [];

beforeAll(async () => {
  scratch = await createScratchApp();
  for (const example of [ENTRIES, ...EXAMPLES]) {
    for (const [name, text] of Object.entries(filesOf(example))) scratch.write(name, text);
  }
  // The list of pages is all that Vite is told.
  const input = readdirSync(scratch.root).flatMap((name) =>
    name.endsWith('.html') ? join(scratch.root, name) : [],
  );
  await build({ root: scratch.root, base: './', logLevel: 'error', build: { rolldownOptions: { input } } });
  site = await serve(join(scratch.root, 'dist'));
  browser = await launchChromium(['--autoplay-policy=no-user-gesture-required']);
});
afterEach(async () => {
  const apps = opened.splice(0);
  await Promise.all(apps.map(({ profile }) => profile.close()));
  expect(apps.flatMap(({ errors }) => errors)).toEqual([]);
});
afterAll(async () => {
  await browser?.close();
  await site?.close();
  scratch?.remove();
});

async function open(url) {
  const printed = [];
  const profile = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  const app = await openPage(profile, url, (page) => page.on('console', (line) => printed.push(line.text())));
  opened.push(app);
  return { ...app, printed };
}

async function openExample(base, { name }) {
  const app = await open(`${base}${name}.html`);
  await expect
    .poll(async () => app.errors[0] ?? (await app.page.evaluate(() => window.finished)), { timeout: 60_000 })
    .toBe(true);
  return app;
}

async function expectA440(app) {
  await expect.poll(() => app.level()).toBeGreaterThan(0.01);
  await expect.poll(async () => Math.abs(cents(await app.pitch(400, 480), 440))).toBeLessThan(15);
}

async function playElement(app) {
  await app.page.locator('crease-synth').getByRole('slider').first().focus();
  await app.page.keyboard.down('KeyH');
  await expectA440(app);
}

async function playEveryEntry(base) {
  const app = await openExample(base, ENTRIES);
  expect(app.printed).toContain('1');
  await app.page.evaluate(() => Tone.start().then(() => void synth.triggerAttack('A4')));
  await expectA440(app);
  await app.page.evaluate(() => void synth.dispose());
  await expect.poll(() => app.level()).toBe(0);
  await app.page.evaluate(() => void embed());
  await playElement(app);
}

describe('the packed package, in a fresh Vite app', () => {
  test('plays a note through each entry when built', () => playEveryEntry(site.url));

  test('plays a note through each entry under the dev server', async () => {
    const server = await createServer({
      root: scratch.root,
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0 },
    });
    onTestFinished(() => server.close());
    await server.listen();
    await playEveryEntry(server.resolvedUrls.local[0]);
  });

  test("has types that pass strict checks, under Node's stricter module resolution", async () => {
    const nodeTypes = { typeRoots: [resolve('node_modules/@types')], types: ['node'] };
    const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', listFiles: true, ...nodeTypes };
    scratch.write('check.json', JSON.stringify({ compilerOptions, include: ['*.ts'] }));
    const output = await scratch
      .run(tool('tsc'), ['--project', 'check.json'])
      .catch(({ message }) => message);
    expect(output).toContain('crease-synth/dist/lib/synth.d.ts');
    // Declarations are checked too, and those of one of Tone's dependencies have an error of their own.
    expect(output.match(/^(?!node_modules\/standardized-audio-context).*error TS.*/gm)).toBeNull();
  });

  test('npx crease-synth serves an app that plays', async () => {
    const flags = ['--no', '--', 'crease-synth', '--no-open', '--port', '0'];
    const npx = spawn('npx', flags, {
      cwd: scratch.root,
      detached: true,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    onTestFinished(() => void process.kill(-npx.pid));
    const [output] = await once(npx.stdout, 'data');
    const app = await open(String(output).match(/http:\S+/)[0]);
    await app.start();
    await app.page.keyboard.down('KeyH');
    await expectA440(app);
  });
});

describe('the examples in the docs', () => {
  test.each(EXAMPLES.filter(({ needsBrowser }) => !needsBrowser))(
    '$title runs in Node',
    async ({ name, language, printed }) => {
      const output = await scratch.run(language === 'ts' ? tool('tsx') : process.execPath, [
        `${name}.${language}`,
      ]);
      expect(output.split('\n')).toEqual(expect.arrayContaining(printed));
    },
  );

  test.each(EXAMPLES.filter(({ needsBrowser }) => needsBrowser))(
    '$title runs in a browser',
    async (example) => {
      const app = await openExample(site.url, example);
      const playsLive = /toDestination/.test(example.code) && !/Offline/.test(example.code);
      // A short note can come and go between two looks from outside, so the page keeps the peak itself.
      await app.page.evaluate(() => {
        window.loudest = 0;
        setInterval(() => (window.loudest = Math.max(window.loudest, ...window.output.latest(0.6))), 50);
      });
      await app.page.getByRole('button', { name: 'Play', exact: true }).first().click();
      if (playsLive) await expect.poll(() => app.page.evaluate(() => window.loudest)).toBeGreaterThan(0.01);
      if (example.code.includes('<crease-synth')) await playElement(app);
      await expect.poll(() => app.printed).toEqual(expect.arrayContaining(example.printed));
    },
  );
});
