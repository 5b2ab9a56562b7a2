// Opens the app on a plain sound, and watches its pictures draw.
import { expect } from 'vitest';

/** Counts each picture's drawings, and lets a test hold animation frames back, as a hidden page does. */
function watchDrawing() {
  const { clearRect } = CanvasRenderingContext2D.prototype;
  const request = window.requestAnimationFrame;
  const frames = { drawings: {}, requests: 0, held: undefined };
  CanvasRenderingContext2D.prototype.clearRect = function (...box) {
    const { kind } = this.canvas.getRootNode().host;
    frames.drawings[kind] = (frames.drawings[kind] ?? 0) + 1;
    clearRect.apply(this, box);
  };
  window.requestAnimationFrame = (callback) => {
    frames.requests++;
    return request((now) => (frames.held ? frames.held.push(callback) : callback(now)));
  };
  window.watched = frames;
}

export async function openPictures(crease, parameters = {}, { routes = [], ...options } = {}) {
  const app = await crease.open({ before: (page) => page.addInitScript(watchDrawing), ...options });
  const { page } = app;
  const canvas = (kind) => page.locator(`crease-picture[kind="${kind}"] canvas`);
  const drawings = () => page.evaluate(() => window.watched.drawings);
  const set = (values) =>
    app.studio(({ sound }, all) => {
      for (const [id, value] of Object.entries(all)) sound.set(id, value);
    }, values);

  await canvas('osc1').waitFor();
  await app.studio(({ sound }, wiring) => sound.edit('Test', { parameters: {}, routes: wiring }), routes);
  await set(parameters);
  const pictures = {
    ...app,
    canvas,
    set,
    image: (kind) => canvas(kind).evaluate((element) => element.toDataURL()),
    values: (...ids) => app.studio(({ sound }, all) => all.map((id) => sound.values[id]), ids),
    /** The pictures that draw during `action`. */
    async drawnDuring(action) {
      const before = await drawings();
      await action();
      const after = await drawings();
      return Object.keys(after).filter((kind) => after[kind] !== before[kind]);
    },
    /** The pictures that draw while the meter draws ten times. */
    drawnWhileSounding: () =>
      pictures.drawnDuring(async () => {
        const { meter } = await drawings();
        await expect.poll(async () => (await drawings()).meter).toBeGreaterThan(meter + 10);
      }),
    /** Waits until the page asks for no more animation frames. */
    rest: () =>
      expect
        .poll(() =>
          page.evaluate(async () => {
            const before = window.watched.requests;
            await new Promise((resolve) => setTimeout(resolve, 700));
            return window.watched.requests - before;
          }),
        )
        .toBe(0),
    async play() {
      await app.start();
      await page.keyboard.down('a');
      await expect.poll(app.level).toBeGreaterThan(0.01);
    },
  };
  await pictures.rest();
  return pictures;
}

export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}
