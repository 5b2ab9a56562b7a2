import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { CHANNEL_COUNT } from '../../voice/midi';

export type Option<Value> = readonly [value: Value, label: string];

export function numbered(
  first: number,
  last: number,
  label: (value: number) => string = String,
): Option<number>[] {
  return Array.from({ length: last - first + 1 }, (_, at) => [first + at, label(first + at)]);
}

export const CHANNEL_OPTIONS = numbered(1, CHANNEL_COUNT);

/** A list with its label above it. `name` is for screen readers, where the label alone says too little. */
export function listField<Value>(
  label: string,
  options: readonly Option<Value>[],
  chosen: Value,
  choose: (value: Value) => void,
  name = label,
): TemplateResult {
  const change = (event: Event) => choose(options[(event.target as HTMLSelectElement).selectedIndex][0]);
  return html`<label class="field"><span>${label}</span>
    <select aria-label=${name} @change=${change}>
      ${options.map(([value, text]) => html`<option .selected=${live(value === chosen)}>${text}</option>`)}
    </select>
  </label>`;
}

export function checkField(
  label: string | TemplateResult,
  checked: boolean,
  set: (checked: boolean) => void,
  { disabled = false, name = '' } = {},
): TemplateResult {
  return html`<label class="check">
    <input type="checkbox" .checked=${live(checked)} ?disabled=${disabled} aria-label=${name || nothing}
      @change=${(event: Event) => set((event.target as HTMLInputElement).checked)} />${label}
  </label>`;
}

/** A button that opens the file picker. */
export function fileButton(
  label: TemplateResult,
  extensions: string,
  take: (files: File[]) => void,
): TemplateResult {
  const open = (event: Event) => ((event.currentTarget as Element).nextElementSibling as HTMLElement).click();
  const change = (event: Event) => {
    const picker = event.target as HTMLInputElement;
    const files = [...(picker.files ?? [])];
    // Otherwise, picking the same file again after mending it would raise no event.
    picker.value = '';
    if (files.length > 0) take(files);
  };
  return html`<button @click=${open}>${label}</button>
    <input type="file" hidden multiple accept=${extensions} @change=${change} />`;
}
