import { clamp } from '../common/math';
import type { Command } from './commands';

/** Each message costs the audio thread time and garbage, whatever its size, so they are rationed to one this often. */
const GAP_MS = 2;
/** But this many may go in a burst, so no chord or gesture has to wait. */
const BURST = 64;

/** Posts commands at once, except in a flood, when it gathers them into fewer messages. It keeps their order. */
export class Outbox {
  private waiting: Command[] = [];
  /** When the messages so far would have gone, at one in each gap. */
  private clearAt = 0;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly post: (commands: Command[]) => void) {}

  add(commands: readonly Command[]): void {
    for (const command of commands) this.waiting.push(command);
    if (this.waiting.length === 0) return;
    if (this.clearAt - performance.now() < BURST * GAP_MS) this.flush();
    else this.timer ??= setTimeout(() => this.flush(), GAP_MS);
  }

  private flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const now = performance.now();
    this.clearAt = clamp(this.clearAt, now, now + BURST * GAP_MS) + GAP_MS;
    this.post(this.waiting.splice(0));
  }
}
