import { css, html, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import type { Observable } from '../../common/observable';
import { count } from '../../patch/table/define';
import { canDouble, double, euclideanFill, rotate } from '../../sequencer/edits';
import { pitchName } from '../../sequencer/scales';
import { createNote, isEmpty, MAX_SEED, playedNotes } from '../../sequencer/song';
import '../controls/knob';
import { icon } from '../icons';
import { showPopoverAt } from '../popover';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { ROLL_KEYS } from './roll/keys';

/** The edits that work on many notes at once. It stays open, since most are used several times running. */
@customElement('crease-edit-menu')
export class EditMenu extends StudioElement {
  static override styles = [
    theme,
    css`
      .opener { gap: 2px; padding: 0 4px 0 8px; }
      [popover] { width: 330px; padding: 10px; }
      .groups { display: grid; grid-template-columns: auto minmax(0, 1fr); align-items: center; gap: 6px 10px; }
      .row { gap: 2px; }
      .row > * { flex: 1 1 auto; }
      .row button { padding: 0 4px; }
      summary { margin-top: 8px; padding: 4px 0; color: var(--dim); cursor: pointer; }
      dl { display: grid; grid-template-columns: auto 1fr; gap: 5px 8px; margin: 4px 0 0; font-size: 11px; }
      dd { margin: 0; }
    `,
  ];

  @state() private hits = 5;
  @state() private first = 1;
  @query('[popover]') private sheet!: HTMLElement;
  @query('.opener') private opener!: HTMLElement;

  protected override shown(): readonly Observable[] {
    return [this.studio.sequencer.editor];
  }

  override render(): TemplateResult {
    const { editor, working } = this.studio.sequencer;
    const { pattern, selection } = editor;
    const hasNotes = pattern.notes.length > 0;
    const shift = (by: number) => (): void =>
      selection.length > 0 ? editor.move(by, 0) : editor.edit('Shift pattern', (old) => rotate(old, by));
    const transpose = (label: string, by: number) => action(label, () => editor.move(0, by), hasNotes);
    const clear = (): void => editor.edit('Clear pattern', (old) => ({ ...old, notes: [], locks: [] }));
    const reroll = (): void => working.set('Re-roll chance', { seed: (working.song.seed + 1) % MAX_SEED });
    const place = (): void => showPopoverAt(this.sheet, this.opener);
    return html`<button class="opener" aria-haspopup="dialog" popovertarget="edits">Edit${icon('down')}</button>
      <div id="edits" popover role="dialog" aria-label="Edit the pattern"
        @toggle=${(event: ToggleEvent) => event.newState === 'open' && place()}>
        <div class="groups">
          ${group(selection.length > 0 ? 'Selection' : 'Pattern', [
            action('Copy', () => editor.copy()),
            action('Paste', () => editor.paste(), editor.clipboard !== undefined),
            action('Repeat', () => editor.duplicate(), selection.length > 0),
            action('Select all', () => editor.select(playedNotes(pattern)), hasNotes),
          ])}
          ${group('Shift', [action('Earlier', shift(-1), !isEmpty(pattern)), action('Later', shift(1), !isEmpty(pattern))])}
          ${group('Transpose', [transpose('−12', -12), transpose('−1', -1), transpose('+1', 1), transpose('+12', 12)])}
          ${group('Whole', [
            action('Double', () => editor.edit('Double pattern', double), canDouble(pattern)),
            action('Clear', clear, !isEmpty(pattern)),
            action('Re-roll chance', reroll),
          ])}
          ${group('Euclidean', this.renderEuclid())}
        </div>
        <details @toggle=${place}>
          <summary>Mouse and keys in the piano roll</summary>
          <dl>${ROLL_KEYS.map(([keys, effect]) => html`<dt><kbd>${keys}</kbd></dt><dd>${effect}</dd>`)}</dl>
        </details>
      </div>`;
  }

  private renderEuclid(): TemplateResult[] {
    const { editor } = this.studio.sequencer;
    const { steps } = editor.pattern;
    const [hits, first] = [Math.min(this.hits, steps), Math.min(this.first, steps)];
    const like = createNote(0, editor.cursor.pitch, editor.pen);
    const fill = (): void =>
      editor.edit('Euclidean fill', (old) => euclideanFill(old, like, hits, first - 1));
    const knob = (field: 'hits' | 'first', label: string, value: number, help: string): TemplateResult =>
      html`<crease-knob compact .spec=${count(label, '', [1, Math.max(2, steps)], 1, help)} .value=${value}
        @turn=${({ detail }: CustomEvent<number>) => (this[field] = detail)}></crease-knob>`;
    return [
      knob('hits', 'Hits', hits, 'How many notes to spread evenly along the row that the cursor is in.'),
      knob('first', 'From', first, 'The step on which the first of them falls.'),
      action(`Fill ${pitchName(like.pitch)}`, fill),
    ];
  }
}

function group(label: string, controls: readonly TemplateResult[]): TemplateResult {
  return html`<span class="dim" aria-hidden="true">${label}</span>
    <div class="row" role="group" aria-label=${label}>${controls}</div>`;
}

function action(label: string, run: () => void, enabled = true): TemplateResult {
  return html`<button ?disabled=${!enabled} @click=${run}>${label}</button>`;
}
