import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ChoiceSpec, ParameterValue } from '../../patch/parameter';
import { icon } from '../icons';

const WAVES = ['sine', 'triangle', 'saw', 'pulse'] as const;

/** What the controls other than the knob need. Each is described by the element with the id `help`. */
export interface Setting {
  name: string;
  label: string;
  value: ParameterValue;
  disabled: boolean;
  turn(value: ParameterValue): void;
}

/** A switch that shows its label, or with none a power sign. */
export function toggleSwitch({ name, label, value, disabled, turn }: Setting): TemplateResult {
  return html`<button role="switch" class=${label ? '' : 'square'} aria-label=${name} aria-describedby="help"
    aria-checked=${value === true} ?disabled=${disabled} @click=${() => turn(!value)}
  >${label || icon('power')}</button>`;
}

export function dropDown(
  { options }: ChoiceSpec,
  { name, label, value, disabled, turn }: Setting,
): TemplateResult {
  return html`<label class=${label ? 'labelled' : ''}>${label}
    <select aria-label=${name} aria-describedby="help" ?disabled=${disabled}
      @change=${(event: Event) => turn((event.target as HTMLSelectElement).value)}>
      ${Object.entries(options).map(
        ([option, text]) =>
          html`<option value=${option} .selected=${live(option === value)}>${text}</option>`,
      )}
    </select>
  </label>`;
}

/** Every option side by side. The waves are drawn. */
export function segments({ options }: ChoiceSpec, { name, value, disabled, turn }: Setting): TemplateResult {
  return html`<div class="segments" role="group" aria-label=${name} aria-describedby="help">
    ${Object.entries(options).map(
      ([option, text]) => html`<button aria-label=${text} title=${text} aria-pressed=${option === value}
        ?disabled=${disabled} @click=${() => turn(option)}>${face(option, text)}</button>`,
    )}
  </div>`;
}

function face(option: string, text: string): TemplateResult | string {
  const wave = WAVES.find((name) => name === option);
  return wave ? icon(wave) : text;
}
