import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { Observable } from '../../common/observable';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import './file-bar';
import './note-panel';
import './roll/piano-roll';
import './song-panel';

/** The sequencer's view: the song and its patterns, the piano roll, and the selected notes. */
@customElement('crease-sequencer')
export class Sequencer extends StudioElement {
  static override styles = [
    theme,
    css`
      :host {
        display: grid;
        grid-template: 'song roll notes' minmax(0, 1fr) / 264px minmax(0, 1fr) 256px;
        gap: 2px;
        min-height: 0;
      }
      crease-song-panel { grid-area: song; min-height: 0; }
      crease-note-panel { grid-area: notes; min-height: 0; }
      .middle { display: flex; flex-direction: column; grid-area: roll; gap: 2px; min-height: 0; }
      crease-piano-roll { flex: 1; }
      @container (max-width: 1179px) {
        :host { grid-template: 'roll roll' minmax(340px, 1fr) 'song notes' auto / minmax(0, 1fr) minmax(0, 1fr); }
      }
      @container (max-width: 700px) {
        :host { grid-template: 'roll' 360px 'notes' auto 'song' auto / minmax(0, 1fr); }
      }
    `,
  ];

  protected override shown(): readonly Observable[] {
    return [this.studio.sequencer.deck];
  }

  override render(): TemplateResult {
    const { studio } = this;
    return html`
      <crease-song-panel class="sheet" .studio=${studio}></crease-song-panel>
      <div class="middle">
        ${studio.sequencer.deck.file ? html`<crease-file-bar class="sheet" .studio=${studio}></crease-file-bar>` : nothing}
        <crease-piano-roll .studio=${studio}></crease-piano-roll>
      </div>
      <crease-note-panel class="sheet" .studio=${studio}></crease-note-panel>`;
  }
}
