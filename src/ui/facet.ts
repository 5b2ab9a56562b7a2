import { css, html, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import type { Studio } from '../app/studio';
import type { ParameterId } from '../patch/parameters';
import './controls/control';
import './pictures/picture';

/** How a facet is laid out: a header, then a picture that takes the spare room, then rows of controls. */
export const facetStyles = css`
  .facet { display: flex; flex-direction: column; gap: var(--facet-gap); min-width: 0; padding: 8px 10px; }
  .facet > header { display: flex; align-items: center; gap: 6px; min-height: var(--control-height); }
  .facet > header .title { margin-right: auto; }
  .picture { position: relative; flex: 1; min-width: 0; min-height: 48px; color: var(--accent); }
  crease-picture { position: absolute; inset: 0; }
  .choices { display: flex; gap: 4px; }
  .choices > * { flex: 1 1 auto; min-width: 0; }
  .knobs { display: grid; grid-auto-columns: minmax(0, 1fr); grid-auto-flow: column; align-items: center; }
`;

export function picture(studio: Studio, kind: string): TemplateResult {
  return html`<div class="picture well"><crease-picture .studio=${studio} kind=${kind}></crease-picture></div>`;
}

export function control(studio: Studio, id: ParameterId, label?: string): TemplateResult {
  return html`<crease-control .studio=${studio} parameter=${id} label=${ifDefined(label)}></crease-control>`;
}

export function compactControl(studio: Studio, id: ParameterId): TemplateResult {
  return html`<crease-control .studio=${studio} parameter=${id} compact></crease-control>`;
}

export function segmentedControl(studio: Studio, id: ParameterId): TemplateResult {
  return html`<crease-control .studio=${studio} parameter=${id} segmented></crease-control>`;
}

/** A row of one-line controls. Waves are drawn side by side. */
export function choices(studio: Studio, ids: readonly ParameterId[]): TemplateResult {
  const oneLine = (id: ParameterId): TemplateResult =>
    (id.endsWith('.wave') ? segmentedControl : compactControl)(studio, id);
  return html`<div class="choices">${ids.map(oneLine)}</div>`;
}

export function knobs(studio: Studio, ids: readonly ParameterId[]): TemplateResult {
  return html`<div class="knobs">${ids.map((id) => control(studio, id))}</div>`;
}
