import type { Studio } from '../studio';

const REST_MS = 600;

/**
 * Makes a run of controller moves one undo step, however many knobs take part. It ends at a rest,
 * or at any other edit.
 */
export class UndoRun {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private editing = false;

  constructor(private readonly studio: Pick<Studio, 'history' | 'sound'>) {}

  /** Watches for other edits, until the returned function is called. */
  start(): () => void {
    // The sound tells of a change before the history records it, so the other edit gets a step of its own.
    const stop = this.studio.sound.subscribe(() => this.editing || this.end());
    return () => {
      stop();
      this.end();
    };
  }

  include(edit: () => void): void {
    if (this.timer === undefined) this.studio.history.beginGesture();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.end(), REST_MS);
    this.editing = true;
    try {
      edit();
    } finally {
      this.editing = false;
    }
  }

  private end(): void {
    if (this.timer === undefined) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.studio.history.endGesture();
  }
}
