import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, query } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { MAX_SWING, STRAIGHT } from '../../arp/swing';
import type { Observable } from '../../common/observable';
import { divisionOptions } from '../../patch/divisions';
import { count, number } from '../../patch/table/define';
import { PITCH_CLASSES, SCALE_NAMES, SCALES } from '../../sequencer/scales';
import {
  EMPTY_PATTERN,
  followsChain,
  isEmpty,
  MAX_NAME_LENGTH,
  MAX_STEPS,
  type Pattern,
  RATES,
} from '../../sequencer/song';
import '../controls/knob';
import { selectText } from '../listen';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import './chain-strip';
import './export-dialog';
import type { ExportDialog } from './export-dialog';
import { panelStyles, select } from './fields';
import './songs-dialog';
import type { SongsDialog } from './songs-dialog';

const STEPS = count(
  'Steps',
  '',
  [1, MAX_STEPS],
  EMPTY_PATTERN.steps,
  'How long this pattern is. Notes past the end are kept.',
);
const SWING = number(
  'Swing',
  '%',
  [STRAIGHT, MAX_SWING],
  STRAIGHT,
  'Delays every second step: 50% is straight, and 67% a shuffle.',
  { step: 0.01 },
);
const RATE_LABELS = divisionOptions(...RATES);

/** The song's name, its sixteen patterns and its chain, and the settings of the pattern shown. */
@customElement('crease-song-panel')
export class SongPanel extends StudioElement {
  static override styles = [
    theme,
    panelStyles,
    css`
      input.grow[type] { padding: 0 4px; margin-left: -4px; border-color: transparent; background: none; color: var(--accent); font-size: 13px; font-weight: 700; text-overflow: ellipsis; }
      input.grow[type]:is(:hover, :focus) { background: var(--well); }
      .row button { padding: 0 7px; }
      .patterns { display: grid; grid-template-columns: repeat(8, minmax(0, 1fr)); gap: 2px; }
      .patterns button { position: relative; min-width: 0; padding: 0; }
      .patterns .empty:not([aria-pressed='true'], :hover) { background: var(--well); color: var(--dim); }
      :is(.heard, .queued)::after { content: ''; position: absolute; inset: auto 5px 2px; border-top: 2px solid var(--accent); }
      [aria-pressed='true']::after { border-color: var(--on-accent); }
      .queued::after { border-top-style: dotted; animation: wait 0.5s steps(2, jump-none) infinite; }
      @keyframes wait { to { opacity: 0; } }
      .timing { display: grid; grid-template-columns: 9fr 8fr 11fr; }
      .scale { display: grid; grid-template-columns: 9fr 19.5fr; }
      .sound { display: block; overflow: hidden; text-overflow: ellipsis; }
      crease-chain-strip { flex: 1; min-height: 0; }
    `,
  ];

  @query('crease-songs-dialog') private songsDialog!: SongsDialog;
  @query('crease-export-dialog') private exportDialog!: ExportDialog;

  protected override shown(): readonly Observable[] {
    const { editor, autosave } = this.studio.sequencer;
    return [editor, autosave, this.studio.sound];
  }

  override render(): TemplateResult {
    const { studio } = this;
    const { working, editor } = studio.sequencer;
    const { song } = working;
    const rates = RATES.map((rate) => [rate, RATE_LABELS[rate]] as const);
    const scales = SCALE_NAMES.map((name) => [name, SCALES[name].label] as const);
    const setSteps = ({ detail: steps }: CustomEvent<number>): void =>
      editor.edit('Pattern length', (pattern) => ({ ...pattern, steps }), 'steps');
    return html`<section class="panel" aria-label="Song">
      <div class="row">
        <input class="grow" type="text" aria-label="Song name" maxlength=${MAX_NAME_LENGTH} .value=${song.name}
          spellcheck="false" @focus=${selectText} @change=${this.rename} />
        <button @click=${() => this.songsDialog.open()}>Songs</button>
        <button @click=${() => this.exportDialog.open()}>Export</button>
      </div>
      <div class="patterns" role="group" aria-label="Patterns">
        ${song.patterns.map((pattern, index) => this.renderPattern(pattern, index))}
      </div>
      <div class="timing row">
        <crease-knob compact .spec=${STEPS} .value=${editor.pattern.steps} .history=${studio.history} @turn=${setSteps}></crease-knob>
        ${select('Step rate', rates, editor.pattern.rate, (rate) => editor.edit('Step rate', (pattern) => ({ ...pattern, rate })))}
        <crease-knob compact .spec=${SWING} .value=${song.swing} .history=${studio.history}
          @turn=${({ detail: swing }: CustomEvent<number>) => working.set('Swing', { swing })}></crease-knob>
      </div>
      <div class="scale row">
        ${select('Scale root', [...PITCH_CLASSES.entries()], song.root, (root) => working.set('Scale root', { root }))}
        ${select('Scale guide', scales, song.scale, (scale) => working.set('Scale', { scale }))}
      </div>
      <crease-chain-strip .studio=${studio}></crease-chain-strip>
      ${this.renderOtherSound()}
      </section>
      <crease-songs-dialog .studio=${studio}></crease-songs-dialog>
      <crease-export-dialog .studio=${studio}></crease-export-dialog>`;
  }

  private renderPattern(pattern: Pattern, index: number): TemplateResult {
    const { editor, working } = this.studio.sequencer;
    const isShown = index === editor.index;
    const heard = editor.heard?.pattern === index;
    const queued = isShown && editor.heard !== undefined && !heard && !followsChain(working.song);
    const states = { empty: isEmpty(pattern), heard, queued };
    const spoken = [states.empty && 'empty', heard && 'playing', queued && 'next'].filter(Boolean);
    return html`<button class=${classMap(states)} aria-pressed=${isShown}
      aria-label=${[`Pattern ${index + 1}`, ...spoken].join(', ')} @click=${() => editor.show(index)}>${index + 1}</button>`;
  }

  private renderOtherSound(): TemplateResult | typeof nothing {
    const { autosave, songs } = this.studio.sequencer;
    const sound = autosave.otherSound;
    if (!sound) return nothing;
    return html`<button class="sound" @click=${() => songs.openSound(sound)}>Back to its sound, ${sound.name}</button>`;
  }

  private rename(event: Event): void {
    const { working } = this.studio.sequencer;
    const field = event.target as HTMLInputElement;
    field.value = field.value.trim() || working.song.name;
    if (field.value !== working.song.name) working.set('Song name', { name: field.value });
    field.blur();
  }
}
