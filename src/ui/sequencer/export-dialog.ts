import { css, html, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Observable } from '../../common/observable';
import type { Scope } from '../../sequencer/passes';
import { followsChain } from '../../sequencer/song';
import { songSeconds } from '../../sequencer/song-events';
import type { BitDepth } from '../../sequencer/wav';
import { icon } from '../icons';
import { theme } from '../theme';
import { SequencerDialog } from './dialog';
import { clockText, select } from './fields';

const DEPTHS = [
  [16, '16-bit'],
  [24, '24-bit'],
] as const;
const SAMPLE_RATES = [44100, 48000, 96000].map((rate) => [rate, `${rate / 1000} kHz`] as const);
const REPEATS = [1, 2, 4, 8, 16];
/** In the list of what to export, this stands for the chain. */
const WHOLE_SONG = 0;

/** Takes the song, or a dropped MIDI file, out of Crease. */
@customElement('crease-export-dialog')
export class ExportDialog extends SequencerDialog {
  static override styles = [
    theme,
    css`
      dialog { width: 460px; --control-height: 32px; }
      section { display: grid; gap: 6px; margin-top: 12px; padding-top: 12px; border-top: 1px solid var(--line); }
      .row { flex-wrap: wrap; }
      .row > p, progress { flex: 1 1 150px; }
      .row > select { flex: 1; }
      .row > button { min-width: 132px; }
      p.dim { font-size: 12px; }
    `,
  ];

  protected readonly heading = 'Export';
  @property({ type: Boolean, attribute: 'of-file' }) ofFile = false;
  @state() private repeats = 1;
  @state() private bits: BitDepth = 24;
  @state() private sampleRate = 48000;

  protected override shown(): readonly Observable[] {
    const { exports, tape } = this.studio.sequencer;
    return [exports, tape];
  }

  override open(): Promise<void> {
    this.repeats = followsChain(this.studio.sequencer.working.song) ? WHOLE_SONG : 1;
    return super.open();
  }

  protected override closed(): void {
    super.closed();
    this.studio.sequencer.exports.cancel();
  }

  protected renderBody(): TemplateResult {
    const { deck } = this.studio.sequencer;
    if (this.ofFile) return html`<p>${deck.file?.name}, with the present sound</p>${this.renderWav()}`;
    return html`${this.renderScopes()}${this.renderWav()}${this.renderOthers()}`;
  }

  private scopeOf(repeats: number): Scope {
    return repeats === WHOLE_SONG ? 'chain' : { pattern: this.studio.sequencer.editor.index, repeats };
  }

  private renderScopes(): TemplateResult {
    const { working, editor } = this.studio.sequencer;
    const options = [...(working.song.chain.length > 0 ? [WHOLE_SONG] : []), ...REPEATS].map((repeats) => {
      const what =
        repeats === WHOLE_SONG
          ? 'The whole chain'
          : `Pattern ${editor.index + 1}, ${repeats === 1 ? 'once' : `${repeats} times`}`;
      return [
        repeats,
        `${what} (${clockText(Math.ceil(songSeconds(working.song, this.scopeOf(repeats))))})`,
      ] as const;
    });
    return html`<div class="row">${select('What to export', options, this.repeats, (repeats) => (this.repeats = repeats))}</div>`;
  }

  private renderWav(): TemplateResult {
    const { exports } = this.studio.sequencer;
    const isBusy = exports.progress !== undefined;
    const start = (): Promise<void> =>
      this.attempt('Could not render the WAV file.', async () => {
        const subject = this.ofFile ? 'file' : this.scopeOf(this.repeats);
        if (await exports.wav(subject, { bits: this.bits, sampleRate: this.sampleRate })) this.close();
      });
    const formats = html`${select<BitDepth>('Bit depth', DEPTHS, this.bits, (bits) => (this.bits = bits))}
      ${select('Sample rate', SAMPLE_RATES, this.sampleRate, (rate) => (this.sampleRate = rate))}`;
    return html`<section>
      <h3 class="title">Audio</h3>
      <div class="row">
        ${isBusy ? html`<progress aria-label="Rendering" .value=${exports.progress}></progress>` : formats}
        <button class=${isBusy ? '' : 'primary'} @click=${isBusy ? () => exports.cancel() : start}
          >${isBusy ? 'Cancel' : html`${icon('download')}Export WAV`}</button>
      </div>
      <p class="dim">Through all the effects, with the tail.</p>
    </section>`;
  }

  private renderOthers(): TemplateResult {
    const { exports, songs, working, tape } = this.studio.sequencer;
    const midi = (): Promise<void> =>
      this.attempt('Could not write the MIDI file.', () => exports.midi(this.scopeOf(this.repeats)));
    const song = (): void => songs.download({ song: working.song, sound: this.studio.sound.preset });
    const isTaping = tape.seconds !== undefined;
    const record = (): Promise<void> =>
      this.attempt('Could not record.', async () => {
        if (isTaping) tape.stop();
        else await tape.record(this.bits);
        this.close();
      });
    return html`
      ${offer('Notes', 'For a DAW, with swing, chance and ratchets as you hear them.', html`${icon('download')}Export MIDI`, midi)}
      ${offer('Song file', 'Every pattern and the sound, to keep or to open in another Crease.', html`${icon('download')}Export song`, song)}
      ${offer('Live', `Records all that you play and turn to a ${this.bits}-bit WAV, until you stop it in the header.`, isTaping ? html`Stop and save` : html`${icon('record', 'solid')}Record WAV`, record)}`;
  }
}

function offer(title: string, text: string, label: TemplateResult, run: () => void): TemplateResult {
  return html`<section><h3 class="title">${title}</h3>
    <div class="row"><p class="dim">${text}</p><button @click=${run}>${label}</button></div></section>`;
}
