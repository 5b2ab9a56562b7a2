import { expect, it } from 'vitest';
import { PARAMETERS } from '../../../src/patch/parameters';
import { useApp } from '../../support/app';
import { openOnInit } from '../../support/panel';

const crease = useApp();

/**
 * Runs in the page. Tries each switch and option in view, and then those that it brings into view,
 * with every "More" both ways. Gives the ids of the controls that were ever visible and enabled.
 */
async function explore() {
  const within = (root, selector) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      ...(element.matches(selector) ? [element] : []),
      ...(element.shadowRoot && element.localName !== 'crease-control'
        ? within(element.shadowRoot, selector)
        : []),
    ]);
  const usable = () =>
    within(document, 'crease-control').filter(
      (control) => control.checkVisibility() && !control.shadowRoot.querySelector('.face [disabled]'),
    );
  // Lit renders in microtasks. Waiting for no more than those keeps the pictures from drawing each state.
  const rendered = async () => {
    for (let turn = 0; turn < 50; turn++) await undefined;
  };
  window.met ??= new Set();

  function actionsOn({ shadowRoot }) {
    const select = shadowRoot.querySelector('select');
    const choose = (option) => () =>
      Object.assign(select, { value: option.value }).dispatchEvent(new Event('change'));
    if (select) return [...select.options, select.selectedOptions[0]].map(choose);
    const buttons = [...shadowRoot.querySelectorAll('[role=switch], .segments button')];
    const restore = shadowRoot.querySelector('[role=switch], [aria-pressed=true]');
    return restore ? [...buttons, restore].map((button) => () => button.click()) : [];
  }

  async function meetFresh() {
    for (const _ of ['folded', 'unfolded']) {
      const fresh = usable().filter(({ parameter }) => !met.has(parameter));
      for (const { parameter } of fresh) met.add(parameter);
      for (const control of fresh) {
        for (const act of actionsOn(control)) {
          act();
          await rendered();
          await meetFresh();
        }
      }
      for (const more of within(document, '[aria-label^=More][aria-expanded]')) more.click();
      await rendered();
    }
  }

  await meetFresh();
  return [...met];
}

it('has a usable control for every parameter', async () => {
  const app = await openOnInit(crease);
  const { page } = app;
  // Clicks that are only dispatched leave the audio off, which would otherwise follow every change.
  const showTab = (name) => page.getByRole('tab', { name }).dispatchEvent('click');
  await app.studio(({ sound }) => sound.set('unison.voices', 2));
  await page.evaluate(explore);
  await showTab('Play & arp');
  await page.evaluate(explore);
  await showTab('Effects');
  await app.button('Move Exciter').dispatchEvent('click');
  const met = await page.evaluate(explore);
  expect(PARAMETERS.map(({ id }) => id).filter((id) => !met.includes(id))).toEqual([]);
});
