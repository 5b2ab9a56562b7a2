import { Observable } from '../../common/observable';

const BLINK_MS = 120;

/** Which ports have just sent something. However dense the messages, it changes only a few times a second. */
export class Activity extends Observable {
  lit: ReadonlySet<number> = new Set();
  private heard = new Set<number>();

  note(source: number): void {
    this.heard.add(source);
    if (this.lit.size === 0) this.show();
  }

  private show(): void {
    this.lit = this.heard;
    this.heard = new Set();
    if (this.lit.size > 0) setTimeout(() => this.show(), BLINK_MS);
    this.changed();
  }
}
