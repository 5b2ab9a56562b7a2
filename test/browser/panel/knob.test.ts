import { expect, it } from 'vitest';
import { useApp } from '../../support/app';
import { drag, openOnInit, pointIn, typeValue } from '../../support/panel';

const crease = useApp();

it('turns by drag, fine drag, wheel and keys, resets, and undoes a drag as one step', async () => {
  const app = await openOnInit(crease);
  const { keyboard, mouse } = app.page;
  const knob = app.knob('Sub Level');
  const from = await pointIn(knob);
  const level = () => app.value('sub.level');

  await drag(app.page, from, { ...from, y: from.y - 100 });
  expect(await level()).toBeCloseTo(0.5);
  await keyboard.down('Shift');
  await drag(app.page, from, { ...from, y: from.y - 100 });
  await keyboard.up('Shift');
  expect(await level()).toBeCloseTo(0.55);
  await keyboard.press('Control+z');
  expect(await level()).toBeCloseTo(0.5);
  await keyboard.press('Control+Shift+z');
  expect(await level()).toBeCloseTo(0.55);

  await knob.hover();
  await mouse.wheel(0, -100);
  await expect.poll(level).toBeCloseTo(0.56);
  await knob.press('PageUp');
  await knob.press('ArrowDown');
  expect(await knob.getAttribute('aria-valuetext')).toBe('65%');
  await knob.dblclick();
  expect(await level()).toBe(0);
});

it('takes a typed value, refuses nonsense with the range, and plays no note meanwhile', async () => {
  const app = await openOnInit(crease);
  const { keyboard } = app.page;
  const knob = app.knob('Filter Cutoff');
  await knob.focus();
  await keyboard.type('1.2');
  await keyboard.down('k');
  expect(await app.heldNotes()).toEqual([]);
  await keyboard.up('k');
  await keyboard.press('Enter');
  expect(await app.value('filter.cutoff')).toBe(1200);

  await typeValue(knob, 'loud');
  await app.page.getByText('Type a number from 20.0 Hz to 20.0 kHz.').waitFor();
  await keyboard.press('Escape');
  expect(await app.value('filter.cutoff')).toBe(1200);
  expect(await knob.evaluate((element) => element.matches(':focus'))).toBe(true);
});

it('explains itself, and says why it is disabled', async () => {
  const app = await openOnInit(crease);
  const helpLine = app.page.locator('crease-help-line p');
  const knob = app.knob('GRU Bite');
  await knob.hover({ force: true });
  expect(await helpLine.textContent()).toMatch(/How sharply the wave is clipped.*This stage is off/);
  expect(await knob.getAttribute('aria-disabled')).toBe('true');
  await app.page.getByRole('switch', { name: 'GRU On' }).click();
  expect(await knob.getAttribute('aria-disabled')).toBe('false');
});

it('learns a MIDI controller from its menu, and forgets it', async () => {
  const app = await openOnInit(crease);
  await app.knob('Sub Level').click({ button: 'right' });
  await app.button('MIDI learn').click();
  await app.midi.ready();
  await app.midi.sendAll([0, 1, 20, 40, 90, 127].map((value) => [0xb0, 74, value]));
  await expect.poll(() => app.value('sub.level')).toBe(1);
  await app.knob('Sub Level').press('m');
  await app.button('Forget CC 74').click();
  expect(await app.studio(({ settings }) => settings.values.mappings)).toEqual([]);
});

it("writes and marks a lock while a step is held, and leaves the sound's value alone", async () => {
  const app = await openOnInit(crease);
  await app.studio(({ sequencer }) => sequencer.hold.toggle(2));
  await app.knob('Sub Level').press('End');
  const locked = app.knob('Sub Level, locked on this step');
  expect([await locked.getAttribute('aria-valuetext'), await app.value('sub.level')]).toEqual(['100%', 0]);
  await locked.press('m');
  await app.button('Remove the lock on this step').click();
  expect(await app.knob('Sub Level').getAttribute('aria-valuetext')).toBe('0%');
});
