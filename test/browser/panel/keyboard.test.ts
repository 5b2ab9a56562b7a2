import { expect, it } from 'vitest';
import { useApp } from '../../support/app';
import { openOnInit, pointIn } from '../../support/panel';

const crease = useApp();
const cents = (hz, reference) => Math.abs(1200 * Math.log2(hz / reference));

it('plays a chord and a glissando with several fingers on a phone', async () => {
  const app = await openOnInit(crease, {
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    isMobile: true,
  });
  const screen = await app.profile.newCDPSession(app.page);
  const touch = async (type, ...names) => {
    const points = await Promise.all(names.map((name) => pointIn(app.button(name), 0.5, 0.85)));
    await screen.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map((at, id) => ({ ...at, id })),
    });
  };
  await app.page.getByText('Touch the keys above').waitFor();
  await touch('touchStart', 'C4', 'E4', 'G4');
  await expect.poll(app.heldNotes).toEqual([60, 64, 67]);
  await touch('touchMove', 'C4', 'F4', 'A4');
  await expect.poll(app.heldNotes).toEqual([60, 65, 69]);
  await touch('touchCancel');
  await expect.poll(app.heldNotes).toEqual([]);

  await app.page.reload();
  await app.button('C4').waitFor();
  expect(await app.page.getByText('Make a sound').count()).toBe(0);
});

it('holds a clicked note, bends it, and lets it go', async () => {
  const app = await openOnInit(crease);
  const { keyboard } = app.page;
  const centsFrom = (hz) => async () => cents(await app.pitch(300, 600), hz);
  await app.start();
  await app.button('Hold').click();
  await app.button('A4').click({ position: { x: 12, y: 70 } });
  await expect.poll(centsFrom(440)).toBeLessThan(10);

  await app.knob('Pitch bend').focus();
  await keyboard.down('End');
  await expect.poll(centsFrom(493.88)).toBeLessThan(10);
  await keyboard.up('End');
  await expect.poll(centsFrom(440)).toBeLessThan(10);
  await app.knob('Mod wheel').press('End');
  await expect.poll(() => app.studio(({ audio }) => audio.telemetry().sources.wheel)).toBeCloseTo(1);

  await app.button('Hold').click();
  await expect.poll(app.level).toBeLessThan(1e-4);
});

it('plays by arrows and Enter, and ends the note that it began after a change of octave', async () => {
  const app = await openOnInit(crease);
  const { keyboard } = app.page;
  await app.button('C4').press('ArrowRight');
  await keyboard.down('Enter');
  await keyboard.press('x');
  await keyboard.down('Enter');
  expect(await app.heldNotes()).toEqual([61]);
  await keyboard.up('Enter');
  expect(await app.heldNotes()).toEqual([]);
});
