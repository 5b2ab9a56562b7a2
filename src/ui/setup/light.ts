import { css, html, type TemplateResult } from 'lit';

/** A port's light. It repeats what the text beside it says, so screen readers skip it. */
export function light(look: 'off' | 'on' | 'active' | 'fault'): TemplateResult {
  return html`<span class="light ${look}" aria-hidden="true"></span>`;
}

export const lightStyles = css`
  .light { flex: none; width: 8px; height: 8px; border: 1px solid var(--edge); border-radius: 50%; }
  .light.on { border-color: var(--good); background: color-mix(in srgb, var(--good) 30%, transparent); }
  .light.active { border-color: var(--good); background: var(--good); box-shadow: 0 0 8px 1px var(--good); }
  .light.fault { border-color: var(--warning); }
`;
