import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import type { Details } from '../../app/library/saving';
import type { Entry } from '../../app/library/search';
import { CATEGORIES, type Category, TEXT_LIMITS } from '../../patch/preset';
import { icon } from '../icons';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { categoryLabel } from './labels';

interface Question {
  title: string;
  details: Details;
  answer(details: Details): void;
}

/** Asks for a sound's name, category, tags, description and macro names. */
@customElement('crease-details-dialog')
export class DetailsDialog extends StudioElement {
  static override styles = [
    theme,
    css`
      dialog { width: 440px; --accent: var(--hue-osc); --control-height: 32px; }
      form { display: grid; grid-template-columns: 2fr 1fr; gap: 12px 8px; }
      .wide { grid-column: 1 / -1; }
      fieldset { display: grid; grid-template-columns: repeat(4, 1fr); gap: 4px; min-width: 0; margin: 0; padding: 0; border: 0; }
      legend { margin-bottom: 4px; padding: 0; color: var(--dim); }
    `,
  ];

  @state() private question?: Question;
  @query('dialog') private dialog!: HTMLDialogElement;

  saveAs(): void {
    const { library, sound } = this.studio;
    const details = { ...sound.preset, name: library.catalogue.nameGiver()(sound.preset.name) };
    // Init's description and tags are true of nothing that is made from it.
    if (sound.preset.name === 'Init' && !library.saving.canSaveInPlace)
      Object.assign(details, { description: '', tags: [] });
    this.ask({ title: 'Save as a new sound', details, answer: (given) => library.saving.saveAs(given) });
  }

  rename(entry: Entry): void {
    const { saving } = this.studio.library;
    this.ask({ title: 'Rename', details: entry.preset, answer: (given) => saving.rename(entry, given) });
  }

  override render(): TemplateResult | typeof nothing {
    if (!this.question) return nothing;
    const { name, category, tags, description, macros } = this.question.details;
    const close = (): void => this.dialog.close();
    return html`<dialog aria-labelledby="title" @close=${this.forget}>
      <header role="none">
        <h2 id="title">${this.question.title}</h2>
        <button class="quiet square" aria-label="Close" @click=${close}>${icon('close')}</button>
      </header>
      <form id="details" method="dialog" autocomplete="off" @submit=${this.submit}>
        <label class="field">Name
          <input name="name" required pattern=".*\\S.*" maxlength=${TEXT_LIMITS.name} autofocus .value=${name} />
        </label>
        <label class="field">Category
          <select name="category">
            ${CATEGORIES.map(
              (option) =>
                html`<option value=${option} ?selected=${option === category}>${categoryLabel(option)}</option>`,
            )}
          </select>
        </label>
        <label class="field wide">Tags, with commas between
          <input name="tags" .value=${tags.join(', ')} />
        </label>
        <label class="field wide">Description
          <textarea name="description" rows="3" maxlength=${TEXT_LIMITS.description} .value=${description}></textarea>
        </label>
        <fieldset class="wide">
          <legend>Macro names</legend>
          ${macros.map(
            (macro, place) => html`<input name="macros" aria-label="Macro ${place + 1}"
              maxlength=${TEXT_LIMITS.macro} .value=${macro} />`,
          )}
        </fieldset>
      </form>
      <footer role="none">
        <button @click=${close}>Cancel</button>
        <button class="primary" form="details">Save</button>
      </footer>
    </dialog>`;
  }

  private async ask(question: Question): Promise<void> {
    if (this.question) return;
    this.question = question;
    await this.updateComplete;
    this.dialog.showModal();
    this.dialog.querySelector('input')?.select();
  }

  private forget(): void {
    this.question = undefined;
  }

  private submit(event: SubmitEvent): void {
    const form = new FormData(event.target as HTMLFormElement);
    const texts = (field: string): string[] => form.getAll(field).map((value) => String(value).trim());
    const tags = texts('tags')[0]
      .split(',')
      .map((tag) => tag.trim().slice(0, TEXT_LIMITS.tag));
    this.question?.answer({
      name: texts('name')[0],
      category: texts('category')[0] as Category,
      tags: [...new Set(tags.filter(Boolean))].slice(0, TEXT_LIMITS.tagCount),
      description: texts('description')[0],
      macros: texts('macros').map((macro, place) => macro || `Macro ${place + 1}`),
    });
  }
}
