// Walks through every view, dialog and menu of the app, for the screenshots and the accessibility test.
import type { Page } from 'playwright-core';

type Look = (view: string) => Promise<void>;

const TABS = {
  Matrix: 'crease-matrix',
  Effects: 'crease-effects',
  'Play & arp': 'crease-arp',
  Modulation: 'crease-modulators',
  Sequencer: 'crease-sequencer',
};

/** Calls `look` with each view showing. */
export async function tour(page: Page, look: Look): Promise<void> {
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true }).first();
  const tab = (name: string) => page.getByRole('tab', { name, exact: true });
  const overlay = async (view: string, open: () => Promise<unknown>, lookAround = look): Promise<void> => {
    await open();
    await page.locator('dialog[open], :popover-open').first().waitFor();
    await lookAround(view);
    await page.keyboard.press('Escape');
  };
  const toggleMore = async (): Promise<void> => {
    for (const more of await page.getByRole('button', { name: /^More .* controls$/ }).all())
      await more.click();
  };
  const lookAtSetup = async (): Promise<void> => {
    for (const name of ['MIDI', 'Mappings', 'Tuning', 'Audio']) {
      await tab(name).click();
      await look(`setup ${name}`);
    }
  };

  await look('voice');
  await overlay('knob menu', () => page.getByRole('slider', { name: 'Filter Cutoff' }).press('m'));
  await overlay('help', () => button('Help').click());
  await overlay('sounds', () => button(/^Browse sounds/).click());
  await overlay('sound menu', () => button('Sound menu').click());
  await overlay('save', () => button('Save sound').click());
  await overlay('setup', () => button(/^Setup/).click(), lookAtSetup);
  await toggleMore();
  await button('Assign LFO 1').click();
  await look('unfolded and assigning');
  await page.keyboard.press('Escape');
  await toggleMore();

  for (const [name, element] of Object.entries(TABS)) {
    await tab(name).click();
    await page.locator(`${element}:defined`).waitFor();
    await look(name);
  }
  await overlay('pattern edits', () => button('Edit').click());
  await overlay('songs', () => button('Songs').click());
  await overlay('export', () => button('Export').click());
}
