import axe from 'axe-core';
import { expect, it } from 'vitest';
import { writeMidi } from '../../../src/midi/file/write-midi';
import { songNotes } from '../../../src/sequencer/song-events';
import { useApp } from '../../support/app';
import { drag, typeValue } from '../../support/panel';
import { ladder, patternOf, songOf } from '../../support/sequencer';
import { openSequencer } from '../../support/sequencer-app';

const crease = useApp();

async function pressAll({ page }, keys) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

it('draws, moves, sizes, copies and deletes notes with a mouse, each as one undo step', async () => {
  const app = await openSequencer(crease);
  const { page, at, notes } = app;
  await drag(page, await at(0.5, 60), await at(2.5, 60));
  expect(await notes()).toEqual([[0, 60, 3]]);
  await drag(page, await at(1.5, 60), await at(5.5, 62));
  expect(await notes()).toEqual([[4, 62, 3]]);
  await drag(page, await at(6.92, 62), await at(5.1, 62));
  expect(await notes()).toEqual([[4, 62, 1]]);
  await page.keyboard.down('Alt');
  await drag(page, await at(4.3, 62), await at(8.3, 58));
  await page.keyboard.up('Alt');
  await page.keyboard.down('Shift');
  await drag(page, await at(2, 64), await at(12, 56));
  await page.keyboard.up('Shift');
  await typeValue(app.knob('Note ratchet'), '3');
  expect((await app.song()).patterns[0].notes).toMatchObject([
    { step: 4, ratchet: 3 },
    { step: 8, pitch: 58, ratchet: 3 },
  ]);
  const { x, y } = await at(4.3, 62);
  await page.mouse.dblclick(x, y);
  expect(await notes()).toEqual([[8, 58, 1]]);
  await pressAll(app, 'Control+z Control+z Control+z Control+z Control+z');
  expect(await notes()).toEqual([[0, 60, 3]]);
});

it('paints velocities in the lane', async () => {
  const app = await openSequencer(crease);
  await app.load(songOf([ladder({ steps: 16 })]));
  const { x, y, width, height } = await app.page.locator('.lane').boundingBox();
  await drag(app.page, { x: x + 1, y: y + height - 1 }, { x: x + width / 2 - 1, y: y + 1 });
  const velocities = (await app.song()).patterns[0].notes.map(({ velocity }) => velocity);
  expect([velocities[0] < 50, velocities[7] > 115, velocities[8]]).toEqual([true, true, 100]);
});

it('is edited by keyboard alone, and says where the cursor is', async () => {
  const app = await openSequencer(crease);
  await app.grid.focus();
  await pressAll(app, 'ArrowRight ArrowUp Enter Shift+ArrowRight Shift+ArrowDown Alt+ArrowUp');
  expect(await app.page.locator('crease-piano-roll [aria-live=polite]').textContent()).toBe(
    'Step 2, D4, note of length 2, velocity 90',
  );
  await pressAll(app, 'Control+d Control+a Control+x End ArrowLeft ArrowLeft Control+v');
  expect(await app.notes()).toEqual([
    [13, 62, 2],
    [15, 62, 2],
  ]);
  await pressAll(app, 'Delete');
  expect(await app.notes()).toEqual([]);
});

it('adds, moves and deletes notes by touch', async () => {
  const app = await openSequencer(crease, {
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    isMobile: true,
  });
  const { x, y } = await app.at(2.3, 62);
  await app.page.touchscreen.tap(x, y);
  await expect.poll(app.notes).toEqual([[2, 62, 1]]);
  const finger = await app.profile.newCDPSession(app.page);
  const touch = (type, ...touchPoints) => finger.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', { x, y });
  await touch('touchMove', await app.at(4.3, 61));
  await touch('touchMove', await app.at(6.3, 59));
  await touch('touchEnd');
  await expect.poll(app.notes).toEqual([[6, 59, 1]]);
  await app.button('Delete the selected notes').tap();
  await expect.poll(app.notes).toEqual([]);
});

it('locks a knob on a held step, and leaves the sound alone', async () => {
  const app = await openSequencer(crease);
  const locks = async () => (await app.song()).patterns[0].locks;
  await app.click('Hold step 5');
  await typeValue(app.knob('Filter Cutoff'), '300');
  expect(await locks()).toEqual([{ step: 4, values: { 'filter.cutoff': 300 } }]);
  expect(await app.studio(({ sound }) => sound.edited)).toBe(false);
  await app.click('Let go of step 5');
  expect(await app.knob('Filter Cutoff').getAttribute('aria-valuenow')).toBe(
    String(await app.value('filter.cutoff')),
  );
  await app.click('Hold step 5, 1 lock');
  await app.click('Unlock Filter Cutoff');
  expect(await locks()).toEqual([]);
});

it('lets go of a held step at a panic, which drops its locks', async () => {
  const app = await openSequencer(crease);
  await app.click('Hold step 5');
  await typeValue(app.knob('Filter Cutoff'), '300');
  await app.click('Panic: silence all notes');
  expect(await app.studio(({ sequencer }) => sequencer.hold.locks)).toEqual({});
  await app.button('Hold step 5, 1 lock').waitFor();
});

it('fills, shifts, transposes, doubles and copies a pattern, and chains it', async () => {
  const app = await openSequencer(crease);
  await typeValue(app.knob('Steps'), '4');
  await app.click('Edit');
  await typeValue(app.knob('Hits'), '2');
  for (const name of ['Fill C4', 'Later', '+12', 'Double', 'Copy']) await app.click(name);
  await app.page.keyboard.press('Escape');
  for (const name of [
    'Add pattern 1 to the chain',
    'Pattern 3, empty',
    'Add pattern 3 to the chain',
    'Move earlier in the chain',
    'Edit',
    'Paste',
  ])
    await app.click(name);
  expect(await app.notes(2)).toEqual([1, 3, 5, 7].map((step) => [step, 72, 1]));
  expect((await app.song()).chain).toEqual([2, 0]);
});

it('enters chords and rests a step at a time', async () => {
  const app = await openSequencer(crease);
  await app.click('Step entry');
  await app.midi.ready();
  await app.midi.sendAll([
    [0x90, 60, 90],
    [0x90, 64, 90],
    [0x80, 60, 0],
    [0x80, 64, 0],
  ]);
  await app.click('Rest');
  await app.page.keyboard.press('g');
  expect(await app.notes()).toEqual([
    [0, 60, 1],
    [0, 64, 1],
    [2, 67, 1],
  ]);
});

it.each([1440, 360])('passes axe, and fits, in every state at %i px', async (width) => {
  const app = await openSequencer(crease, { viewport: { width, height: 900 } });
  const { page } = app;
  const check = async () => {
    const views = page.locator('crease-transport, crease-sequencer');
    const { violations } = await views.evaluateAll((elements) => window.axe.run(elements));
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html, nodes[0].failureSummary])).toEqual([]);
    const overflow = await page
      .locator('crease-sequencer')
      .evaluate((view) => view.scrollWidth - view.clientWidth);
    expect(overflow).toBe(0);
  };
  await page.evaluate(axe.source);
  const locks = [{ step: 0, values: { 'filter.cutoff': 300 } }];
  const song = songOf(
    [
      patternOf(
        [
          [0, 60, { velocity: 1, length: 4 }],
          [4, 63, { chance: 0.5 }],
        ],
        { locks },
      ),
    ],
    { chain: [0, 1], scale: 'minor' },
  );
  await app.load(song);
  await app.importFile('tune.mid', writeMidi({ name: '', tempo: 120, ...songNotes(song, 'chain') }));
  await app.button('To WAV').waitFor();
  await check();
  await app.click('Hold step 1, 1 lock');
  for (const opener of ['Edit', 'Songs', 'Export']) {
    await app.click(opener);
    await check();
    await page.keyboard.press('Escape');
  }
});
