import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { type ParameterId, parameter } from '../../patch/parameters';
import { facetStyles, knobs, segmentedControl } from '../facet';
import '../sequencer/arp';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';

/** How keys become notes: the voice mode, pitch and glide, and the arpeggiator. */
@customElement('crease-play')
export class Play extends StudioElement {
  static override styles = [
    theme,
    facetStyles,
    css`
      :host { display: grid; grid-template-columns: 4fr 3fr 8fr; gap: 2px; }
      .body { display: grid; flex: 1; align-content: space-evenly; gap: 12px; }
      .choice { display: grid; gap: 4px; }
      .knobs { --knob-size: 60px; --knob-width: 76px; }
      @container (max-width: 1179px) {
        :host { grid-template-columns: 1fr 1fr; }
        crease-arp { grid-column: 1 / -1; }
      }
      @container (max-width: 700px) {
        :host { grid-template-columns: 1fr; }
        .knobs { --knob-size: 44px; }
        .pitch { grid-template-columns: 1fr 1fr; gap: 0; }
      }
    `,
  ];

  override render(): TemplateResult {
    const { studio } = this;
    return html`
      <div class="facet sheet">
        <header role="none"><h2 class="title">Voices</h2></header>
        <div class="body">
          ${this.renderChoice('voice.mode')} ${this.renderChoice('voice.priority')}
          ${knobs(studio, ['voice.polyphony'])}
        </div>
      </div>
      <div class="facet sheet">
        <header role="none"><h2 class="title">Pitch</h2></header>
        <div class="body pitch">
          ${knobs(studio, ['pitch.transpose', 'pitch.fine'])} ${knobs(studio, ['pitch.glide', 'voice.bendRange'])}
        </div>
      </div>
      <crease-arp .studio=${studio}></crease-arp>`;
  }

  private renderChoice(id: ParameterId): TemplateResult {
    return html`<div class="choice">
      <span class="dim" aria-hidden="true">${parameter(id).label}</span>${segmentedControl(this.studio, id)}
    </div>`;
  }
}
