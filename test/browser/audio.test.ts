import { expect, test } from 'vitest';
import { useApp } from '../support/app';
import { allowFaults, plantFault, setLastingFault } from '../support/faults';
import { cents, noteHz } from '../support/signal';

const crease = useApp();
const SINE = { 'osc1.wave': 'sine', 'filter.on': false, 'ampEnv.release': 0.02 };
const VOICE_WORKLET = /voice.*\.js$/;

const load = (app, parameters) =>
  app.studio(
    ({ sound }, values) => sound.open({ preset: { ...sound.preset, parameters: values, routes: [] } }),
    parameters,
  );
const send = (app, ...messages) =>
  app.studio(({ audio }, all) => all.map((data) => audio.player.send(data, 8)), messages);
const state = (app) => app.studio(({ audio }) => audio.state);
const voices = (app) => app.studio(({ audio }) => audio.telemetry().voices);
const notices = (app) => app.studio((studio) => studio.notices.all.map(({ text }) => text).join('\n'));

async function expectPitch(app, key) {
  await expect.poll(async () => Math.abs(cents(await app.pitch(), noteHz(key)))).toBeLessThan(2);
  expect(await app.level()).toBeGreaterThan(0.005);
}

async function openPlaying(options) {
  const app = await crease.open(options);
  await load(app, SINE);
  await app.start();
  await send(app, [0x90, 69, 100]);
  await expectPitch(app, 69);
  return app;
}

test('audio waits for the first click, then follows edits, quality and the voice cap under held notes', async () => {
  const app = await crease.open();
  await load(app, SINE);
  expect(await state(app)).toBe('off');
  await app.page.mouse.click(2, 2);
  await expect.poll(() => state(app)).toBe('running');

  await send(app, [0x90, 69, 100]);
  await expectPitch(app, 69);
  await app.studio(({ sound, settings }) => {
    sound.set('osc1.octave', 1);
    settings.update({ quality: 'eco' });
  });
  await expectPitch(app, 81);

  await send(app, [0x90, 60, 100], [0x90, 64, 100]);
  await expect.poll(() => voices(app)).toBe(3);
  await app.studio(({ settings }) => settings.update({ maxVoices: 1 }));
  await expect.poll(() => voices(app)).toBe(1);
  await expectPitch(app, 76);

  await send(app, [0x80, 64, 0]);
  await expect.poll(() => app.level()).toBeLessThan(1e-4);
});

test('the key that starts audio is heard, even if it is up again by then', async () => {
  const app = await crease.open({ serviceWorkers: 'block' });
  await load(app, { ...SINE, 'ampEnv.release': 30 });
  const held = [];
  await app.page.route(VOICE_WORKLET, (route) => held.push(route));
  await app.page.keyboard.press('F7');
  await expect.poll(() => held.length).toBe(1);
  await app.page.keyboard.press('KeyH', { delay: 100 });
  expect(await state(app)).toBe('starting');
  await held[0].continue();
  await expect.poll(() => state(app)).toBe('running');
  await expectPitch(app, 69);
});

test('a suspended context is resumed, a flood leaves no note behind, and a controller switches MPE on', async () => {
  const app = await openPlaying();
  await app.page.evaluate(() => window.output.context.suspend());
  await expect.poll(() => app.page.evaluate(() => window.output.context.state)).toBe('running');
  await expect.poll(() => state(app)).toBe('running');

  await app.studio(({ audio }) => {
    for (let n = 0; n < 10_000; n++) {
      audio.player.send([0x91, 20 + (n % 40), 100], 8);
      audio.player.send([0x81, 20 + (n % 40), 0], 8);
    }
    audio.player.send([0xe0, 127, 127], 8);
  });
  await expectPitch(app, 71);
  await expect.poll(() => voices(app)).toBe(1);

  await send(
    app,
    [0x80, 69, 0],
    [0xb0, 101, 0],
    [0xb0, 100, 6],
    [0xb0, 6, 7],
    [0xe1, 0, 80],
    [0x91, 60, 100],
  );
  await expect.poll(() => app.studio(({ audio }) => audio.mpe)).toEqual({ lower: 7, upper: 0 });
  await expectPitch(app, 74);
});

test.each(['voices', 'effects'])(
  'a dead processor of the %s restarts with the same sound and tuning',
  async (part) => {
    const app = await openPlaying({ before: allowFaults });
    await app.studio(({ sound, audio }) => {
      sound.set('osc1.octave', 1);
      audio.setTuning(Array.from({ length: 128 }, (_, key) => 440 * 2 ** ((key + 1 - 69) / 12)));
    });
    await plantFault(app.page, part, 'throw');
    await expect.poll(() => notices(app)).toContain('restarted with the same sound');
    await send(app, [0x80, 69, 0], [0x90, 60, 100]);
    await expectPitch(app, 73);
    expect(app.errors.splice(0).filter((error) => !error.includes('planted'))).toEqual([]);
  },
);

test('a processor that keeps dying is not restarted for ever, and the player can try again', async () => {
  const app = await openPlaying({ before: allowFaults });
  await setLastingFault(app.page, 'throw');
  await plantFault(app.page, 'voices', 'throw');
  await expect.poll(() => notices(app), { timeout: 60_000 }).toContain('keeps stopping');
  await setLastingFault(app.page);
  await app.page.getByRole('button', { name: 'Try again' }).last().click();
  await expect.poll(() => notices(app)).toContain('restarted with the same sound');
  await send(app, [0x90, 60, 100]);
  await expectPitch(app, 60);
  expect(app.errors.splice(0).filter((error) => !error.includes('planted'))).toEqual([]);
});

test('when audio cannot keep up, the player is offered a lower quality', async () => {
  const app = await openPlaying({ before: allowFaults });
  await plantFault(app.page, 'voices', 'stall');
  await app.page.getByRole('button', { name: 'Use eco quality' }).click({ timeout: 60_000 });
  expect(await app.studio(({ settings }) => settings.values.quality)).toBe('eco');
});

test('a worklet that fails to load is reported, and can be tried again', async () => {
  const app = await crease.open({ serviceWorkers: 'block' });
  await load(app, SINE);
  await app.page.route(VOICE_WORKLET, (route) => route.abort());
  await app.page.keyboard.press('F7');
  await expect.poll(() => notices(app)).toContain('Audio could not start');
  // Tone's context leaves a copy of the failed request's promise unhandled.
  await expect.poll(() => app.errors.splice(0)).toHaveLength(1);
  await app.page.unrouteAll();
  await app.page.getByRole('button', { name: 'Try again' }).last().click();
  await expect.poll(() => state(app)).toBe('running');
  await send(app, [0x90, 69, 100]);
  await expectPitch(app, 69);
});
