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
}
