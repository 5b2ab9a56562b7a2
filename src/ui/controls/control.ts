import { css, html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Observable } from '../../common/observable';
import type { ParameterValue } from '../../patch/parameter';
import { type ParameterId, parameter } from '../../patch/parameters';
import { icon } from '../icons';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import './knob';

/** The control for one parameter of the table: a knob, a choice or a switch. */
@customElement('crease-control')
export class Control extends StudioElement {
  static override styles = [
    theme,
    css`
      :host { display: inline-grid; min-width: 0; }
      label { display: grid; gap: 3px; color: var(--dim); font-size: 11px; }
    `,
  ];

  @property({ reflect: true }) parameter!: ParameterId;
  @property() label?: string;
  @property({ type: Boolean }) compact = false;
  @property({ type: Boolean }) disabled = false;

  protected override shown(): readonly Observable[] {
    return [this.studio.sound];
  }

  override render(): TemplateResult {
    const row = parameter(this.parameter);
    const value = this.studio.sound.values[row.id];
    const name = `${row.section.label} ${row.label}`;
    const turn = (to: ParameterValue): void => this.studio.sound.set(row.id, to);
    if (row.kind === 'number')
      return html`<crease-knob .spec=${row} .value=${value} .history=${this.studio.history} .label=${this.label}
        name=${name} ?compact=${this.compact} ?disabled=${this.disabled}
        @turn=${(event: CustomEvent<number>) => turn(event.detail)}></crease-knob>`;
    if (row.kind === 'toggle')
      return html`<button role="switch" class=${this.compact ? 'square' : ''} aria-label=${name}
        aria-checked=${value === true} ?disabled=${this.disabled} @click=${() => turn(!value)}
      >${this.compact ? icon('power') : (this.label ?? row.label)}</button>`;
    return html`<label>${this.compact ? '' : (this.label ?? row.label)}
      <select aria-label=${name} ?disabled=${this.disabled}
        @change=${(event: Event) => turn((event.target as HTMLSelectElement).value)}>
        ${Object.entries(row.options).map(
          ([option, text]) =>
            html`<option value=${option} .selected=${live(option === value)}>${text}</option>`,
        )}
      </select></label>`;
  }
}
