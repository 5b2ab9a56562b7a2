import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Observable } from '../../common/observable';
import { MAX_ROUTES, type Route, routeProblem } from '../../patch/modulation';
import { PARAMETERS, SECTIONS } from '../../patch/parameters';
import { icon } from '../icons';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { addRoute, amountField, changeRoute, fullName, removeButton, sourceOptions } from './routes';

const SLOTS_IN_HALF = MAX_ROUTES / 2;

const TARGET_GROUPS = SECTIONS.map((section) => ({
  label: section.label,
  targets: PARAMETERS.filter((row) => row.section === section && row.kind === 'number' && row.modulated),
})).filter(({ targets }) => targets.length > 0);

/** Every modulation route of the sound, one to a slot. */
@customElement('crease-matrix')
export class Matrix extends StudioElement {
  static override styles = [
    theme,
    css`
      :host { display: grid; grid-template-columns: 1fr 1fr; gap: 2px; }
      .sheet { display: grid; align-content: space-between; gap: 2px; padding: 8px 10px; }
      .slot {
        display: grid;
        grid-template-columns: 18px repeat(2, minmax(0, 4fr)) minmax(0, 5fr) minmax(0, 4fr) var(--control-height);
        align-items: center;
        gap: 6px;
      }
      .heading { font-size: 11px; }
      .heading :first-child { grid-column: 2; }
      .number { color: var(--dim); font-size: 11px; }
      .empty, .add { grid-column: 2 / -2; }
      .empty { height: var(--control-height); border-radius: var(--radius); background: var(--well); opacity: 0.4; }
      .add { color: var(--accent); }
      .unused { color: var(--dim); }
      @container (max-width: 1000px) {
        :host { grid-template: auto 1fr / 1fr; }
        .sheet { align-content: start; gap: 8px; }
        .sheet + .sheet .heading { display: none; }
        .sheet + .sheet { margin-top: -2px; padding-top: 0; }
      }
      @container (max-width: 700px) {
        .slot { grid-template-columns: 18px minmax(0, 3fr) minmax(0, 2fr) var(--control-height); gap: 4px; }
        .route { padding-bottom: 8px; border-bottom: 1px solid var(--line); }
        .target { grid-area: 2 / 2; }
        .via { grid-area: 2 / 3; }
        .heading { display: none; }
      }
    `,
  ];

  protected override shown(): readonly Observable[] {
    return [this.studio.sound];
  }

  override render(): TemplateResult[] {
    return [0, SLOTS_IN_HALF].map(
      (first) => html`<div class="sheet">
        <div class="slot heading" aria-hidden="true">
          ${['Source', 'Amount', 'Target', 'Via'].map((text) => html`<span class="title">${text}</span>`)}
        </div>
        ${Array.from({ length: SLOTS_IN_HALF }, (_, offset) => this.renderSlot(first + offset))}
      </div>`,
    );
  }

  private renderSlot(slot: number): TemplateResult {
    const { routes } = this.studio.sound.preset;
    const number = html`<span class="number" aria-hidden="true">${slot + 1}</span>`;
    if (slot < routes.length) return html`<div class="slot route">${number}${this.renderRoute(slot)}</div>`;
    if (slot > routes.length) return html`<div class="slot">${number}<span class="empty"></span></div>`;
    return html`<div class="slot">${number}
      <button class="add" @click=${this.add}>${icon('plus')} Add a route</button></div>`;
  }

  private renderRoute(slot: number): TemplateResult {
    const { studio } = this;
    const route = studio.sound.preset.routes[slot];
    const choose = (field: keyof Route) => (event: Event) =>
      changeRoute(studio, slot, { [field]: (event.target as HTMLSelectElement).value });
    return html`
      <select aria-label="Source of route ${slot + 1}" @change=${choose('source')}>
        ${sourceOptions(studio, route.target, route.source)}
      </select>
      ${amountField(studio, slot, '')}
      <select class="target" aria-label="Target of route ${slot + 1}" @change=${choose('target')}>
        ${targetOptions(route)}
      </select>
      <select class="via ${route.via ? '' : 'unused'}" aria-label="Route ${slot + 1} via" @change=${choose('via')}>
        <option value="" .selected=${live(!route.via)}>No via</option>
        ${sourceOptions(studio, route.target, route.via)}
      </select>
      ${removeButton(studio, slot, () => this.focusLast('.add'))}`;
  }

  private add(): void {
    addRoute(this.studio, 'lfo1', 'filter.cutoff');
    void this.focusLast('.route select:first-of-type');
  }

  /** Adding and removing both take away the button that had the focus. */
  private async focusLast(selector: string): Promise<void> {
    await this.updateComplete;
    [...this.renderRoot.querySelectorAll<HTMLElement>(selector)].at(-1)?.focus();
  }
}

function targetOptions(route: Route): TemplateResult[] {
  return TARGET_GROUPS.map(
    ({ label, targets }) => html`<optgroup label=${label}>
      ${targets.map(
        (row) => html`<option value=${row.id} .selected=${live(row.id === route.target)}
          ?disabled=${routeProblem({ ...route, target: row.id }) !== undefined}>${fullName(row)}</option>`,
      )}
    </optgroup>`,
  );
}
