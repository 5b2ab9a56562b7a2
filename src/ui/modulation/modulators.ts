import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { Observable } from '../../common/observable';
import { MOD_SOURCES } from '../../patch/modulation';
import { compactControl, control, facetStyles, knobs, picture } from '../facet';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import './source-chip';

const ENVELOPE_HUES = { ampEnv: 'amp', filterEnv: 'filter', modEnv: 'mod' } as const;
const ENVELOPES = ['ampEnv', 'filterEnv', 'modEnv'] as const;
const LFOS = ['lfo1', 'lfo2', 'lfo3'] as const;

type Envelope = (typeof ENVELOPES)[number];
type Lfo = (typeof LFOS)[number];

/** The three envelopes and the three LFOs. */
@customElement('crease-modulators')
export class Modulators extends StudioElement {
  static override styles = [
    theme,
    facetStyles,
    css`
      :host { display: grid; grid-template-columns: repeat(3, 8fr) repeat(3, 7fr); gap: 2px; }
      .switches { display: grid; gap: 4px; }
      .lfo .knobs { grid-template-columns: 1fr 1fr 1.2fr; column-gap: 4px; }
      @container (max-width: 1179px) {
        :host { grid-template-columns: repeat(3, 1fr); }
        .picture { min-height: 110px; }
      }
      @container (max-width: 700px) {
        :host { grid-template-columns: 1fr; }
      }
    `,
  ];

  protected override shown(): readonly Observable[] {
    return [this.studio.sound];
  }

  override render(): TemplateResult[] {
    return [...ENVELOPES.map((id) => this.renderEnvelope(id)), ...LFOS.map((id) => this.renderLfo(id))];
  }

  private renderEnvelope(id: Envelope): TemplateResult {
    const { studio } = this;
    return html`<div class="facet sheet" style="--accent: var(--hue-${ENVELOPE_HUES[id]})">
      <header role="none"><h2 class="title">${MOD_SOURCES[id].label}</h2>${this.renderGrip(id)}</header>
      ${picture(studio, id)} ${knobs(studio, [`${id}.attack`, `${id}.decay`, `${id}.sustain`, `${id}.release`])}
    </div>`;
  }

  private renderLfo(id: Lfo): TemplateResult {
    const { studio } = this;
    return html`<div class="facet sheet lfo">
      <header role="none">
        <h2 class="title">${MOD_SOURCES[id].label}</h2>
        ${compactControl(studio, `${id}.shape`)} ${this.renderGrip(id)}
      </header>
      ${picture(studio, id)}
      <div class="knobs">
        ${control(studio, studio.sound.values[`${id}.sync`] ? `${id}.division` : `${id}.rate`)}
        ${control(studio, `${id}.fade`)}
        <div class="switches">${control(studio, `${id}.sync`)}${control(studio, `${id}.retrigger`)}</div>
      </div>
    </div>`;
  }

  private renderGrip(id: Envelope | Lfo): TemplateResult {
    return html`<crease-source .studio=${this.studio} source=${id}></crease-source>`;
  }
}
