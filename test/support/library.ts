// Drives the preset bar and the sound browser as a player would.
import { readFile } from 'node:fs/promises';
import { expect } from 'vitest';

export function libraryOf(app) {
  const { page } = app;
  const bar = page.locator('crease-preset-bar');
  const browser = page.getByRole('dialog', { name: 'Sounds' });
  const press = (name, within = bar) => within.getByRole('button', { name, exact: true }).click();
  const shelf = (name) =>
    app.studio(async ({ library }, which) => {
      await library.loaded;
      return [...library.catalogue[which].items.values()];
    }, name);

  return {
    ...app,
    bar,
    browser,
    press,
    rows: browser.getByRole('option').locator('.name'),
    name: () => bar.locator('.current .name').textContent(),
    unsaved: () => bar.getByRole('img', { name: 'Unsaved' }).isVisible(),
    cutoff: () => app.studio(({ sound }) => sound.values['filter.cutoff']),
    setCutoff: (hz) => app.studio(({ sound }, value) => sound.set('filter.cutoff', value), hz),
    drafts: async () =>
      (await shelf('drafts')).map(({ preset }) => preset.parameters['filter.cutoff']).sort(),
    own: () => shelf('own'),
    /** The cutoff of each of the player's sounds, by name. */
    saved: async () =>
      Object.fromEntries(
        (await shelf('own')).map(({ name, parameters }) => [name, parameters['filter.cutoff']]),
      ),
    /** Waits for a message in the page. */
    told: (text) => page.getByText(text).first().waitFor(),
    browse: () => bar.getByRole('button', { name: /Browse sounds/ }).click(),
    async menu(item) {
      await press('Sound menu');
      await press(item, page.getByRole('group', { name: 'Sound menu' }));
    },
    /** Fills in the open "Save as" or "Rename" dialog. */
    async giveName(name) {
      await page.getByRole('textbox', { name: 'Name', exact: true }).fill(name);
      await page.keyboard.press('Enter');
    },
    async saveAs(name) {
      await this.menu('Save as…');
      await this.giveName(name);
      await expect.poll(this.unsaved).toBe(false);
    },
    async importFile(name, contents) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), this.menu('Import…')]);
      const text = typeof contents === 'string' ? contents : JSON.stringify(contents);
      await chooser.setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
    },
    async download(action) {
      const [file] = await Promise.all([page.waitForEvent('download'), action()]);
      return { name: file.suggestedFilename(), text: await readFile(await file.path(), 'utf8') };
    },
  };
}
