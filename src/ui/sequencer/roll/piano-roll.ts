import { html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import type { Cell } from '../../../app/sequencer/editor';
import type { Observable } from '../../../common/observable';
import { noteAt } from '../../../sequencer/edits';
import { playedNotes } from '../../../sequencer/song';
import { TICKS_PER_BEAT } from '../../../sequencer/timing';
import { everyFrame } from '../../frame-loop';
import { showHint } from '../../hint';
import { onResize } from '../../listen';
import { StudioElement } from '../../studio-element';
import { theme } from '../../theme';
import { type Lane, laneDrag } from './drags';
import { describeCell, keyColumn, laneBar, noteBlock, rowStripes, rowsOf, slideLines } from './drawing';
import { commandFor } from './keys';
import { GridPointer, sharesOf } from './pointer';
import { groupSteps, ruler } from './ruler';
import { rollStyles } from './styles';
import { centreOn, fittingRowHeight, reveal } from './viewport';

const MOUSE_HELP =
  'Click to add a note, and drag it or its end. Double-click deletes, and Shift-drag selects.';
const KEY_HELP =
  'Arrows move, and Enter adds or deletes a note. Shift and arrows set length and velocity, Alt and arrows move notes, and Shift+Enter holds the step.';
/** Rows at least this tall have room for every key's name. */
const NAMED_ROW_PX = 12;

/** The notes of one pattern, with the steps above them and their velocity or chance below. */
@customElement('crease-piano-roll')
export class PianoRoll extends StudioElement {
  static override styles = [theme, rollStyles];

  @state() private isFolded = false;
  @state() private lane: Lane = 'velocity';
  @state() private rowHeight = NAMED_ROW_PX;
  /** The beats left to count in. */
  @state() private count = 0;
  @query('.scroller') private scroller!: HTMLElement;
  @query('.playhead') private playhead!: HTMLElement;
  @query('.cursor') private cursorMark!: HTMLElement;
  private rows: readonly number[] = [];
  private readonly pointer = new GridPointer(this, () => ({
    editor: this.studio.sequencer.editor,
    rows: this.rows,
  }));
  private paint?: ReturnType<typeof laneDrag>;
  /** What the view was last fitted to, and where the cursor was then. */
  private fitted: readonly unknown[] = [];
  private cursor?: Cell;

  constructor() {
    super();
    everyFrame(this, () => this.movePlayhead());
    onResize(this, () => this.fit());
  }

  protected override shown(): readonly Observable[] {
    const { editor, hold, recorder } = this.studio.sequencer;
    return [editor, hold, recorder];
  }

  protected override updated(): void {
    const { editor, working } = this.studio.sequencer;
    const subject = [working.slot, editor.index, this.isFolded];
    const hasMoved = editor.cursor.step !== this.cursor?.step || editor.cursor.pitch !== this.cursor.pitch;
    if (subject.some((part, index) => part !== this.fitted[index])) requestAnimationFrame(() => this.fit());
    else if (hasMoved) reveal(this.scroller, this.cursorMark);
    [this.fitted, this.cursor] = [subject, editor.cursor];
  }

  override render(): TemplateResult {
    const { sequencer } = this.studio;
    const { song } = sequencer.working;
    const { pattern, cursor, selection } = sequencer.editor;
    const hasScale = song.scale !== 'chromatic';
    // Rows must not shift under a pointer that is dragging along them.
    if (!this.pointer.isPressed) this.rows = rowsOf(song, pattern, this.isFolded && hasScale);
    const { rows, lane } = this;
    const namesAll = this.rowHeight >= NAMED_ROW_PX;
    const selected = new Set(selection);
    const hint =
      this.count > 0
        ? `Recording in ${this.count}`
        : pattern.notes.length === 0 && 'Click the grid to add notes, or press record and play.';
    return html`<div class="scroller">
        <div class="roll" style="--steps: ${pattern.steps}; --beat: ${groupSteps(pattern)}; --row-height: ${this.rowHeight}px">
          <button class="corner top" title="Hide the keys outside the scale" aria-pressed=${this.isFolded && hasScale}
            ?disabled=${!hasScale} @click=${() => (this.isFolded = !this.isFolded)}>Fold</button>
          ${ruler(sequencer)}
          <div class="keys" aria-hidden="true" @pointerdown=${this.playKey}>
            ${guard([String(rows), namesAll], () => keyColumn(rows, namesAll))}
          </div>
          ${this.renderGrid()}
          <button class="corner bottom" title="Show velocity or chance"
            @click=${() => (this.lane = lane === 'chance' ? 'velocity' : 'chance')}>${lane === 'chance' ? 'Chance' : 'Vel'}</button>
          <div class="lane bottom" aria-hidden="true" @pointerdown=${this.paintLane} @pointermove=${this.paintLane}
            @lostpointercapture=${() => (this.paint = undefined)}>
            ${playedNotes(pattern).map((note) => laneBar(note, lane, selected.has(note)))}
          </div>
        </div>
      </div>
      ${hint ? html`<p class="hint">${hint}</p>` : nothing}
      <p id="help" hidden>${KEY_HELP}</p>
      <p class="visually-hidden" aria-live=${this.matches(':focus-within') ? 'polite' : 'off'}
        >${describeCell(cursor.step, cursor.pitch, noteAt(pattern, cursor.step, cursor.pitch))}</p>`;
  }

  private renderGrid(): TemplateResult {
    const { working, editor, hold, recorder } = this.studio.sequencer;
    const { pattern, cursor } = editor;
    const { rows, pointer } = this;
    const { song } = working;
    const selected = new Set(editor.selection);
    const rowOf = (pitch: number): number => rows.findLastIndex((row) => row >= pitch);
    const column = hold.step ?? (recorder.mode === 'step' ? cursor.step : undefined);
    const [from, to] = pointer.box ?? [];
    const explain = (text: string) => (): void => showHint(this, { title: 'Piano roll', text });
    return html`<div class="grid" role="application" tabindex="0" aria-label="Piano roll, pattern ${editor.index + 1}"
      aria-describedby="help" @keydown=${this.press} @contextmenu=${(event: Event) => event.preventDefault()}
      @pointerdown=${pointer} @pointermove=${pointer} @pointerup=${pointer} @lostpointercapture=${pointer}
      @pointerenter=${explain(MOUSE_HELP)} @pointerleave=${() => showHint(this)} @keyup=${explain(KEY_HELP)}>
      <div aria-hidden="true">
        ${guard([String(rows), song.root, song.scale], () => rowStripes(rows, song))}
        <div class="lines"></div>
        ${column === undefined ? nothing : html`<div class="column" style="--at: ${column}"></div>`}
        <div class="cursor" style="--at: ${cursor.step}; --row: ${rowOf(cursor.pitch)}"></div>
        ${playedNotes(pattern).map((note) => noteBlock(note, pattern, rowOf(note.pitch), selected.has(note)))}
        ${slideLines(pattern, rows)}
        ${from && to ? html`<div class="box" style="--at: ${from.position}; --span: ${to.position - from.position}; --row: ${rowOf(from.pitch)}; --rows: ${rowOf(to.pitch) - rowOf(from.pitch) + 1}"></div>` : nothing}
        <div class="playhead" hidden></div>
      </div>
    </div>`;
  }

  /** Zooms and scrolls to the pattern's notes. An empty one keeps to where the cursor is. */
  private async fit(): Promise<void> {
    if (!this.hasUpdated || !this.isConnected) return;
    const { editor } = this.studio.sequencer;
    const pitches =
      editor.pattern.notes.length > 0
        ? editor.pattern.notes.map(({ pitch }) => pitch)
        : [editor.cursor.pitch];
    const [top, bottom] = [Math.max(...pitches), Math.min(...pitches)].map((pitch) =>
      this.rows.findLastIndex((row) => row >= pitch),
    );
    this.rowHeight = fittingRowHeight(this.scroller, bottom - top + 1);
    await this.updateComplete;
    centreOn(this.scroller, ((top + bottom + 1) / 2) * this.rowHeight);
  }

  private movePlayhead(): void {
    if (!this.hasUpdated) return;
    const { transport, editor, recorder } = this.studio.sequencer;
    const { place, playback } = transport;
    const position = place?.pass.pattern === editor.index ? place.position : -1;
    const ticksToGo = recorder.mode === 'live' && playback ? -playback.tickAt(transport.heardTime()) : 0;
    this.count = Math.max(0, Math.ceil(ticksToGo / TICKS_PER_BEAT));
    this.playhead.hidden = position < 0;
    this.playhead.style.transform = `translateX(${(100 * position) / editor.pattern.steps}%)`;
  }

  private press(event: KeyboardEvent): void {
    const command = commandFor(event, this.studio.sequencer, this.rows);
    if (command) event.preventDefault();
    command?.();
  }

  private playKey(event: PointerEvent): void {
    const { editor } = this.studio.sequencer;
    const pitch = this.rows[Math.floor(sharesOf(event)[1] * this.rows.length)];
    editor.moveCursor({ ...editor.cursor, pitch });
    editor.select(playedNotes(editor.pattern).filter((note) => note.pitch === pitch));
    editor.preview({ ...editor.pen, pitch });
  }

  private paintLane(event: PointerEvent): void {
    const { editor } = this.studio.sequencer;
    if (event.type === 'pointerdown' && event.button === 0) {
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      this.paint = laneDrag(editor, this.lane);
    }
    const [across, down] = sharesOf(event);
    this.paint?.(across * editor.pattern.steps, 1 - down);
  }
}
