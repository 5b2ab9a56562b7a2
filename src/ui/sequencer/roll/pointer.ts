import type { ReactiveControllerHost } from 'lit';
import type { Editor } from '../../../app/sequencer/editor';
import { clamp } from '../../../common/math';
import { noteAt } from '../../../sequencer/edits';
import type { Note } from '../../../sequencer/song';
import { boxDrag, type Drag, drawDrag, moveDrag, type Point, resizeDrag } from './drags';

/** A press has to travel this far to be a drag. */
const SLOP_PX = 4;
const DOUBLE_CLICK_MS = 400;
const RIGHT_BUTTON = 2;

interface Press {
  pointerId: number;
  x: number;
  y: number;
  isDragging?: boolean;
  drag?: Drag;
  /** What to do if it ends without having moved. */
  click?: () => void;
}

/** Turns presses in the piano roll's grid into edits. It is the listener for all of the grid's pointer events. */
export class GridPointer {
  /** The corners of the selection box, while one is being drawn. */
  box?: [Point, Point];
  private press?: Press;
  private lastClick?: { note: Note; time: number };

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly view: () => { editor: Editor; rows: readonly number[] },
  ) {}

  get isPressed(): boolean {
    return this.press !== undefined;
  }

  get isDragging(): boolean {
    return this.press?.isDragging === true;
  }

  handleEvent(event: PointerEvent): void {
    if (event.type === 'pointerdown') this.begin(event);
    if (event.pointerId !== this.press?.pointerId) return;
    if (event.type === 'pointermove') this.move(this.press, event);
    if (event.type === 'pointerup' && !this.press.isDragging) this.press.click?.();
    if (event.type !== 'lostpointercapture') return;
    this.press = undefined;
    this.box = undefined;
    this.host.requestUpdate();
  }

  private begin(event: PointerEvent): void {
    const { editor } = this.view();
    const point = this.pointOf(event);
    const cell = { step: Math.floor(point.position), pitch: point.pitch };
    const note = noteAt(editor.pattern, cell.step, cell.pitch);
    if (event.button === RIGHT_BUTTON && note)
      editor.remove(editor.selection.includes(note) ? undefined : [note]);
    if (event.button !== 0 || this.press) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    editor.moveCursor(cell);
    const actions = note ? this.onNote(event, point, note) : this.onEmpty(event, point);
    this.press = { pointerId: event.pointerId, x: event.clientX, y: event.clientY, ...actions };
  }

  private onEmpty(event: PointerEvent, point: Point): Pick<Press, 'drag' | 'click'> {
    const { editor } = this.view();
    // A finger that moves is scrolling, so it adds its note only when it lifts.
    if (event.pointerType === 'touch') return { click: () => editor.add(editor.cursor) };
    if (!event.shiftKey && editor.selection.length < 2) return { drag: drawDrag(editor, point) };
    if (!event.shiftKey) editor.select([]);
    const showBox = (corners: [Point, Point]): void => {
      this.box = corners;
    };
    return { drag: boxDrag(editor, point, showBox), click: () => editor.select([]) };
  }

  private onNote(event: PointerEvent, point: Point, note: Note): Pick<Press, 'drag' | 'click'> {
    const { editor } = this.view();
    const { selection } = editor;
    const isSelected = selection.includes(note);
    if (event.shiftKey) {
      editor.select(isSelected ? selection.filter((other) => other !== note) : [...selection, note]);
      return {};
    }
    if (!isSelected) editor.select([note]);
    const isAtEnd = (event.target as Element).matches('.end');
    const drag = isAtEnd ? resizeDrag(editor, note) : moveDrag(editor, point, note, event.altKey);
    return { drag, click: () => this.clickNote(note, event.timeStamp) };
  }

  /** The click that made a note is not counted, so a double click on an empty cell leaves its note there. */
  private clickNote(note: Note, time: number): void {
    const { editor } = this.view();
    const isSecond = this.lastClick?.note === note && time - this.lastClick.time < DOUBLE_CLICK_MS;
    this.lastClick = { note, time };
    if (isSecond) editor.remove([note]);
    else {
      editor.select([note]);
      editor.preview(note);
    }
  }

  private move(press: Press, event: PointerEvent): void {
    press.isDragging ||= Math.hypot(event.clientX - press.x, event.clientY - press.y) > SLOP_PX;
    if (press.isDragging) press.drag?.(this.pointOf(event), event.altKey);
  }

  private pointOf(event: PointerEvent): Point {
    const { editor, rows } = this.view();
    const [across, down] = sharesOf(event);
    return { position: across * editor.pattern.steps, pitch: rows[Math.floor(down * rows.length)] };
  }
}

/** How far across and down its listener's element a pointer is, each from 0 to just under 1. */
export function sharesOf({ clientX, clientY, currentTarget }: MouseEvent): number[] {
  const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
  return [(clientX - left) / width, (clientY - top) / height].map((share) => clamp(share, 0, 1 - 1e-6));
}
