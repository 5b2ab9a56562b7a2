import { expect, test } from 'vitest';
import { useApp } from '../support/app';
import { expectPitch, expectSilence, openSetup, openWithMidi } from '../support/midi-app';
import { noteHz } from '../support/signal';

const crease = useApp();

test('a key plays its note, and ends it although the octave has changed', async () => {
  const { app } = await openWithMidi(crease);
  const { keyboard } = app.page;
  await keyboard.down('KeyA');
  await expectPitch(app, noteHz(60));
  await keyboard.press('KeyX');
  await keyboard.up('KeyA');
  await expectSilence(app);
  await keyboard.down('KeyW');
  await expectPitch(app, noteHz(73));
  await app.page.evaluate(() => window.dispatchEvent(new Event('blur')));
  await expectSilence(app);
});

test('keys go by their place, and repeats, chords and typing play nothing', async () => {
  const { app } = await openWithMidi(crease);
  const { keyboard } = app.page;
  await app.studio(({ sequencer }) => {
    window.played = [];
    sequencer.receive = (data) => window.played.push([...data]);
  });
  const played = () => app.page.evaluate(() => window.played.splice(0));
  const middleC = (velocity = 100) => [
    [0x90, 60, velocity],
    [0x80, 60, 0],
  ];

  // On a French keyboard, this key types q.
  await app.page.evaluate(() => {
    for (const type of ['keydown', 'keyup'])
      document.body.dispatchEvent(new KeyboardEvent(type, { code: 'KeyA', key: 'q', bubbles: true }));
  });
  expect(await played()).toEqual(middleC());

  for (let count = 0; count < 3; count++) await keyboard.down('KeyA');
  await keyboard.press('Meta');
  expect(await played()).toEqual(middleC());
  await keyboard.up('KeyA');
  for (const chord of ['Control+KeyG', 'Alt+KeyG', 'Meta+KeyG', 'Shift+KeyG']) await keyboard.press(chord);
  expect(await played()).toEqual([]);

  const setup = await openSetup(app, 'Tuning');
  await keyboard.down('KeyA');
  await setup.getByRole('slider', { name: 'Master tune' }).press('Enter');
  await keyboard.up('KeyA');
  await keyboard.type('sad hz');
  expect(await setup.getByRole('textbox').inputValue()).toBe('sad hz');
  expect(await played()).toEqual(middleC());

  const list = setup.getByRole('combobox', { name: 'Tuning' });
  await keyboard.press('Escape');
  await list.focus();
  await keyboard.type('cah');
  expect((await played()).slice(0, 2)).toEqual(middleC(80));
  expect(await list.inputValue()).toBe('Equal temperament');
});
