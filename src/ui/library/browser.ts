import { html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { type Filter, NO_FILTER } from '../../app/library/search';
import { countSounds } from '../../app/library/transfer';
import type { Observable } from '../../common/observable';
import { icon } from '../icons';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { browserStyles } from './browser-styles';
import './sound-card';
import './sound-filters';
import './sound-list';
import type { SoundList } from './sound-list';

const EMPTY_VIEWS: Partial<Record<Filter['view'], string>> = {
  favourites: 'Star a sound, and it will be here.',
  own: 'Sounds that you save or import will be here.',
  draft: 'If you leave a changed sound without saving it, the change is kept here.',
};

/** The dialog in which sounds are found and tried. It has no contents until it is shown. */
@customElement('crease-browser')
export class Browser extends StudioElement {
  static override styles = [theme, browserStyles];

  @state() private showing = false;
  @query('dialog') private dialog!: HTMLDialogElement;
  @query('crease-sound-list') private list!: SoundList;

  async show(): Promise<void> {
    this.showing = true;
    await this.updateComplete;
    this.dialog.showModal();
    // Only now does the list have a height in which to bring the open sound into view.
    this.list.requestUpdate();
    // On a touch screen, focus in the search field would cover the list with a keyboard.
    if (matchMedia('(pointer: fine)').matches) this.dialog.querySelector('input')?.select();
    else this.list.focus();
  }

  protected override shown(): readonly Observable[] {
    return [this.studio.library.catalogue];
  }

  override render(): TemplateResult | typeof nothing {
    if (!this.showing) return nothing;
    const { studio } = this;
    const { catalogue, transfer } = studio.library;
    const isEmpty = catalogue.results.length === 0;
    const close = (): void => this.dialog.close();
    const pickFile = () =>
      this.dispatchEvent(new Event('crease-pick-file', { bubbles: true, composed: true }));
    return html`<dialog aria-labelledby="title" closedby="any" @close=${this.onClose}>
      <header role="none">
        <h2 id="title">Sounds</h2>
        <div class="search row">
          ${icon('search')}
          <input type="search" aria-label="Search sounds" placeholder="Search names, tags and descriptions"
            .value=${live(catalogue.filter.text)} @input=${this.onSearch} @keydown=${this.onSearchKey} />
        </div>
        <div class="tools row">
          <button @click=${pickFile}>Import…</button>
          <button ?disabled=${catalogue.own.items.size === 0} @click=${() => transfer.exportBank()}>Export My sounds</button>
          <button class="quiet square" aria-label="Close" @click=${close}>${icon('close')}</button>
        </div>
      </header>
      <crease-sound-filters .studio=${studio}></crease-sound-filters>
      <div class="results well">
        <crease-sound-list .studio=${studio} ?hidden=${isEmpty} @keydown=${this.onListKey} @dblclick=${close}></crease-sound-list>
        ${isEmpty ? this.explainEmpty() : nothing}
      </div>
      <crease-sound-card .studio=${studio}></crease-sound-card>
      <footer role="none" class="dim">
        <p role="status">${countSounds(catalogue.results.length)}</p>
        <p class="keys"><kbd>↑</kbd> <kbd>↓</kbd> pick · <kbd>Space</kbd> audition · <kbd>Enter</kbd> done</p>
      </footer>
    </dialog>`;
  }

  private explainEmpty(): TemplateResult {
    const { catalogue } = this.studio.library;
    const { view } = catalogue.filter;
    const viewIsEmpty = catalogue.search({ ...NO_FILTER, view }).length === 0;
    return html`<div class="empty">
      <p class="dim">${viewIsEmpty ? EMPTY_VIEWS[view] : 'No sound matches.'}</p>
      <button @click=${() => catalogue.setFilter(NO_FILTER)}>Show all sounds</button>
    </div>`;
  }

  private onSearch({ target }: InputEvent): void {
    this.studio.library.catalogue.setFilter({ text: (target as HTMLInputElement).value });
  }

  /** Down or Enter goes on into the list, where the letter keys play notes again. */
  private onSearchKey(event: KeyboardEvent): void {
    const { library } = this.studio;
    const { results } = library.catalogue;
    if (!['ArrowDown', 'Enter'].includes(event.key) || event.isComposing || results.length === 0) return;
    event.preventDefault();
    if (!results.some((entry) => library.isOpen(entry))) this.list.pick(results[0]);
    this.list.focus();
  }

  private onListKey(event: KeyboardEvent): void {
    if (event.key === 'Enter') this.dialog.close();
    else if (event.key === ' ') this.studio.library.audition.play();
    else return;
    event.preventDefault();
  }

  private onClose(): void {
    this.showing = false;
    this.studio.library.audition.stop();
  }
}
