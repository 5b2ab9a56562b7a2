import { expect, it } from 'vitest';
import { useApp } from '../../support/app';
import { openOnInit } from '../../support/panel';

const crease = useApp();

it('says how to make sound until the first note, and lists the shortcuts', async () => {
  const { page } = await openOnInit(crease);
  const intro = page.getByText('Press A to L on your computer');
  await intro.waitFor();
  await page.keyboard.down('a');
  await intro.waitFor({ state: 'detached' });
  await page.keyboard.press('?');
  expect(await page.getByRole('dialog', { name: 'Help' }).textContent()).toContain('Octave down, up');
});

it('plays with Space after a click on a button, and presses the button after tabbing to it', async () => {
  const app = await openOnInit(crease);
  const { keyboard } = app.page;
  const state = () =>
    app.studio(({ audio, sequencer }) => ({ hold: audio.hold, playing: sequencer.playing }));
  await app.button('Hold').click();
  await keyboard.press('Space');
  await expect.poll(state).toEqual({ hold: true, playing: true });
  for (const key of ['Tab', 'Shift+Tab', 'Space']) await keyboard.press(key);
  await expect.poll(state).toEqual({ hold: false, playing: true });
});

it('plays with Space while a menu that was clicked open has the focus', async () => {
  const app = await openOnInit(crease);
  const { keyboard } = app.page;
  const state = () =>
    app.studio(({ sound, sequencer }) => ({ edited: sound.edited, playing: sequencer.playing }));
  await app.button('Mutate').click();
  await app.button('Make a variation').waitFor();
  await keyboard.press('Space');
  await expect.poll(state).toEqual({ edited: false, playing: true });
  await keyboard.press('Escape');

  await app.button('Assign LFO 2').first().click();
  await app.button('Modulate Amp Pan with LFO 2').click();
  await app.knob('Amount of LFO 2 to Amp Pan').waitFor();
  await keyboard.press('Space');
  await expect.poll(state).toEqual({ edited: true, playing: false });
});

it('opens dropped and picked files, and says what it cannot open', async () => {
  const app = await openOnInit(crease);
  const { page } = app;
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['RIFF....WAVE'], '<i>loop.wav'));
    transfer.items.add(new File(['{"format":"crease-preset","version":1,"name":"Dropped"}'], 'sound.TXT'));
    return transfer;
  });
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  expect(await page.getByRole('alert').textContent()).toMatch(
    /Could not open “<i>loop.wav”. Crease opens presets/,
  );
  await expect.poll(() => app.studio(({ sound }) => sound.preset.name)).toBe('Dropped');

  const [picker] = await Promise.all([page.waitForEvent('filechooser'), app.button('Open a file').click()]);
  await picker.setFiles({
    name: 'OCTAVES.SCL',
    mimeType: 'text/plain',
    buffer: Buffer.from('Octaves\n1\n2/1\n'),
  });
  await expect
    .poll(() => app.studio(({ input }) => input.frequencies[61] / input.frequencies[60]))
    .toBeCloseTo(2);
});

it('lets a notice be answered over a dialog, and keeps the others when that closes', async () => {
  const app = await openOnInit(crease);
  await app.button('Help').click();
  await app.studio(({ notices, audio }) => {
    notices.show({
      kind: 'error',
      text: 'First.',
      actions: [{ label: 'Mend', run: () => audio.setHold(true) }],
    });
    notices.show({ kind: 'warning', text: 'Second.' });
  });
  await app.button('Mend').click();
  expect(await app.studio(({ audio }) => audio.hold)).toBe(true);
  await app.button('Close').click();
  await app.button('Dismiss').click();
  expect(await app.studio(({ notices }) => notices.all)).toEqual([]);
});

it('draws while a note sounds, and asks for no frames at rest', async () => {
  const countFrames = () => {
    const request = window.requestAnimationFrame;
    window.requestAnimationFrame = (draw) => {
      window.lastRequest = performance.now();
      return request(draw);
    };
  };
  const { page } = await openOnInit(crease, { before: (opening) => opening.addInitScript(countFrames) });
  const voices = page.locator('crease-header .voices b');
  await page.keyboard.down('a');
  await expect.poll(() => voices.textContent()).toBe('1');
  await page.keyboard.up('a');
  await expect.poll(() => page.evaluate(() => performance.now() - lastRequest)).toBeGreaterThan(1000);
  expect(await voices.textContent()).toBe('0');
});
