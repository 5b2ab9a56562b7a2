import { describe, expect, test } from 'vitest';
import { useApp } from '../support/app';
import { middleOf, openPictures } from '../support/pictures';
import { db, noteHz } from '../support/signal';

const crease = useApp();
const open = (parameters, options) => openPictures(crease, parameters, options);

const WOBBLE = [{ source: 'lfo1', target: 'folder.drive', amount: 0.3 }];

describe('drawing', () => {
  test('fills every picture at the pixel ratio, in colour only where the stage is on', async () => {
    const app = await open({}, { deviceScaleFactor: 2 });
    const look = (kind) =>
      app.canvas(kind).evaluate((canvas) => {
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        const isVivid = (pixel) =>
          pixel[3] > 200 && Math.max(...pixel.slice(0, 3)) - Math.min(...pixel.slice(0, 3)) > 60;
        let vivid = 0;
        for (let n = 0; n < data.length; n += 4) if (isVivid(data.subarray(n, n + 4))) vivid++;
        return {
          isCrisp: Math.abs(canvas.width - 2 * canvas.getBoundingClientRect().width) <= 1,
          isLit: vivid > 100,
        };
      });
    for (const kind of ['osc1', 'filter', 'ampEnv', 'filterEnv', 'modEnv', 'lfo1', 'lfo2', 'lfo3'])
      expect(await look(kind), kind).toEqual({ isCrisp: true, isLit: true });

    const switches = {
      osc2: ['osc2.level', 1],
      shaper: ['shaper.on', true],
      folder: ['folder.on', true],
      gru: ['gru.on', true],
      hysteresis: ['hysteresis.on', true],
    };
    await app.page.getByRole('tab', { name: 'Effects' }).click();
    for (const [kind, [id, value]] of Object.entries(switches)) {
      await expect.poll(() => look(kind), { message: kind }).toEqual({ isCrisp: true, isLit: false });
      await app.set({ [id]: value });
      await expect.poll(() => look(kind), { message: kind }).toEqual({ isCrisp: true, isLit: true });
    }
  });

  test('follows what changes, and stops when idle, hidden or off screen', async () => {
    const app = await open(
      { 'folder.on': true, 'shaper.on': true, 'lfo2.shape': 'sampleHold' },
      { routes: WOBBLE },
    );
    const edit = () => app.set({ 'modEnv.decay': 3 }).then(app.rest);
    expect(await app.drawnDuring(edit)).toEqual(['modEnv']);

    const resting = await app.image('folder');
    await app.play();
    await expect
      .poll(app.drawnWhileSounding)
      .toEqual(expect.arrayContaining(['folder', 'lfo2', 'scope', 'spectrum']));
    const marker = app.page.locator('crease-picture[kind="lfo1"] .marker');
    const start = await middleOf(marker);
    await expect.poll(() => middleOf(marker)).not.toEqual(start);
    expect((await app.drawnWhileSounding()).filter((kind) => /osc|shaper|gru|Env|lfo1/.test(kind))).toEqual(
      [],
    );

    await app.page.evaluate(() => Object.assign(window.watched, { held: [] }));
    expect(await app.drawnDuring(() => app.listen(0.3))).toEqual([]);
    await app.page.evaluate(() => {
      for (const callback of window.watched.held) setTimeout(() => requestAnimationFrame(callback));
      window.watched.held = undefined;
    });

    await app.page.getByRole('tab', { name: 'Matrix' }).click();
    await expect.poll(app.drawnWhileSounding).not.toContain('lfo2');

    await app.page.keyboard.up('a');
    await app.rest();
    expect(await app.image('folder')).toBe(resting);
  });

  test('puts a sine at its own pitch and level on the spectrum and the meter', async () => {
    const app = await open({ 'osc1.wave': 'sine', 'osc1.octave': 2, 'amp.level': 6 });
    /** The highest and the rightmost of a picture's coloured pixels. */
    const extremes = (kind) =>
      app.canvas(kind).evaluate((canvas) => {
        const { width, height } = canvas;
        const { data } = canvas.getContext('2d').getImageData(0, 0, width, height);
        const lit = [];
        for (let n = 0; n < width * height; n++) {
          const [red, green, , alpha] = data.subarray(4 * n, 4 * n + 4);
          if (alpha > 128 && green - red > 60) lit.push({ x: n % width, y: Math.floor(n / width) });
        }
        return { width, height, top: lit[0] ?? {}, right: Math.max(...lit.map(({ x }) => x)) };
      });
    await app.play();
    const agreement = async () => {
      const level = db(await app.level());
      const [spectrum, meter] = [await extremes('spectrum'), await extremes('meter')];
      const octaves = Math.log2((20 * 1000 ** (spectrum.top.x / spectrum.width)) / noteHz(84));
      const readings = [
        (-90 * spectrum.top.y) / spectrum.height,
        -54 * (1 - (meter.right - 4) / (meter.width - 10)),
      ];
      return [Math.abs(octaves) < 0.15, ...readings.map((reading) => Math.abs(reading - level) < 2.5)];
    };
    await expect.poll(agreement).toEqual([true, true, true]);
  });

  test('with reduced motion, leaves the stages still while a note sounds', async () => {
    const app = await open({ 'folder.on': true }, { routes: WOBBLE, reducedMotion: 'reduce' });
    await app.play();
    expect((await app.drawnWhileSounding()).sort()).toEqual(['meter', 'scope', 'spectrum']);
  });
});

describe('a handle', () => {
  const FILTER = ['filter.cutoff', 'filter.resonance'];

  test('stays under the mouse, and its drag is one step of undo', async () => {
    const app = await open({ 'filter.cutoff': 1000 });
    const { mouse } = app.page;
    const handle = app.page.getByRole('slider', { name: 'Response handle' });
    const from = await middleOf(handle);
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(from.x - 40, from.y - 30, { steps: 5 });
    await mouse.up();
    expect(await middleOf(handle)).toEqual({
      x: expect.closeTo(from.x - 40, 0),
      y: expect.closeTo(from.y - 30, 0),
    });
    const [cutoff, resonance] = await app.values(...FILTER);
    expect(cutoff).toBeLessThan(500);
    expect(resonance).toBeGreaterThan(2);
    await app.studio(({ history }) => history.undo());
    expect(await app.values(...FILTER)).toEqual([1000, 0.7]);

    await handle.dblclick();
    expect(await app.values(...FILTER)).toEqual([8000, 0.7]);

    const response = await app.image('filter');
    await app.page.getByRole('button', { name: 'Poles' }).click();
    await expect.poll(() => app.image('filter')).not.toBe(response);
    expect(await app.canvas('filter').getAttribute('aria-label')).toMatch(/^Filter poles/);
  });

  test('takes keys, speaks its values, and writes a held step’s locks', async () => {
    const app = await open();
    const corner = app.page.getByRole('slider', { name: 'Corner of amp envelope' });
    await corner.press('PageDown');
    await corner.press('End');
    expect(await corner.getAttribute('aria-valuetext')).toBe('Decay 30.0 s, Sustain 90%');

    await app.rest();
    const unlocked = await app.image('ampEnv');
    await app.studio(({ sequencer }) => sequencer.hold.toggle(0));
    await corner.press('PageDown');
    expect(await app.studio(({ sequencer }) => sequencer.lockedValue('ampEnv.sustain'))).toBe(0.8);
    expect(await app.values('ampEnv.sustain')).toEqual([0.9]);
    await expect.poll(() => app.image('ampEnv')).not.toBe(unlocked);
    await app.studio(({ sequencer }) => sequencer.hold.letGo());
    await expect.poll(() => app.image('ampEnv')).toBe(unlocked);
  });

  test('follows a finger on a phone, where the rest of its picture scrolls the page', async () => {
    const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
    const app = await open({ 'filter.cutoff': 1000 }, phone);
    const session = await app.profile.newCDPSession(app.page);
    const swipe = async ({ x, y }, right, down) => {
      const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
      await touch('touchStart', { x, y });
      for (const share of [0.25, 0.5, 0.75, 1])
        await touch('touchMove', { x: x + share * right, y: y + share * down });
      await touch('touchEnd');
    };
    const handle = app.page.getByRole('slider', { name: 'Response handle' });
    await handle.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    const from = await middleOf(handle);
    await swipe(from, 60, -20);
    const to = await middleOf(handle);
    expect(to).toEqual({ x: expect.closeTo(from.x + 60, -0.5), y: expect.closeTo(from.y - 20, -0.5) });

    const dragged = await app.values(...FILTER);
    await swipe({ x: from.x - 100, y: from.y }, 0, 80);
    await expect.poll(async () => (await middleOf(handle)).y).toBeGreaterThan(to.y + 20);
    expect(await app.values(...FILTER)).toEqual(dragged);
  });
});
