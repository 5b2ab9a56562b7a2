import { Backlog } from './backlog';
import { ARGS, byFrame, type Command, FRAME, isDropped, OP, OPERATION, SENDER, SETTINGS } from './commands';
import { AT_ONCE } from './encode';

/** Commands that set one of several things, which their first argument names. */
const INDEXED_OPS: ReadonlySet<number> = new Set([OP.set, OP.route, OP.tune]);

/** Decides when commands go to the engine, and remembers enough of them to set up another. */
export class Dispatcher {
  private readonly backlog = new Backlog();
  private readonly settings = new Map<string, Command>();

  /** Returns, in order, every command old or new that comes before `horizon`, and keeps the rest. */
  dispatch(commands: readonly Command[], horizon: number): Command[] {
    const due = this.backlog.takeBefore(horizon);
    for (const command of commands) {
      if (command[FRAME] < horizon) due.push(command);
      else this.backlog.add(command);
    }
    due.sort(byFrame);
    for (const command of due) this.remember(command);
    return due;
  }

  /** Drops what `sender` has waiting from `frame` on. */
  cancel(sender: number, frame: number): void {
    this.backlog.drop((command) => command[FRAME] >= frame && isDropped(command[SENDER], sender));
  }

  /** Commands that bring a new engine to the sound, tuning and tempo of the last. */
  recap(): Command[] {
    return [...this.settings.values()].map(([, op, sender, ...args]) => [AT_ONCE, op, sender, ...args]);
  }

  private remember(command: Command): void {
    const op = command[OPERATION];
    if (op === OP.cancel || (command[SENDER] !== SETTINGS && op !== OP.tempo)) return;
    const key = INDEXED_OPS.has(op) ? `${op} ${command[ARGS]}` : `${op}`;
    this.settings.delete(key);
    this.settings.set(key, command);
  }
}
