import { css, html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { showHint } from '../hint';
import { type IconName, icon } from '../icons';

/** How the panels on either side of the piano roll are laid out. */
export const panelStyles = css`
  .panel { display: flex; flex-direction: column; gap: 6px; height: 100%; padding: 8px 10px; }
  .row { gap: 4px; }
  .even > * { flex: 1 1 0; min-width: 0; }
  .grow { flex: 1; min-width: 0; }
  .title { overflow: hidden; text-overflow: ellipsis; }
`;

export function select<Value extends string | number>(
  label: string,
  options: readonly (readonly [Value, string])[],
  value: Value,
  choose: (value: Value) => void,
): TemplateResult {
  const change = (event: Event): void =>
    choose(options[(event.target as HTMLSelectElement).selectedIndex][0]);
  return html`<select aria-label=${label} @change=${change}>
    ${options.map(([option, text]) => html`<option .selected=${live(option === value)}>${text}</option>`)}
  </select>`;
}

/** A button that stays lit while it is on, and explains itself in the help line. */
export function toggle(label: string, help: string, isOn: boolean, flip: () => void): TemplateResult {
  const explain = (event: Event): void => showHint(event.target as Element, { title: label, text: help });
  return html`<button aria-pressed=${isOn} @click=${flip} @pointerenter=${explain} @focus=${explain}
    @pointerleave=${(event: Event) => showHint(event.target as Element)}>${label}</button>`;
}

export function iconButton(
  name: IconName,
  label: string,
  run: (event: Event) => void,
  enabled = true,
): TemplateResult {
  return html`<button class="square" aria-label=${label} title=${label} ?disabled=${!enabled} @click=${run}
    >${icon(name)}</button>`;
}

/** As in "1:05". */
export function clockText(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
