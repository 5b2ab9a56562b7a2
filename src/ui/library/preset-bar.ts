import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, query } from 'lit/decorators.js';
import type { Entry } from '../../app/library/search';
import type { Observable } from '../../common/observable';
import { type IconName, icon } from '../icons';
import { showPopoverAt } from '../popover';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import './browser';
import './details-dialog';
import './mutate-panel';
import './sound-menu';
import type { Browser } from './browser';
import type { DetailsDialog } from './details-dialog';
import { categoryHue, categoryLabel, shownName } from './labels';

const STEP_KEYS: Record<string, -1 | 1> = { BracketLeft: -1, BracketRight: 1 };

/** The working sound's name, and the way into everything that the library does. */
@customElement('crease-preset-bar')
export class PresetBar extends StudioElement {
  static override styles = [
    theme,
    css`
      :host { display: block; min-width: 0; }
      .bar { gap: 2px; --control-height: 32px; }
      .picker { flex: 1; min-width: 0; gap: 0; margin-right: 4px; }
      .current { flex: 1; min-width: 0; gap: 8px; padding: 0 4px; background: none; }
      .name { overflow: hidden; font-size: 15px; font-weight: 600; text-overflow: ellipsis; }
      .category { color: var(--hue); }
      .unsaved { flex: none; width: 7px; height: 7px; border-radius: 50%; background: var(--warning); }
      button.compare { gap: 2px; padding: 0 6px; }
      .compare span { padding: 1px 4px; border-radius: 2px; font-weight: 600; }
      .compare .lit { background: var(--line); color: var(--text); }
      @container (max-width: 700px) { .category { display: none; } }
    `,
  ];

  @query('crease-browser') private browser!: Browser;
  @query('crease-details-dialog') private details!: DetailsDialog;

  override connectedCallback(): void {
    super.connectedCallback();
    this.studio.options.surface.addEventListener('keydown', this.onKey as EventListener);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.studio.options.surface.removeEventListener('keydown', this.onKey as EventListener);
  }

  protected override shown(): readonly Observable[] {
    const { sound, library } = this.studio;
    return [sound, library.catalogue, library.compare];
  }

  override render(): TemplateResult {
    const { studio } = this;
    const { library } = studio;
    const { preset } = studio.sound;
    const { side, otherSide } = library.compare;
    return html`<div class="bar row" role="group" aria-label="Sound">
        <div class="picker row well">
          ${this.tool('left', 'Previous sound', () => library.step(-1))}
          <button class="current" aria-haspopup="dialog" title="Browse sounds" @click=${() => this.browser.show()}>
            <span class="visually-hidden">Browse sounds. Now:</span>
            <span class="category" style=${categoryHue(preset.category)}>${categoryLabel(preset.category)}</span>
            <bdi class="name">${shownName(preset)}</bdi>
            ${library.unsaved ? html`<span class="unsaved" role="img" aria-label="Unsaved" title="Unsaved"></span>` : nothing}
          </button>
          ${this.tool('right', 'Next sound', () => library.step(1))}
        </div>
        ${this.tool('save', 'Save sound', () => this.save())}
        <button class="quiet compare" aria-label="A B compare: on ${side}" title="Compare: switch to ${otherSide}"
          @click=${() => library.compare.toggle()}>
          ${['A', 'B'].map((letter) => html`<span class=${letter === side ? 'lit' : ''}>${letter}</span> `)}
        </button>
        ${this.tool('dice', 'Mutate', (event) => this.popUp('crease-mutate-panel', event))}
        ${this.tool('more', 'Sound menu', (event) => this.popUp('crease-sound-menu', event))}
      </div>
      <span class="visually-hidden" role="status">${shownName(preset)}</span>
      <crease-mutate-panel popover .studio=${studio}></crease-mutate-panel>
      <crease-sound-menu popover class="menu" .studio=${studio}
        @save-as=${() => this.details.saveAs()} @rename=${this.rename}></crease-sound-menu>
      <crease-browser .studio=${studio} @rename=${this.rename}></crease-browser>
      <crease-details-dialog .studio=${studio}></crease-details-dialog>`;
  }

  private tool(name: IconName, label: string, run: (event: Event) => void): TemplateResult {
    return html`<button class="quiet square" aria-label=${label} title=${label} @click=${run}>${icon(name)}</button>`;
  }

  private popUp(selector: string, { currentTarget }: Event): void {
    const popover = this.renderRoot.querySelector(selector) as HTMLElement;
    showPopoverAt(popover, currentTarget as Element);
    popover.focus();
  }

  private rename({ detail }: CustomEvent<Entry>): void {
    this.details.rename(detail);
  }

  private save(): void {
    const { saving } = this.studio.library;
    if (saving.canSaveInPlace) saving.save();
    else this.details.saveAs();
  }

  private readonly onKey = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.altKey) return;
    const command = event.ctrlKey || event.metaKey;
    if (command && event.key.toLowerCase() === 's') {
      event.preventDefault();
      if (event.shiftKey) this.details.saveAs();
      else if (!event.repeat) this.save();
    } else if (!command && event.code in STEP_KEYS && !inField(event)) {
      this.studio.library.step(STEP_KEYS[event.code]);
    }
  };
}

function inField(event: Event): boolean {
  return (event.composedPath()[0] as Element).matches?.('input, textarea, select') ?? false;
}
