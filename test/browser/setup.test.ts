import axe from 'axe-core';
import { expect, test } from 'vitest';
import { useApp } from '../support/app';
import { expectPitch, expectSilence, openSetup, openWithMidi } from '../support/midi-app';
import { noteHz } from '../support/signal';

const crease = useApp();
const upload = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

test('a tuned note is within 1 cent at the output, and a bad file leaves it so', async () => {
  const { app, midi } = await openWithMidi(crease);
  const setup = await openSetup(app, 'Tuning');
  const picker = setup.locator('input[type=file]');
  await setup.getByRole('combobox', { name: 'Tuning' }).selectOption('Just intonation');
  await midi.send([0x90, 64, 100]);
  await expectPitch(app, (noteHz(60) * 5) / 4);
  await midi.send([0x80, 64, 0]);

  await picker.setInputFiles([
    upload('<b>7.SCL', '! 7\n\n2\n7/4\n2\n'),
    upload('a.kbm', '3\n0\n127\n60\n60\n300\n2\n0\n1\nx'),
  ]);
  await app.page.getByText('Tuned to “<b>7.SCL”').waitFor();
  await midi.send([0x90, 62, 100]);
  await expectSilence(app);
  await picker.setInputFiles(upload('bad.scl', 'Bad\n2\n9/8\n3/0\n'));
  await app.page.getByRole('alert').getByText('Line 4 of the scale').waitFor();
  await midi.send([0x90, 61, 100]);
  await expectPitch(app, 525);

  await setup.getByRole('slider', { name: 'Master tune' }).press('Enter');
  await app.page.keyboard.type('432\n');
  await app.page.reload();
  await app.start();
  await midi.ready();
  await app.studio((studio) => studio.library.openProgram(1));
  await midi.send([0x90, 61, 100]);
  await expectPitch(app, (525 * 432) / 440);
});

test('a dropped scale is taken, and the voice cap limits the notes', async () => {
  const { app, midi } = await openWithMidi(crease);
  await app.page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['Fifths\n1\n3/2\n'], 'fifths.scl'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await app.page.getByText('Tuned to “fifths.scl”').waitFor();
  const setup = await openSetup(app, 'Audio');
  await setup.getByRole('radio', { name: 'Eco' }).check();
  await setup.getByRole('slider', { name: 'Voice cap' }).press('Home');
  await midi.sendAll([
    [0x90, 60, 127],
    [0x90, 62, 40],
  ]);
  await expectPitch(app, noteHz(60) * 1.5 ** 2);
  expect(await app.studio(({ settings }) => settings.values)).toMatchObject({ quality: 'eco', maxVoices: 1 });
});

test('every page passes axe, fits a phone, and is reached by the arrow keys', async () => {
  const viewport = { width: 360, height: 740 };
  const { app, midi } = await openWithMidi(crease, { viewport, inputs: ['Keys', 'Held'], busy: ['Held'] });
  const setup = await openSetup(app, 'Mappings');
  await setup.getByLabel('Control to learn').selectOption('Filter Cutoff');
  await midi.send([0xb0, 21, 5]);
  await setup.getByRole('tab', { name: 'Mappings' }).focus();
  await app.page.evaluate(axe.source);
  for (const name of ['Tuning', 'Audio', 'MIDI', 'Mappings']) {
    await app.page.keyboard.press('ArrowRight');
    const panel = setup.getByRole('tabpanel', { name });
    expect(await panel.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
    const { violations } = await setup.evaluate((dialog) => window.axe.run(dialog));
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
});
