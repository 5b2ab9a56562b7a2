// The first steps of docs/guide.md, done with the visible controls alone.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { useApp } from '../../support/app';
import { fakeMidi } from '../../support/fake-midi';
import { typeValue } from '../../support/panel';
import { peak, strongestHz } from '../../support/signal';

const crease = useApp();
const WAV_HEADER_BYTES = 44;
const BEAT_SECONDS = 0.5;
const C3_HZ = 130.81;

/** The left channel of a 16-bit stereo file. */
function readWav(path) {
  const bytes = readFileSync(path);
  const length = (bytes.length - WAV_HEADER_BYTES) / 4;
  const samples = Float32Array.from(
    { length },
    (_, frame) => bytes.readInt16LE(WAV_HEADER_BYTES + 4 * frame) / 2 ** 15,
  );
  return { samples, sampleRate: bytes.readUInt32LE(24) };
}

it('makes a bass, saves it, writes a pattern and exports it', async () => {
  const app = await crease.open({ before: fakeMidi });
  const { page } = app;
  const button = (name) => page.getByRole('button', { name, exact: true });
  const set = (name, text) => typeValue(page.getByRole('slider', { name, exact: true }), text);

  await button('Sound menu').click();
  await button('New sound').click();
  await set('Osc 1 Octave', '-1');
  await page.getByRole('switch', { name: 'Folder On' }).click();
  await set('Filter Cutoff', '200');
  await set('Filter Envelope', '3');
  await set('Filter envelope Decay', '250 ms');
  await set('Amp envelope Release', '50 ms');

  await button('Save sound').click();
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('My bass');
  expect(await page.getByRole('textbox', { name: 'Description' }).inputValue()).toBe('');
  await button('Save').click();
  await page.getByRole('img', { name: 'Unsaved' }).waitFor({ state: 'detached' });

  await page.getByRole('tab', { name: 'Sequencer' }).click();
  await button('Step entry').click();
  for (const key of ['a', 'k']) {
    await page.keyboard.press(key);
    for (let rest = 0; rest < 3; rest++) await button('Rest').click();
  }
  await button('Step entry').click();
  await page.keyboard.press('Space');
  await button('Stop').waitFor();
  await expect.poll(app.level, { interval: 20 }).toBeGreaterThan(0.02);
  await page.keyboard.press('Space');

  await button('Export').click();
  await page.getByLabel('Bit depth').selectOption({ label: '16-bit' });
  const [download] = await Promise.all([page.waitForEvent('download'), button('Export WAV').click()]);
  const { samples, sampleRate } = readWav(await download.path());
  const part = (beat, from, to) =>
    samples.subarray(
      ...[from, to].map((seconds) => Math.round((beat * BEAT_SECONDS + seconds) * sampleRate)),
    );
  expect(strongestHz(part(0, 0, 0.12), sampleRate, 60, 190) / C3_HZ).toBeCloseTo(1, 1);
  expect(strongestHz(part(1, 0, 0.12), sampleRate, 60, 380) / C3_HZ).toBeCloseTo(2, 1);
  expect(peak(part(0, 0.35, 0.49))).toBeLessThan(peak(part(0, 0, 0.12)) / 100);

  await page.reload();
  await page.getByRole('button', { name: /^Browse sounds.*My bass/ }).click();
  await page.getByLabel('Search sounds').fill('my bass');
  await page.getByRole('option', { name: /My bass/ }).waitFor();
});
