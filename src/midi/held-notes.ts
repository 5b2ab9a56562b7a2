import { addressOf, channelOf, endsAllNotes, isNoteOff, isNoteOn, type Message } from '../voice/message';
import { KEY_COUNT } from '../voice/midi';

/** The keys that are down, for showing. Each source and channel holds its own. */
export class HeldNotes {
  private readonly bySource = new Map<number, Set<number>>();

  get notes(): ReadonlySet<number> {
    return new Set([...this.bySource.values()].flatMap((keys) => [...keys].map((key) => key % KEY_COUNT)));
  }

  /** Returns whether the message is one that moves keys. */
  receive(data: Message, source: number): boolean {
    const keys = this.bySource.get(source) ?? new Set();
    this.bySource.set(source, keys);
    if (isNoteOn(data)) keys.add(addressOf(data));
    else if (isNoteOff(data)) keys.delete(addressOf(data));
    else if (!endsAllNotes(data)) return false;
    else for (let note = 0; note < KEY_COUNT; note++) keys.delete(channelOf(data) * KEY_COUNT + note);
    return true;
  }

  release(source: number): void {
    this.bySource.delete(source);
  }

  clear(): void {
    this.bySource.clear();
  }
}
