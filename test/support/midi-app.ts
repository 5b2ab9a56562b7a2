// The built app with a fake MIDI port, and what its MIDI tests ask of it.
import { expect } from 'vitest';
import { fakeMidi } from './fake-midi';
import { cents } from './signal';

/** Opens and starts the app. Unless `plain` is false, it plays the Init sound, whose pitch is exact. */
export async function openWithMidi(crease, { plain = true, viewport = undefined, ...ports } = {}) {
  const midi = {};
  const before = async (page) => Object.assign(midi, await fakeMidi(page, ports));
  const app = await crease.open({ before, ...(viewport && { viewport }) });
  await app.start();
  if (!ports.access) await midi.ready();
  if (plain) await app.studio((studio) => studio.library.openProgram(1));
  return { app, midi };
}

export async function openSetup({ page }, tab = 'MIDI') {
  await page.getByRole('button', { name: /^Setup/ }).click();
  const setup = page.getByRole('dialog', { name: 'Setup' });
  await setup.getByRole('tab', { name: tab }).click();
  return setup;
}

/** Waits for the output to be audible, with its strongest partial within a cent of `hz`. */
export async function expectPitch(app, hz) {
  await expect.poll(app.level).toBeGreaterThan(0.01);
  await expect.poll(async () => Math.abs(cents(await app.pitch(), hz))).toBeLessThan(1);
}

export const expectSilence = (app) => expect.poll(app.level).toBeLessThan(1e-4);

export const parameterValue = (app, id) => app.studio((studio, name) => studio.sound.values[name], id);
