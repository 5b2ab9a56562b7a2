import { expect, it } from 'vitest';
import { useApp } from '../../support/app';
import { drag, openOnInit, pointIn, typeValue } from '../../support/panel';

const crease = useApp();

it('assigns a source dragged onto a knob, whose ring then shows the live value', async () => {
  const app = await openOnInit(crease);
  const knob = app.knob('Folder Drive');
  await app.page.getByRole('switch', { name: 'Folder On' }).click();
  await drag(app.page, await pointIn(app.button('Assign LFO 2').first()), await pointIn(knob));
  await typeValue(app.knob('Amount of LFO 2 to Folder Drive'), '-30');
  expect(await app.routes()).toContainEqual({ source: 'lfo2', target: 'folder.drive', amount: -0.3 });
  expect(await knob.locator('.reach').count()).toBe(1);

  await app.page.keyboard.down('a');
  const seen = new Set();
  await expect
    .poll(async () => seen.add(await knob.locator('.live').getAttribute('transform')).size)
    .toBeGreaterThan(3);
});

it('assigns by keyboard alone, and offers the bus only to global sources', async () => {
  const app = await openOnInit(crease);
  await app.button('Assign Velocity').press('Enter');
  expect(await app.button('Modulate Output Level with Velocity').count()).toBe(0);
  await app.button('Modulate Amp Pan with Velocity').press('Enter');
  await app.knob('Amount of Velocity to Amp Pan').waitFor();
  await app.page.keyboard.press('Escape');

  await app.knob('Output Level').press('m');
  const menu = app.page.getByRole('dialog', { name: 'Menu of Output Level' });
  expect(await menu.getByRole('option', { name: 'Velocity' }).isDisabled()).toBe(true);
  await menu.getByLabel('Modulate with').selectOption('wheel');
  expect((await app.routes()).slice(-2)).toMatchObject([
    { source: 'velocity', target: 'amp.pan' },
    { source: 'wheel', target: 'output.level' },
  ]);
});

it('edits the matrix, with via and a renamed macro, up to its sixteen slots', async () => {
  const app = await openOnInit(crease);
  const { page } = app;
  await app.studio(({ sound }) => sound.setRoutes([]));
  await page.getByLabel('Name of macro 2').fill('<b>Air</b>');
  await page.keyboard.press('Enter');
  await app.tab('Matrix');
  await app.button('Add a route').click();
  await page.getByLabel('Target of route 1').selectOption('pitch.fine');
  await page.getByLabel('Route 1 via').selectOption({ label: '<b>Air</b>' });
  expect(await app.routes()).toEqual([{ source: 'lfo1', target: 'pitch.fine', amount: 0.25, via: 'macro2' }]);

  await app.studio(({ sound }) => sound.setRoutes(Array(16).fill(sound.preset.routes[0])));
  await app.button('Assign Key').click();
  await app.button('Modulate Amp Pan with Key').click();
  await page.getByText('All 16 modulation slots are in use.').waitFor();
  await app.button('Remove LFO 1 to Pitch Fine').first().click();
  expect(await app.routes()).toHaveLength(15);
});

it('replaces the name of a macro that is clicked and typed over', async () => {
  const app = await openOnInit(crease);
  await app.page.getByRole('textbox', { name: 'Name of macro 1' }).click();
  await app.page.keyboard.type('Grit\n');
  expect(await app.studio(({ sound }) => sound.preset.macros[0])).toBe('Grit');
});
