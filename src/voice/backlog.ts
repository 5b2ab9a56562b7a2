import { byFrame, type Command, FRAME } from './commands';

/** Commands that the main thread keeps until their time draws near, so the engine's queue can stay small. */
export class Backlog {
  private commands: Command[] = [];
  private earliest = Number.POSITIVE_INFINITY;
  private isSorted = true;

  add(command: Command): void {
    const last = this.commands.at(-1);
    if (last && byFrame(last, command) > 0) this.isSorted = false;
    this.earliest = Math.min(this.earliest, command[FRAME]);
    this.commands.push(command);
  }

  /** Removes the commands before `frame` and returns them in order. Equal frames stay in the order added. */
  takeBefore(frame: number): Command[] {
    if (this.earliest >= frame) return [];
    if (!this.isSorted) this.commands.sort(byFrame);
    this.isSorted = true;
    const firstKept = this.commands.findIndex((command) => command[FRAME] >= frame);
    const taken = this.commands.splice(0, firstKept < 0 ? this.commands.length : firstKept);
    this.earliest = this.commands.at(0)?.[FRAME] ?? Number.POSITIVE_INFINITY;
    return taken;
  }

  drop(isUnwanted: (command: Command) => boolean): void {
    this.commands = this.commands.filter((command) => !isUnwanted(command));
  }
}
