import { Observable } from '../common/observable';
import type { Studio } from './studio';

/** One part of the instrument. It may reach the other parts from `start` on, but not while being made. */
export class Part extends Observable {
  private readonly cleanUps: (() => void)[] = [];

  constructor(protected readonly studio: Studio) {
    super();
  }

  start(): void {}

  dispose(): void {
    for (const cleanUp of this.cleanUps.splice(0).reverse()) cleanUp();
  }

  /** Keeps something to undo on `dispose`, such as a subscription. */
  protected onDispose(cleanUp: () => void): void {
    this.cleanUps.push(cleanUp);
  }

  /** Listens for events of these types until `dispose`. */
  protected listen(
    target: EventTarget,
    types: readonly string[],
    listener: (event: Event) => void,
    options?: EventListenerOptions,
  ): void {
    for (const type of types) {
      target.addEventListener(type, listener, options);
      this.onDispose(() => target.removeEventListener(type, listener, options));
    }
  }

  /** Calls `save` at each moment that may be the last: as the page is hidden or closed, and on `dispose`. */
  protected beforeLeaving(save: () => void): void {
    this.listen(window, ['pagehide'], save);
    this.listen(document, ['visibilitychange'], save);
    this.onDispose(save);
  }
}
