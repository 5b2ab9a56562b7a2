import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, query } from 'lit/decorators.js';
import { icon } from '../icons';
import { theme } from '../theme';

/** Keys are written in braces. */
const TOPICS: Record<string, readonly (readonly [how: string, what: string])[]> = {
  Playing: [
    ['{A} {W} {S} … {L}', 'Notes, laid out as a piano'],
    ['{Z} {X}', 'Octave down, up'],
    ['{C} {V}', 'Softer, louder'],
    ['{Space}', 'Start or stop the sequencer'],
  ],
  'Sounds and files': [
    ['{[} {]}', 'Previous, next sound'],
    ['{Ctrl} {S}', 'Save the sound'],
    ['{Ctrl} {Z}', 'Undo; with Shift, redo'],
    ['{Ctrl} {O}', 'Open a file, or drop it on the page'],
  ],
  Knobs: [
    ['Drag, wheel, {↑} {↓}', 'Turn; with Shift, finely'],
    ['{Home} {End}', 'The two ends'],
    ['Double-click, {Delete}', 'Reset'],
    ['{Enter} or a digit', 'Type a value: 1.2k, 250 ms'],
    ['Right-click, {M}', 'Menu: modulation, MIDI learn'],
  ],
  'Modulation and locks': [
    ['Drag a source', 'Drop it on any knob that lights up'],
    ['Press a source', 'Then press the knob'],
    ['{Esc}', 'Cancel that, or MIDI learn'],
    ['Click a step number', 'Then turn a knob to lock it there'],
  ],
};

function withKeys(text: string): (string | TemplateResult)[] {
  return text.split(/[{}]/).map((part, index) => (index % 2 ? html`<kbd>${part}</kbd>` : part));
}

/** The list of shortcuts, in a dialog. */
@customElement('crease-help')
export class Help extends LitElement {
  static override styles = [
    theme,
    css`
      :host { --accent: var(--hue-amp); display: contents; }
      dialog { width: 880px; }
      .topics { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(330px, 100%), 1fr)); gap: 20px 28px; }
      dl { display: grid; grid-template-columns: minmax(140px, 2fr) 3fr; gap: 9px 12px; margin: 10px 0 0; line-height: 1.5; }
      dd { margin: 0; color: var(--dim); }
      p { margin-top: 20px; }
    `,
  ];

  @query('dialog') private dialog!: HTMLDialogElement;

  show(): void {
    if (!this.dialog.open) this.dialog.showModal();
  }

  override render(): TemplateResult {
    return html`<dialog aria-labelledby="heading" closedby="any">
      <header role="none">
        <h2 id="heading">Help and shortcuts</h2>
        <button class="quiet square" aria-label="Close" @click=${() => this.dialog.close()}>${icon('close')}</button>
      </header>
      <div class="topics">
        ${Object.entries(TOPICS).map(
          ([title, lines]) => html`<div>
            <h3 class="title">${title}</h3>
            <dl>${lines.map(([how, what]) => html`<dt>${withKeys(how)}</dt><dd>${what}</dd>`)}</dl>
          </div>`,
        )}
      </div>
      <p class="dim">Sound flows through the stages from left to right. Point at any control, and the line at the foot
        of the page says what it does. On a touch screen, a long press opens its menu. On a Mac, use ⌘ for Ctrl.</p>
    </dialog>`;
  }
}
