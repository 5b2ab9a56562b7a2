// Ways to find and handle the panel's controls in a browser test.
import { fakeMidi } from './fake-midi';

/** Opens the app on the plain Init sound, with MIDI allowed so that no notice covers a control. */
export async function openOnInit(crease, options = {}) {
  let midi: unknown;
  const before = async (page) => {
    midi = await fakeMidi(page);
    await options.before?.(page);
  };
  const app = await crease.open({ ...options, before });
  await app.studio(({ library }) => library.openInit());
  return Object.assign(app, {
    midi,
    knob: (name) => app.page.getByRole('slider', { name, exact: true }),
    button: (name) => app.page.getByRole('button', { name, exact: true }),
    tab: (name) => app.page.getByRole('tab', { name, exact: true }).click(),
    value: (id) => app.studio(({ sound }, wanted) => sound.values[wanted], id),
    routes: () => app.studio(({ sound }) => sound.preset.routes),
    heldNotes: () => app.studio(({ input }) => [...input.heldNotes].sort((a, b) => a - b)),
  });
}

/** A point in an element, given as shares of its width and height. */
export async function pointIn(locator, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + across * width, y: y + down * height };
}

export async function drag({ mouse }, from, to) {
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(to.x, to.y, { steps: 4 });
  await mouse.up();
}

export async function typeValue(knob, text) {
  await knob.press('Enter');
  await knob.page().keyboard.type(text);
  await knob.page().keyboard.press('Enter');
}
