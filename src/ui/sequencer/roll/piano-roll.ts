import { html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { clamp } from '../../../common/math';
import type { Observable } from '../../../common/observable';
import { noteAt } from '../../../sequencer/edits';
import { playedNotes } from '../../../sequencer/song';
import { BEATS_PER_BAR, TICKS_PER_BEAT } from '../../../sequencer/timing';
import { everyFrame } from '../../frame-loop';
import { onResize } from '../../listen';
import { StudioElement } from '../../studio-element';
import { theme } from '../../theme';
import { type Lane, laneDrag } from './drags';
import { describeCell, keyColumn, laneBar } from './drawing';
import { grid } from './grid';
import { GridPointer, sharesOf } from './pointer';
import { groupSteps, ruler } from './ruler';
import { rollStyles } from './styles';
import { Viewport } from './viewport';

/** Rows at least this tall have room for every key's name. */
const NAMED_ROW_PX = 12;

/** The notes of one pattern, with the steps above them and their velocity or chance below. */
@customElement('crease-piano-roll')
export class PianoRoll extends StudioElement {
  static override styles = [theme, rollStyles];

  @state() private lane: Lane = 'velocity';
  /** The beats left to count in. */
  @state() private count = 0;
  @query('.playhead') private playhead?: HTMLElement;
  private readonly view = new Viewport(this, () => this.studio.sequencer);
  private readonly pointer = new GridPointer(this, () => ({
    editor: this.studio.sequencer.editor,
    rows: this.view.rows,
  }));
  private paint?: ReturnType<typeof laneDrag>;

  constructor() {
    super();
    everyFrame(this, () => this.movePlayhead());
    onResize(this, () => this.view.fit());
  }

  protected override shown(): readonly Observable[] {
    const { editor, hold, recorder } = this.studio.sequencer;
    return [editor, hold, recorder];
  }

  /** Rows must not shift under a pointer that is pressing on them. */
  protected override willUpdate(): void {
    if (!this.pointer.isPressed) this.view.listRows();
  }

  protected override updated(): void {
    this.view.follow(!this.pointer.isPressed || this.pointer.isDragging);
  }

  override render(): TemplateResult {
    const { sequencer } = this.studio;
    const { pattern, cursor } = sequencer.editor;
    const { view } = this;
    const namesAll = view.rowHeight >= NAMED_ROW_PX;
    const shape = `--steps: ${pattern.steps}; --beat: ${groupSteps(pattern)}; --row-height: ${view.rowHeight}px`;
    return html`<div class="scroller">
        <div class="roll" style=${shape}>
          <button class="corner top" title="Hide the keys outside the scale" aria-pressed=${view.isFolded}
            ?disabled=${!view.canFold} @click=${() => view.toggleFold()}>Fold</button>
          ${ruler(sequencer)}
          <div class="keys" aria-hidden="true" @click=${this.playKey}>
            ${guard([String(view.rows), namesAll], () => keyColumn(view.rows, namesAll))}
          </div>
          ${grid(sequencer, view, this.pointer)} ${this.renderLane()}
        </div>
      </div>
      ${this.renderHint()}
      <p class="visually-hidden" aria-live=${this.matches(':focus-within') ? 'polite' : 'off'}
        >${describeCell(cursor.step, cursor.pitch, noteAt(pattern, cursor.step, cursor.pitch))}</p>`;
  }

  private renderLane(): TemplateResult {
    const { pattern, selection } = this.studio.sequencer.editor;
    const { lane } = this;
    const other = lane === 'chance' ? 'velocity' : 'chance';
    const selected = new Set(selection);
    return html`<button class="corner bottom" title="This lane shows ${lane}. Click for ${other}."
        @click=${() => (this.lane = other)}>${lane === 'chance' ? '%' : 'Vel'}</button>
      <div class="lane bottom" aria-hidden="true" @pointerdown=${this.paintLane} @pointermove=${this.paintLane}
        @lostpointercapture=${() => (this.paint = undefined)}>
        ${playedNotes(pattern).map((note) => laneBar(note, lane, selected.has(note)))}
      </div>`;
  }

  private renderHint(): TemplateResult | typeof nothing {
    if (this.count > 0) return html`<p class="hint count">${this.count}</p>`;
    if (this.studio.sequencer.editor.pattern.notes.length > 0) return nothing;
    return html`<p class="hint">Click the grid to add notes, or press record and play.</p>`;
  }

  private movePlayhead(): void {
    const { transport, editor, recorder } = this.studio.sequencer;
    const { place, playback } = transport;
    const position = place?.pass.pattern === editor.index ? place.position : -1;
    const ticksToGo = recorder.mode === 'live' && playback ? -playback.tickAt(transport.heardTime()) : 0;
    this.count = clamp(Math.ceil(ticksToGo / TICKS_PER_BEAT), 0, BEATS_PER_BAR);
    if (!this.playhead) return;
    if (position >= 0 && editor.selection.length === 0 && !this.pointer.isPressed)
      this.view.turnPageTo(position);
    this.playhead.hidden = position < 0;
    this.playhead.style.transform = `translateX(${(100 * position) / editor.pattern.steps}%)`;
  }

  private playKey(event: MouseEvent): void {
    const { editor } = this.studio.sequencer;
    const { rows } = this.view;
    const pitch = rows[Math.floor(sharesOf(event)[1] * rows.length)];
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
