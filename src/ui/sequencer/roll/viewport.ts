import { clamp } from '../../../common/math';
import { EDGE_PX } from './styles';

/** Row heights in pixels. A finger needs taller rows than a mouse. */
const MOUSE_ROWS = { least: 7, most: 15 };
const TOUCH_ROWS = { least: 18, most: 24 };
const SPARE_ROWS = 3;

/** The row height at which a run of rows fits in a scroller, as far as rows can shrink. */
export function fittingRowHeight(scroller: Element, rowCount: number): number {
  const { least, most } = matchMedia('(pointer: coarse)').matches ? TOUCH_ROWS : MOUSE_ROWS;
  return clamp(Math.floor(gridHeight(scroller) / (rowCount + SPARE_ROWS)), least, most);
}

export function centreOn(scroller: Element, y: number): void {
  scroller.scrollTop = y - gridHeight(scroller) / 2;
}

/** Scrolls as little as brings a part of the grid out from under the edges. It never scrolls the page. */
export function reveal(scroller: Element, part: Element): void {
  const { top, left } = scroller.getBoundingClientRect();
  const box = part.getBoundingClientRect();
  const outside = (before: number, after: number): number => Math.min(0, before) + Math.max(0, after);
  scroller.scrollTop += outside(
    box.top - top - EDGE_PX.top,
    box.bottom - top - EDGE_PX.top - gridHeight(scroller),
  );
  scroller.scrollLeft += outside(box.left - left - EDGE_PX.left, box.right - left - scroller.clientWidth);
}

function gridHeight(scroller: Element): number {
  return scroller.clientHeight - EDGE_PX.top - EDGE_PX.bottom;
}
