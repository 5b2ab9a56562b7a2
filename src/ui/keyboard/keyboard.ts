import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { Observable } from '../../common/observable';
import { icon } from '../icons';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import './keys';
import './wheel';

/** The keys, with the wheels, hold and the octave beside them. */
@customElement('crease-keyboard')
export class Keyboard extends StudioElement {
  static override styles = [
    theme,
    css`
      :host { --accent: var(--hue-folder); display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 2px; }
      .sheet { display: flex; gap: 6px; padding: 6px 8px 4px; }
      .buttons { display: grid; align-content: space-between; gap: 2px; margin-left: 4px; text-align: center; }
      .buttons .row { gap: 2px; }
      .buttons .row button { flex: 1; }
      output { font-size: 11px; white-space: nowrap; }
      @container (max-width: 700px) {
        .sheet { gap: 5px; padding: 4px 4px 4px 6px; }
        .buttons { margin: 0; }
        .buttons .row button { min-width: 26px; }
        crease-wheel { width: 24px; font-size: 10px; }
      }
    `,
  ];

  protected override shown(): readonly Observable[] {
    return [this.studio.input, this.studio.audio];
  }

  override render(): TemplateResult {
    const { studio } = this;
    const { audio, input } = studio;
    return html`
      <div class="sheet">
        <crease-wheel .studio=${studio} kind="bend"></crease-wheel>
        <crease-wheel .studio=${studio} kind="wheel"></crease-wheel>
        <div class="buttons">
          <button aria-pressed=${audio.hold} @click=${() => audio.setHold(!audio.hold)}>Hold</button>
          <div class="row">
            <button class="square" aria-label="Octave down" @click=${() => input.setOctave(input.octave - 1)}
              >${icon('minus')}</button>
            <button class="square" aria-label="Octave up" @click=${() => input.setOctave(input.octave + 1)}
              >${icon('plus')}</button>
          </div>
          <output class="dim">Octave ${input.octave}</output>
        </div>
      </div>
      <crease-keys .studio=${studio}></crease-keys>`;
  }
}
