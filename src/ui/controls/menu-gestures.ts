const LONG_PRESS_MS = 550;
const STILL_PX = 6;

/** Calls `open` on a right click, the menu key, M, or a long touch, for which iOS sends no `contextmenu`. */
export function onMenuGesture(element: HTMLElement, open: () => void): void {
  let touch: PointerEvent | undefined;
  let isPressed = false;
  let opensOnRelease = false;

  element.addEventListener('pointerdown', (event) => {
    touch = event.pointerType === 'touch' ? event : undefined;
    isPressed = true;
    opensOnRelease = false;
  });
  element.addEventListener('pointermove', (event) => {
    if (touch && Math.hypot(event.x - touch.x, event.y - touch.y) > STILL_PX) touch = undefined;
  });
  // A popover that opens under a pressed pointer is dismissed by its release, so it waits for that.
  element.addEventListener('pointerup', (event) => {
    const wasLong = touch !== undefined && event.timeStamp - touch.timeStamp > LONG_PRESS_MS;
    if (wasLong || opensOnRelease) setTimeout(open);
    isPressed = false;
  });
  for (const type of ['pointerleave', 'pointercancel']) {
    element.addEventListener(type, () => {
      isPressed = false;
    });
  }
  element.addEventListener('contextmenu', (event) => {
    event.preventDefault();
    if (isPressed) opensOnRelease = true;
    else open();
  });
  element.addEventListener('keydown', (event) => {
    const isChord = event.ctrlKey || event.metaKey || event.altKey;
    if (event.code !== 'KeyM' || isChord || event.composedPath()[0] instanceof HTMLInputElement) return;
    event.preventDefault();
    open();
  });
}
