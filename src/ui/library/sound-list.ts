import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import type { Entry } from '../../app/library/search';
import { clamp } from '../../common/math';
import type { Observable } from '../../common/observable';
import { icon } from '../icons';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { categoryHue, categoryLabel, shownName } from './labels';

const ROW_PX = 32;
/** Enough to fill the tallest dialog, with some to spare at each end. */
const DRAWN_ROWS = 48;
const SPARE_ROWS = 8;
const MOVES: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

const editedAt = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** The sounds that pass the filter. Only the rows in view are in the page, however many there are. */
@customElement('crease-sound-list')
export class SoundList extends StudioElement {
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles = [
    theme,
    css`
      :host { display: block; min-height: 0; container-type: inline-size; }
      [role='listbox'] { position: relative; height: 100%; overflow-y: auto; overscroll-behavior: contain; }
      [role='listbox']:focus-visible { outline-offset: -2px; }
      [role='option'] {
        position: absolute;
        inset-inline: 0;
        display: grid;
        grid-template-columns: 32px minmax(0, 5fr) 84px minmax(0, 6fr);
        align-items: center;
        height: ${ROW_PX}px;
        padding-right: 10px;
        color: var(--dim);
        cursor: pointer;
        user-select: none;
      }
      [role='option']:hover { background: var(--sheet); }
      [role='option'][aria-selected='true'] { background: var(--raised); box-shadow: inset 2px 0 var(--hue); }
      [role='option'] > * { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
      .star { display: grid; place-items: center; height: 100%; color: var(--line); }
      :is(:hover, [aria-selected='true']) > .star { color: var(--edge); }
      [role='option'] > .star.lit { color: var(--warning); }
      .name { padding-right: 8px; color: var(--text); font-weight: 550; }
      .category { color: var(--hue); }
      .category, .tags { font-size: 12px; }
      @container (max-width: 420px) {
        [role='option'] { grid-template-columns: 32px minmax(0, 1fr) auto; }
        .tags { display: none; }
      }
    `,
  ];

  @state() private firstInView = 0;
  @query('[role=listbox]') private box!: HTMLElement;
  private revealed?: string;

  pick(entry: Entry): void {
    const { library } = this.studio;
    if (!library.isOpen(entry)) library.open(entry);
    if (library.audition.automatic) library.audition.play();
  }

  protected override shown(): readonly Observable[] {
    return [this.studio.library.catalogue, this.studio.sound];
  }

  override render(): TemplateResult {
    const { results } = this.studio.library.catalogue;
    const { selected } = this;
    const start = clamp(this.firstInView - SPARE_ROWS, 0, Math.max(0, results.length - DRAWN_ROWS));
    const drawn = results.slice(start, start + DRAWN_ROWS);
    const active = selected >= start && selected < start + DRAWN_ROWS ? `row-${selected}` : nothing;
    return html`<div role="listbox" tabindex="0" aria-label="Sounds" aria-activedescendant=${active}
      @keydown=${this.move} @scroll=${this.onScroll}>
      <div role="presentation" style="height: ${results.length * ROW_PX}px">
        ${drawn.map((entry, offset) => this.row(entry, start + offset, start + offset === selected))}
      </div>
    </div>`;
  }

  /** Keeps the open sound in view when it, or the filter, changes, and otherwise leaves the scrolling alone. */
  protected override updated(): void {
    const { selected, box } = this;
    const situation = JSON.stringify([selected, this.studio.library.catalogue.filter]);
    if (situation === this.revealed || box.clientHeight === 0) return;
    const top = Math.max(0, selected) * ROW_PX;
    if (this.revealed === undefined) box.scrollTop = top - box.clientHeight / 3;
    this.revealed = situation;
    box.scrollTop = clamp(box.scrollTop, top + 2 * ROW_PX - box.clientHeight, top - ROW_PX);
  }

  private get selected(): number {
    const { library } = this.studio;
    return library.catalogue.results.findIndex((entry) => library.isOpen(entry));
  }

  private row(entry: Entry, place: number, selected: boolean): TemplateResult {
    const { library } = this.studio;
    const { favourites, drafts, results } = library.catalogue;
    const { id, preset } = entry;
    const draft = drafts.items.get(id);
    const starred = favourites.items.has(id);
    const toggleStar = (event: Event): void => {
      event.stopPropagation();
      library.toggleFavourite(id);
    };
    const star = html`<span class="star ${starred ? 'lit' : ''}" @click=${toggleStar}>
      ${icon('star', starred ? 'solid' : 'outline')}
    </span>`;
    return html`<div id="row-${place}" role="option" aria-selected=${selected} aria-posinset=${place + 1}
      aria-setsize=${results.length} style="top: ${place * ROW_PX}px; ${categoryHue(preset.category)}"
      @click=${() => this.pick(entry)}>
      ${draft ? html`<span></span>` : star}
      <span class="name"><bdi>${shownName(preset)}</bdi></span>
      <span class="category">${categoryLabel(preset.category)}</span>
      <span class="tags">${draft ? editedAt.format(draft.time) : preset.tags.join(' · ')}</span>
      ${starred ? html`<span class="visually-hidden">Favourite</span>` : nothing}
    </div>`;
  }

  private move(event: KeyboardEvent): void {
    const { results } = this.studio.library.catalogue;
    if (!(event.key in MOVES) || results.length === 0) return;
    event.preventDefault();
    const from = this.selected;
    const to = clamp(from + MOVES[event.key], 0, results.length - 1);
    if (to !== from) this.pick(results[to]);
  }

  private onScroll(): void {
    this.firstInView = Math.floor(this.box.scrollTop / ROW_PX);
  }
}
