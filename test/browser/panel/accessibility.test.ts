import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { tour } from '../../../scripts/tour';
import { useApp } from '../../support/app';
import { fakeMidi } from '../../support/fake-midi';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

const crease = useApp();

/** Runs in the page: what axe finds, and anything that moves by itself or sticks out of the window. */
async function faults() {
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      element,
      ...(element.shadowRoot ? within(element.shadowRoot) : []),
    ]);
  const overlay = within(document).findLast((element) => element.matches('dialog[open], :popover-open'));
  const { violations } = await axe.run(overlay ?? document, { resultTypes: ['violations'] });
  const { scrollWidth, scrollHeight, clientWidth, clientHeight } = document.documentElement;
  const roots = within(document).flatMap(({ shadowRoot }) => shadowRoot ?? []);
  const frames = within(document).filter((element) =>
    element.matches('crease-workspace, #view, dialog[open]'),
  );
  const scrolls = (frame) =>
    frame.scrollWidth > frame.clientWidth + 1 ||
    (innerWidth >= 1440 && !frame.matches('dialog') && frame.scrollHeight > frame.clientHeight + 1);
  return [
    ...violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target }) => `${id}: ${target.flat().slice(-2).join(' ')}`),
    ),
    ...roots.flatMap((root) => root.getAnimations()).map(({ effect }) => `moves: ${effect.target.className}`),
    ...frames.filter(scrolls).map(({ localName }) => `overflows: ${localName}`),
    ...(scrollWidth > clientWidth || scrollHeight > clientHeight ? ['the page scrolls'] : []),
  ];
}

it.each([
  { viewport: { width: 1440, height: 900 } },
  { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true },
])('every view passes axe, fits and keeps still at $viewport.width px', async (screen) => {
  const app = await crease.open({ ...screen, reducedMotion: 'reduce', before: fakeMidi });
  await app.page.addScriptTag({ path: AXE });
  await app.studio(({ notices }) =>
    notices.show({ kind: 'error', text: 'A fault.', details: ['Its cause.'] }),
  );
  const found = {};
  await tour(app.page, async (view) => {
    for (const fault of await app.page.evaluate(faults)) found[fault] ??= view;
    await app.studio(({ notices }) => notices.all.map((notice) => notices.dismiss(notice)));
  });
  expect(found).toEqual({});
});
