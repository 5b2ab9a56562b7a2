import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import type { Studio } from '../../app/studio';
import { icon } from '../icons';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import './audio-page';
import './mappings-page';
import './ports-page';
import './tuning-page';

const PAGES: readonly { label: string; render(studio: Studio): TemplateResult }[] = [
  { label: 'MIDI', render: (studio) => html`<crease-setup-ports .studio=${studio}></crease-setup-ports>` },
  {
    label: 'Mappings',
    render: (studio) => html`<crease-setup-mappings .studio=${studio}></crease-setup-mappings>`,
  },
  {
    label: 'Tuning',
    render: (studio) => html`<crease-setup-tuning .studio=${studio}></crease-setup-tuning>`,
  },
  { label: 'Audio', render: (studio) => html`<crease-setup-audio .studio=${studio}></crease-setup-audio>` },
];

/** The dialog for everything that belongs to the player and not to a sound. Changes apply at once. */
@customElement('crease-setup')
export class Setup extends StudioElement {
  static override styles = [
    theme,
    css`
      dialog {
        --accent: var(--hue-amp);
        /* It hangs from its top, so that the tabs stay put as the pages change its height. */
        --top: clamp(8px, 50dvh - 320px, 160px);
        width: 700px;
        max-height: calc(100dvh - 2 * var(--top));
        margin-top: var(--top);
        container-type: inline-size;
      }
      dialog[open] { display: flex; flex-direction: column; }
      dialog > header { margin-bottom: 6px; }
      [role='tablist'] { display: flex; }
      [role='tab'] { min-height: 34px; padding: 0 14px; border-radius: 0; background: none; color: var(--dim); }
      [role='tab'][aria-selected='true'] { background: var(--sheet); color: var(--text); box-shadow: inset 0 2px var(--accent); }
      [role='tab']:focus-visible { outline-offset: -2px; }
      [role='tabpanel'] { overflow-y: auto; }
      @container (max-width: 400px) {
        [role='tab'] { flex: 1; padding: 0 4px; }
      }
    `,
  ];

  @state() private page = 0;
  @state() private isOpen = false;
  @query('dialog') private dialog!: HTMLDialogElement;

  async open(): Promise<void> {
    this.isOpen = true;
    await this.updateComplete;
    this.dialog.showModal();
    this.focusTab();
  }

  override render(): TemplateResult {
    const closed = () => {
      this.isOpen = false;
    };
    return html`<dialog aria-labelledby="title" @close=${closed}>
      <header role="none">
        <h2 id="title">Setup</h2>
        <button class="quiet square" aria-label="Close" @click=${() => this.dialog.close()}>${icon('close')}</button>
      </header>
      <div role="tablist" aria-label="Setup pages" @keydown=${this.moveTab}>
        ${PAGES.map(({ label }, page) => this.renderTab(label, page))}
      </div>
      <div id="page" role="tabpanel" aria-labelledby="tab-${this.page}">
        ${this.isOpen ? PAGES[this.page].render(this.studio) : nothing}
      </div>
    </dialog>`;
  }

  private renderTab(label: string, page: number): TemplateResult {
    const chosen = page === this.page;
    return html`<button id="tab-${page}" role="tab" aria-selected=${chosen} aria-controls="page"
      tabindex=${chosen ? 0 : -1} @click=${() => this.show(page)}>${label}</button>`;
  }

  private moveTab(event: KeyboardEvent): void {
    const last = PAGES.length - 1;
    const page = { ArrowLeft: this.page + last, ArrowRight: this.page + 1, Home: 0, End: last }[event.key];
    if (page === undefined) return;
    event.preventDefault();
    this.show(page % PAGES.length);
  }

  private show(page: number): void {
    this.page = page;
    this.focusTab();
  }

  private focusTab(): void {
    this.renderRoot.querySelector<HTMLElement>(`#tab-${this.page}`)?.focus();
  }
}
