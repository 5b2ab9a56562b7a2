import { clamp } from '../../common/math';

/** A press that strays less than this is a click. */
const SLOP_PX = 6;

export function moved<Item>(items: readonly Item[], item: Item, place: number): Item[] {
  return items.filter((other) => other !== item).toSpliced(clamp(place, 0, items.length - 1), 0, item);
}

interface DragHandlers {
  /** The pointer is nearest to this place. */
  over(place: number): void;
  /** After any `over`. A drag is abandoned by Escape, or by the browser. */
  end(isDropped: boolean): void;
}

function nearest(boxes: readonly DOMRect[], { clientX, clientY }: PointerEvent): number {
  const distances = boxes.map(({ left, right, top, bottom }) =>
    Math.hypot(clientX - clamp(clientX, left, right), clientY - clamp(clientY, top, bottom)),
  );
  return distances.indexOf(Math.min(...distances));
}

/** Follows a press on a handle as it is dragged across `places`, where they stood when it began. */
export function followDrag(press: PointerEvent, places: readonly Element[], handlers: DragHandlers): void {
  const handle = press.currentTarget as HTMLElement;
  const boxes = places.map((place) => place.getBoundingClientRect());
  const listening = new AbortController();
  const options = { signal: listening.signal };
  let isDragging = false;

  const move = (event: PointerEvent): void => {
    isDragging ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > SLOP_PX;
    if (isDragging) handlers.over(nearest(boxes, event));
  };
  const finish = (isDropped: boolean): void => {
    listening.abort();
    if (isDragging) handlers.end(isDropped);
  };
  handle.setPointerCapture(press.pointerId);
  handle.addEventListener('pointermove', move, options);
  handle.addEventListener('pointerup', () => finish(true), options);
  handle.addEventListener('pointercancel', () => finish(false), options);
  handle.addEventListener('keydown', ({ key }) => key === 'Escape' && finish(false), options);
}
