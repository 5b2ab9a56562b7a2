import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import '../controls/control';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { tokens } from '../tokens';

/** The whole panel of one studio. */
@customElement('crease-instrument')
export class Instrument extends StudioElement {
  static override styles = [
    theme,
    tokens,
    css`
      .instrument { min-height: 100%; padding: 10px; background: var(--ink); }
      :host { display: block; height: 100%; }
    `,
  ];

  override render(): TemplateResult {
    return html`<div class="instrument">
      <crease-control .studio=${this.studio} parameter="filter.cutoff"></crease-control>
    </div>`;
  }
}
