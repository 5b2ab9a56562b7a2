// Each message leaves an event object on the audio thread, whatever its size. Once a few thousand have gathered,
// Chromium frees them in one go, which can hold the thread for a whole buffer. So messages are rationed.
import { clamp } from '../common/math';
import { ARGS, type Command, FRAME, OP, OPERATION } from './commands';
import { AT_ONCE } from './encode';
import { STATUS } from './midi';

/** In a flood, one message goes this often. */
const GAP_MS = 2;
/** But this many may go in a burst, so no chord has to wait. */
const BURST = 64;
/** Wheels and knobs send long streams, so every controller and parameter waits this long after the last message. */
const MOVE_GAP_MS = 10;
const NEVER = Number.POSITIVE_INFINITY;

function isMove(command: Command): boolean {
  if (command[FRAME] !== AT_ONCE) return false;
  if (command[OPERATION] === OP.midi) return command[ARGS] >= STATUS.keyPressure;
  return command[OPERATION] === OP.set;
}

/** Posts commands at once, or gathers them into fewer messages when they come thick. It keeps their order. */
export class Outbox {
  private waiting: Command[] = [];
  private postedAt = -NEVER;
  /** When the messages so far would have gone, at one in each gap. */
  private clearAt = 0;
  /** When the waiting commands must go. */
  private dueAt = NEVER;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly post: (commands: Command[]) => void) {}

  add(commands: readonly Command[]): void {
    if (commands.length === 0) return;
    for (const command of commands) this.waiting.push(command);
    const now = performance.now();
    const dueAt = Math.min(this.dueAt, this.deadline(commands, now));
    if (dueAt <= now) this.flush();
    else if (dueAt < this.dueAt) this.flushAt(dueAt, now);
  }

  private deadline(commands: readonly Command[], now: number): number {
    if (commands.every(isMove)) return this.postedAt + MOVE_GAP_MS;
    return this.clearAt - now < BURST * GAP_MS ? now : now + GAP_MS;
  }

  private flushAt(dueAt: number, now: number): void {
    clearTimeout(this.timer);
    this.dueAt = dueAt;
    this.timer = setTimeout(() => this.flush(), dueAt - now);
  }

  private flush(): void {
    clearTimeout(this.timer);
    const now = performance.now();
    this.dueAt = NEVER;
    this.postedAt = now;
    this.clearAt = clamp(this.clearAt, now, now + BURST * GAP_MS) + GAP_MS;
    this.post(this.waiting.splice(0));
  }
}
