import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { SongEntry } from '../../app/sequencer/songs';
import type { Observable } from '../../common/observable';
import { songSeconds } from '../../sequencer/song-events';
import type { SongWithSound } from '../../sequencer/song-file';
import { icon } from '../icons';
import { theme } from '../theme';
import { SequencerDialog } from './dialog';
import { clockText, countOf } from './fields';

/** The player's songs and the demos. */
@customElement('crease-songs-dialog')
export class SongsDialog extends SequencerDialog {
  static override styles = [
    theme,
    css`
      dialog { width: 720px; --control-height: 32px; }
      .lists { display: grid; grid-template-columns: repeat(auto-fit, minmax(260px, 1fr)); gap: 14px; }
      section { display: flex; flex-direction: column; gap: 6px; min-width: 0; }
      ul { flex: 1; max-height: 300px; margin: 0; padding: 3px; overflow-y: auto; list-style: none; }
      li.row { gap: 0; }
      li.dim { padding: 10px; }
      .song { display: grid; flex: 1; grid-template-columns: minmax(0, 1fr); gap: 1px; min-width: 0; padding: 6px 8px; background: none; text-align: start; }
      .song > * { overflow: hidden; text-overflow: ellipsis; }
      .song[aria-current='true'] b { color: var(--accent); }
      small { color: var(--dim); font-size: 11px; }
      .song:hover small { color: inherit; }
    `,
  ];

  protected readonly heading = 'Songs';
  @state() private demos: readonly SongWithSound[] = [];

  protected override shown(): readonly Observable[] {
    return [this.studio.sequencer.songs];
  }

  override async open(): Promise<void> {
    await super.open();
    await this.attempt('Could not list the songs.', async () => {
      this.demos = (await import('../../sequencer/demos')).DEMO_SONGS;
      await this.studio.sequencer.songs.refresh();
    });
  }

  protected renderBody(): TemplateResult {
    const { songs } = this.studio.sequencer;
    const pickFile = (): boolean =>
      this.dispatchEvent(new Event('crease-pick-file', { bubbles: true, composed: true }));
    const demo = (contents: SongWithSound, index: number): TemplateResult =>
      html`<li class="row">${this.renderSong(contents, () => songs.playDemo(index))}</li>`;
    return html`<div class="lists">
        <section>
          <h3 class="title">My songs</h3>
          <ul class="well">
            ${songs.entries.map((entry) => this.renderEntry(entry))}
            ${songs.entries.length === 0 ? html`<li class="dim">A song is saved here, with its sound, from its first edit.</li>` : nothing}
            ${songs.unreadable > 0 ? html`<li class="dim">${countOf(songs.unreadable, 'song')} could not be read, and may be from a newer Crease. Nothing was deleted.</li>` : nothing}
          </ul>
        </section>
        <section>
          <h3 class="title">Demos</h3>
          <ul class="well">${this.demos.map(demo)}</ul>
        </section>
      </div>
      <footer role="none">
        <button @click=${this.closing(pickFile)}>${icon('open')}Open a song or MIDI file…</button>
        <button class="primary" @click=${this.closing(() => songs.create())}>${icon('plus')}New song</button>
      </footer>`;
  }

  private renderEntry(entry: SongEntry): TemplateResult {
    const { songs, working } = this.studio.sequencer;
    const { name } = entry.song;
    const date = new Date(entry.time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
    return html`<li class="row">
      ${this.renderSong(entry, () => songs.open(entry, entry), date, entry.key === working.slot.key)}
      <button class="quiet square" aria-label="Export ${name}" title="Export" @click=${() => songs.download(entry)}>${icon('download')}</button>
      <button class="quiet square" aria-label="Delete ${name}" title="Delete" @click=${() => songs.delete(entry)}>${icon('trash')}</button>
    </li>`;
  }

  private renderSong(
    { song, sound }: SongWithSound,
    open: () => void,
    when?: string,
    isOpen = false,
  ): TemplateResult {
    const facts = [sound.name, `${song.tempo} BPM`, when ?? clockText(songSeconds(song, 'chain'))];
    return html`<button class="song" aria-current=${isOpen} @click=${this.closing(open)}>
      <b>${song.name}</b><small>${facts.join(' · ')}</small></button>`;
  }

  private closing(action: () => void): () => void {
    return () => {
      this.close();
      action();
    };
  }
}
