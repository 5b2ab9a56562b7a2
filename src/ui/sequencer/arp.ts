import { css, html, svg, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { Key } from '../../arp/chord';
import { keyAtStep } from '../../arp/figure';
import { arpSettings } from '../../arp/settings';
import type { Observable } from '../../common/observable';
import { compactControl, control, facetStyles, segmentedControl } from '../facet';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';

const STEPS_DRAWN = 16;
const C_MINOR = [60, 67, 63];

/** The arpeggiator's controls, with a picture of the figure that they make of the held keys. */
@customElement('crease-arp')
export class Arp extends StudioElement {
  static override styles = [
    theme,
    facetStyles,
    css`
      :host { display: block; }
      .facet { height: 100%; }
      svg { position: absolute; inset: 8px; width: calc(100% - 16px); height: calc(100% - 16px); }
      line { stroke: var(--sheet-lit); vector-effect: non-scaling-stroke; }
      line.beat { stroke: var(--line); }
      .note { stroke: var(--edge); stroke-width: 6; }
      .on .note { stroke: var(--accent); }
      .controls { flex-wrap: wrap; gap: 6px 12px; }
      .choices { flex: 1 1 280px; flex-direction: column; }
      .timing { display: grid; grid-template-columns: 1fr 1fr; gap: 4px; }
    `,
  ];

  protected override shown(): readonly Observable[] {
    return [this.studio.sound, this.studio.input];
  }

  override render(): TemplateResult {
    const { studio } = this;
    return html`<section class="facet sheet" aria-label="Arpeggiator">
      <header>${compactControl(studio, 'arp.on')}<h2 class="title">Arpeggiator</h2></header>
      <div class="picture well">${this.renderFigure()}</div>
      <div class="controls row">
        <div class="choices">
          ${segmentedControl(studio, 'arp.order')}
          <div class="timing">${compactControl(studio, 'arp.rate')}${control(studio, 'arp.latch')}</div>
        </div>
        <div class="row">${control(studio, 'arp.octaves')}${control(studio, 'arp.gate')}</div>
      </div>
    </section>`;
  }

  private renderFigure(): TemplateResult {
    const settings = arpSettings(this.studio.sound.values);
    const held = [...this.studio.input.heldNotes];
    const keys = (held.length > 0 ? held : C_MINOR).map(
      (pitch): Key => ({ pitch, source: 0, channel: 0, velocity: 0, down: true }),
    );
    const pitches = Array.from({ length: STEPS_DRAWN }, (_, step) => keyAtStep(keys, step, settings).pitch);
    const [top, bottom] = [Math.max(...pitches) + 1, Math.min(...pitches) - 1];
    const drawn = pitches.map((pitch, step) => {
      const isBeat = Math.round(step % (1 / settings.stepBeats)) === 0;
      return svg`<line class=${isBeat ? 'beat' : ''} x1=${step} x2=${step} y2=${top - bottom} />
        <line class="note" x1=${step} x2=${step + settings.gate} y1=${top - pitch} y2=${top - pitch} />`;
    });
    return html`<svg class=${settings.on ? 'on' : ''} aria-hidden="true" preserveAspectRatio="none"
      viewBox="0 0 ${STEPS_DRAWN} ${top - bottom}">${drawn}</svg>`;
  }
}
