import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { Observable } from '../../common/observable';
import { number } from '../../patch/table/define';
import { EMPTY_SONG, MAX_TEMPO, MIN_TEMPO } from '../../sequencer/song';
import '../controls/knob';
import { icon } from '../icons';
import { listen } from '../listen';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { clockText } from './fields';

const TEMPO = number(
  'Tempo',
  '',
  [MIN_TEMPO, MAX_TEMPO],
  EMPTY_SONG.tempo,
  'The speed of the song, the arpeggiator, and synced LFOs and echoes, in beats a minute.',
  { step: 1 },
);

/** Play, record and tempo, for the header. It also shows a held step or a running tape, whichever view is open. */
@customElement('crease-transport')
export class TransportBar extends StudioElement {
  static override styles = [
    theme,
    css`
      .row { gap: 3px; }
      .play { width: 36px; }
      .record { --accent: var(--danger); }
      .record:not([aria-pressed='true']) .icon { color: var(--danger); }
      crease-knob { flex: none; width: 74px; }
      button:not(.square) { padding: 0 8px; }
      .extra { gap: 4px; width: 70px; }
      .extra .icon { width: 12px; }
      .demo { color: var(--accent); }
    `,
  ];

  private shownFile?: object;

  constructor() {
    super();
    listen(this, () => this.studio.options.surface, {
      keydown: ({ key }) => key === 'Escape' && this.studio.sequencer.hold.letGo(),
    });
  }

  protected override shown(): readonly Observable[] {
    const { sequencer } = this.studio;
    return [sequencer, sequencer.working, sequencer.recorder, sequencer.tape, sequencer.transport.clockIn];
  }

  /** A dropped MIDI file has its controls in the sequencer's view. */
  protected override updated(): void {
    const { file } = this.studio.sequencer.deck;
    if (file && file !== this.shownFile) this.showSequencer();
    this.shownFile = file;
  }

  override render(): TemplateResult {
    const { sequencer, history } = this.studio;
    const { transport, recorder, working, playing } = sequencer;
    const isClocked = transport.clockIn.tempo !== undefined;
    const record = (): void => {
      recorder.toggleLive();
      if (recorder.mode === 'live') this.showSequencer();
    };
    return html`<div class="row" role="group" aria-label="Transport">
      <button class="square play ${playing ? 'primary' : ''}" aria-label=${playing ? 'Stop' : 'Play'}
        title="${playing ? 'Stop' : 'Play'} (Space)" @click=${() => sequencer.togglePlay()}
        >${icon(playing ? 'stop' : 'play', 'solid')}</button>
      <button class="square record" aria-label="Record" title="Record into the pattern"
        aria-pressed=${recorder.mode === 'live'} @click=${record}>${icon('record', 'solid')}</button>
      <crease-knob compact label="" .spec=${TEMPO} .value=${transport.tempo} .history=${history} ?disabled=${isClocked}
        .format=${(tempo: number) => `${Number(tempo.toFixed(1))} ${isClocked ? 'MIDI' : 'BPM'}`}
        @turn=${({ detail }: CustomEvent<number>) => working.set('Tempo', { tempo: detail })}></crease-knob>
      <button title="Tap the tempo" ?disabled=${isClocked} @pointerdown=${() => isClocked || transport.tap()}
        @click=${({ detail }: MouseEvent) => detail === 0 && transport.tap()}>Tap</button>
      ${this.renderExtra()}
    </div>`;
  }

  private renderExtra(): TemplateResult {
    const { hold, tape, songs } = this.studio.sequencer;
    if (hold.step !== undefined) {
      return html`<button class="extra primary" aria-label="Let go of step ${hold.step + 1}"
        title="Knobs now lock this step. Click to let go (Esc)." @click=${() => hold.letGo()}
        >Step ${hold.step + 1}${icon('close')}</button>`;
    }
    if (tape.seconds !== undefined) {
      return html`<button class="extra primary record" aria-label="Stop and save the WAV recording"
        title="Stop and save the WAV recording" aria-pressed="true" @click=${() => tape.stop()}
        >${icon('stop', 'solid')}${clockText(tape.seconds)}</button>`;
    }
    const playDemo = (): void => {
      this.showSequencer();
      void songs.playDemo(0);
    };
    return html`<button class="extra demo" title="Play a demo song" @click=${playDemo}
      >${icon('play', 'solid')}Demo</button>`;
  }

  private showSequencer(): void {
    this.dispatchEvent(
      new CustomEvent('crease-show', { detail: 'sequencer', bubbles: true, composed: true }),
    );
  }
}
