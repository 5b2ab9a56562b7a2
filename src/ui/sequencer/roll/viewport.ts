import type { LitElement } from 'lit';
import type { SequencerPart } from '../../../app/sequencer';
import type { Cell } from '../../../app/sequencer/editor';
import { clamp } from '../../../common/math';
import { inScale } from '../../../sequencer/scales';
import { MAX_PITCH } from '../../../sequencer/song';
import { EDGE_PX } from './styles';

/** Row heights in pixels. A finger needs taller rows than a mouse. */
const MOUSE_ROWS = { least: 7, most: 15 };
const TOUCH_ROWS = { least: 16, most: 24 };
const SPARE_ROWS = 2;
const ALL_PITCHES = Array.from({ length: MAX_PITCH + 1 }, (_, row) => MAX_PITCH - row);

/** Which keys the piano roll shows, how tall they are, and where it is scrolled to. It never scrolls the page. */
export class Viewport {
  /** The pitches shown, from the top. */
  rows: readonly number[] = ALL_PITCHES;
  rowHeight = MOUSE_ROWS.most;
  /** Until the player chooses, it folds when the notes would not fit otherwise. */
  private foldChoice?: boolean;
  private isCrowded = false;
  private fitted: readonly unknown[] = [];
  private cursor?: Cell;

  constructor(
    private readonly host: LitElement,
    private readonly sequencer: () => SequencerPart,
  ) {}

  get canFold(): boolean {
    return this.sequencer().working.song.scale !== 'chromatic';
  }

  get isFolded(): boolean {
    return this.canFold && (this.foldChoice ?? this.isCrowded);
  }

  toggleFold(): void {
    this.foldChoice = !this.isFolded;
    void this.fit();
  }

  /** Folding hides the keys outside the scale, unless they have a note. */
  listRows(): void {
    const { working, editor } = this.sequencer();
    const { root, scale } = working.song;
    const used = new Set(editor.pattern.notes.map(({ pitch }) => pitch));
    this.rows = ALL_PITCHES.filter(
      (pitch) => !this.isFolded || used.has(pitch) || inScale(pitch, root, scale),
    );
  }

  rowOf(pitch: number): number {
    return Math.max(
      0,
      this.rows.findLastIndex((row) => row >= pitch),
    );
  }

  /** Call after each render. It fits a newly shown pattern, and keeps a moved cursor in view. */
  follow(mayScroll: boolean): void {
    const { editor, working } = this.sequencer();
    const { cursor } = editor;
    const subject = [working.slot, editor.index, working.song.scale];
    if (subject.some((part, index) => part !== this.fitted[index])) void this.fit();
    else if (mayScroll) {
      if (cursor.step !== this.cursor?.step) this.revealStep(cursor.step);
      if (cursor.pitch !== this.cursor?.pitch) this.revealRow(this.rowOf(cursor.pitch));
    }
    [this.fitted, this.cursor] = [subject, cursor];
  }

  /** Zooms and scrolls to the pattern's notes, and brings the cursor among them. */
  async fit(): Promise<void> {
    await this.host.updateComplete;
    const { editor } = this.sequencer();
    const { notes } = editor.pattern;
    const pitches = (notes.length > 0 ? notes : [editor.cursor]).map(({ pitch }) => pitch);
    const [low, high] = [Math.min(...pitches), Math.max(...pitches)];
    const { least, most } = matchMedia('(pointer: coarse)').matches ? TOUCH_ROWS : MOUSE_ROWS;
    this.isCrowded = (high - low + 1 + SPARE_ROWS) * least > this.height;
    this.listRows();
    const [top, bottom] = [this.rowOf(high), this.rowOf(low) + 1];
    this.rowHeight = clamp(Math.floor(this.height / (bottom - top + SPARE_ROWS)), least, most);
    this.cursor = { ...editor.cursor, pitch: clamp(editor.cursor.pitch, low, high) };
    editor.moveCursor(this.cursor);
    await this.host.updateComplete;
    this.scroller.scrollTop = ((top + bottom) * this.rowHeight - this.height) / 2;
  }

  /** Where the steps do not all fit, this turns the page as the playhead leaves it. */
  turnPageTo(position: number): void {
    const x = position * this.stepWidth;
    if (x < this.scroller.scrollLeft || x > this.scroller.scrollLeft + this.width)
      this.scroller.scrollLeft = x;
  }

  private revealStep(step: number): void {
    const { scroller, stepWidth } = this;
    scroller.scrollLeft = clamp(scroller.scrollLeft, (step + 1) * stepWidth - this.width, step * stepWidth);
  }

  private revealRow(row: number): void {
    const { scroller, rowHeight } = this;
    scroller.scrollTop = clamp(scroller.scrollTop, (row + 1) * rowHeight - this.height, row * rowHeight);
  }

  private get scroller(): Element {
    return this.host.renderRoot.querySelector('.scroller') as Element;
  }

  private get stepWidth(): number {
    return (this.scroller.scrollWidth - EDGE_PX.left) / this.sequencer().editor.pattern.steps;
  }

  private get width(): number {
    return this.scroller.clientWidth - EDGE_PX.left;
  }

  private get height(): number {
    return this.scroller.clientHeight - EDGE_PX.top - EDGE_PX.bottom;
  }
}
