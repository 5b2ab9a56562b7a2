import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Observable } from '../../common/observable';
import { everyFrame } from '../frame-loop';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import './export-dialog';
import type { ExportDialog } from './export-dialog';
import { clockText, iconButton } from './fields';

/** The controls of a dropped MIDI file. */
@customElement('crease-file-bar')
export class FileBar extends StudioElement {
  static override styles = [
    theme,
    css`
      section { flex-wrap: wrap; padding: 6px 10px; }
      .name { max-width: 150px; overflow: hidden; color: var(--accent); font-weight: 700; text-overflow: ellipsis; white-space: nowrap; }
      input { flex: 1; width: 80px; }
      .channels { flex-wrap: wrap; gap: 2px; }
      .channels button { padding: 0; }
      .channels span { margin: 0 4px; }
    `,
  ];

  @state() private second = 0;
  @query('crease-export-dialog') private exportDialog!: ExportDialog;

  constructor() {
    super();
    everyFrame(this, () => {
      this.second = Math.floor(this.studio.sequencer.deck.position);
    });
  }

  protected override shown(): readonly Observable[] {
    return [this.studio.sequencer.deck];
  }

  override render(): TemplateResult | typeof nothing {
    const { deck } = this.studio.sequencer;
    if (!deck.file) return nothing;
    const { name, piece, channels } = deck.file;
    const channelButton = (
      channel: number,
    ): TemplateResult => html`<button aria-label="Channel ${channel + 1}"
      aria-pressed=${!deck.muted.has(channel)} @click=${() => deck.toggleMute(channel)}>${channel + 1}</button>`;
    return html`<section class="row" aria-label="MIDI file">
      <span class="name">${name}</span>
      ${deck.playing ? iconButton('stop', 'Stop the MIDI file', () => deck.stop()) : iconButton('play', 'Play the MIDI file', () => deck.play())}
      <input type="range" aria-label="Play from" aria-valuetext=${clockText(this.second)} max=${Math.ceil(piece.duration)}
        .value=${live(String(this.second))} @input=${this.seek} />
      <span class="dim">${clockText(this.second)} / ${clockText(Math.ceil(piece.duration))}</span>
      <div class="channels row" role="group" aria-label="Channels heard">
        <span class="dim" aria-hidden="true">Channels</span>${channels.map(channelButton)}
      </div>
      <button @click=${() => deck.import()}>Import as a song</button>
      <button @click=${() => this.exportDialog.open()}>To WAV</button>
      ${iconButton('close', 'Close the MIDI file', () => deck.close())}
      </section>
      <crease-export-dialog .studio=${this.studio} of-file></crease-export-dialog>`;
  }

  private seek(event: Event): void {
    this.second = (event.target as HTMLInputElement).valueAsNumber;
    void this.studio.sequencer.deck.play(this.second);
  }
}
