import { clamp } from '../common/math';

const MARGIN_PX = 6;

/** Opens a `popover` element under its anchor, or over it where there is no room, and inside the window. */
export function showPopoverAt(popover: HTMLElement, anchor: Element): void {
  popover.showPopover();
  Object.assign(popover.style, { margin: '0', inset: '0 auto auto 0' });
  const around = anchor.getBoundingClientRect();
  const { width, height } = popover.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const fitsBelow = around.bottom + height + 2 * MARGIN_PX <= innerHeight;
  const top = fitsBelow ? around.bottom + MARGIN_PX : around.top - height - MARGIN_PX;
  popover.style.top = `${Math.max(MARGIN_PX, top)}px`;
  popover.style.left = `${clamp(around.left, MARGIN_PX, clientWidth - width - MARGIN_PX)}px`;
}
