import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { RecordOptions } from '../../app/sequencer/recorder';
import type { Observable } from '../../common/observable';
import type { NumberSpec } from '../../patch/parameter';
import { type ParameterId, parameter } from '../../patch/parameters';
import { amount, count, number } from '../../patch/table/define';
import { pitchName } from '../../sequencer/scales';
import { MAX_RATCHET, MAX_STEPS, MAX_VELOCITY, MIN_LENGTH, NOTE_DEFAULTS } from '../../sequencer/song';
import '../controls/knob';
import { formatValue } from '../controls/value-text';
import { icon } from '../icons';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import './edit-menu';
import { countOf, iconButton, panelStyles, toggle } from './fields';

const KNOBS = {
  length: number(
    'Length',
    '',
    [MIN_LENGTH, MAX_STEPS],
    NOTE_DEFAULTS.length,
    'How long the note lasts, in steps.',
    { taper: 'log', step: MIN_LENGTH },
  ),
  velocity: count('Velocity', '', [1, MAX_VELOCITY], NOTE_DEFAULTS.velocity, 'How hard the note is struck.'),
  chance: amount('Chance', NOTE_DEFAULTS.chance, 'How likely the note is to sound each time round.', {
    step: 0.01,
  }),
  ratchet: count(
    'Ratchet',
    '×',
    [1, MAX_RATCHET],
    NOTE_DEFAULTS.ratchet,
    'Splits the note into quick, even repeats.',
  ),
} satisfies Record<string, NumberSpec>;

const RECORD_OPTIONS: Record<keyof RecordOptions, [label: string, help: string]> = {
  countIn: ['Count-in', 'Four clicks before recording starts.'],
  metronome: ['Click', 'A metronome while the song runs. It is never in an export or a recording.'],
  overdub: ['Overdub', 'Adds to the notes that are there. When off, a take replaces them.'],
  quantise: ['Quantise', 'Moves each recorded note to the nearest step.'],
};

/** The selected notes, and under them the ways to record, or the locks of a held step. */
@customElement('crease-note-panel')
export class NotePanel extends StudioElement {
  static override styles = [
    theme,
    panelStyles,
    css`
      .knobs { display: flex; justify-content: space-around; }
      .lower { display: flex; flex: 1; flex-direction: column; gap: 4px; min-height: 0; padding-top: 6px; border-top: 1px solid var(--line); }
      .options { display: grid; grid-template-columns: repeat(4, auto); gap: 2px; }
      .options button { padding: 0 4px; font-size: 11px; }
      .options [aria-pressed='true'][aria-pressed]:enabled { background: var(--raised); color: var(--accent); box-shadow: inset 0 -2px var(--accent); }
      .options [aria-pressed='false'] { color: var(--dim); }
      ul { flex: 1 1 0; min-height: 52px; margin: 0; padding: 0 0 0 8px; overflow-y: auto; }
      li .grow { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
      li .icon { width: 12px; }
      p { font-size: 11px; }
      .tip .title { flex: none; }
      .tip { display: flex; align-items: baseline; gap: 10px; margin-top: 4px; padding-top: 6px; border-top: 1px solid var(--line); }
      @container (max-width: 1179px) { ul { flex-basis: auto; } }
    `,
  ];

  protected override shown(): readonly Observable[] {
    const { editor, hold, recorder } = this.studio.sequencer;
    return [editor, hold, recorder];
  }

  override render(): TemplateResult {
    const { editor, hold } = this.studio.sequencer;
    const { selection } = editor;
    const note = selection[0] ?? editor.pen;
    const titles = ['New notes', `${pitchName(selection[0]?.pitch ?? 0)} note`];
    const slideHelp = 'Holds the note until the next, and glides into it if the sound is mono or legato.';
    const knob = (field: keyof typeof KNOBS): TemplateResult => html`<crease-knob .spec=${KNOBS[field]}
      name="Note ${field}" .value=${note[field]} .history=${this.studio.history}
      @turn=${({ detail }: CustomEvent<number>) => editor.change(`Note ${field}`, () => ({ [field]: detail }))}></crease-knob>`;
    return html`<section class="panel" aria-label="Notes">
      <div class="row">
        <h2 class="title grow">${titles[selection.length] ?? countOf(selection.length, 'note')}</h2>
        ${toggle('Slide', slideHelp, note.slide, () => editor.change('Slide', () => ({ slide: !note.slide })))}
        ${iconButton('trash', 'Delete the selected notes', () => editor.remove(), selection.length > 0)}
        <crease-edit-menu .studio=${this.studio}></crease-edit-menu>
      </div>
      <div class="knobs">${knob('length')}${knob('velocity')}${knob('chance')}${knob('ratchet')}</div>
      <div class="lower">${hold.step === undefined ? this.renderRecording() : this.renderLocks(hold.step)}</div>
    </section>`;
  }

  private renderRecording(): TemplateResult {
    const { recorder } = this.studio.sequencer;
    const isEntering = recorder.mode === 'step';
    const option = (name: keyof RecordOptions): TemplateResult =>
      toggle(...RECORD_OPTIONS[name], recorder.options[name], () =>
        recorder.configure({ [name]: !recorder.options[name] }),
      );
    return html`
      <div class="row">
        <h2 class="title grow">Record</h2>
        ${toggle('Step entry', 'Writes each key or chord at the cursor, and moves on.', isEntering, () => recorder.toggleStep())}
        <button ?disabled=${!isEntering} @click=${() => recorder.rest()}>Rest</button>
      </div>
      <div class="options">${option('countIn')}${option('metronome')}${option('overdub')}${option('quantise')}</div>
      <p class="tip dim"><b class="title">Locks</b> Click a step’s number above the grid, then turn any knob.</p>`;
  }

  private renderLocks(step: number): TemplateResult {
    const { hold } = this.studio.sequencer;
    const locks = Object.entries(hold.locks) as [ParameterId, number][];
    return html`
      <div class="row">
        <h2 class="title grow">Step ${step + 1} locks</h2>
        <button @click=${() => hold.letGo()}>Done</button>
      </div>
      ${locks.length === 0 ? html`<p class="dim">Turn any knob to lock it on this step. The sound itself stays as it is.</p>` : html`<ul class="well">${locks.map(([id, value]) => this.renderLock(id, value))}</ul>`}`;
  }

  private renderLock(id: ParameterId, value: number): TemplateResult {
    const row = parameter(id);
    const name = `${row.section.label} ${row.label}`;
    return html`<li class="row"><span class="grow">${name}</span><span class="dim">${formatValue(row as NumberSpec, value)}</span>
      <button class="quiet square" aria-label="Unlock ${name}" @click=${() => this.studio.sequencer.hold.unlock(id)}
        >${icon('close')}</button></li>`;
  }
}
