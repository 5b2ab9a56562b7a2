import { type Channel, isLive } from './channel';

/** Far more than can sound. When the list is full, the oldest note gives way. */
const MAX_NOTES = 256;

/** A key that was struck, and that a finger, a pedal or hold still keeps. */
export class Note {
  key = 0;
  /** Tells overlapping notes of one key apart; 0 for plain MIDI. */
  id = 0;
  velocity = 0;
  detune = 0;
  pressure = 0;
  slide = false;

  isDown = false;
  isSostenuto = false;
  isLatched = false;
  /** False once it has left the list. Whoever holds it must then let go, as it will be reused. */
  isActive = false;

  constructor(public channel: Channel) {}

  get isHeld(): boolean {
    return this.isDown || this.isSostenuto || this.isLatched || this.channel.isSustained;
  }
}

/** The notes that should be sounding, oldest first, whether or not each has a voice. */
export class Notes {
  /** The first `count` are in use, and the rest are spare. */
  readonly list: Note[];
  count = 0;
  private hold = false;

  constructor(anyChannel: Channel) {
    this.list = Array.from({ length: MAX_NOTES }, () => new Note(anyChannel));
  }

  get isFull(): boolean {
    return this.count === MAX_NOTES;
  }

  get newest(): Note | undefined {
    return this.count > 0 ? this.list[this.count - 1] : undefined;
  }

  /** Puts a key down, and makes its note the newest. A key that is still held keeps its note. */
  press(channel: Channel, key: number, id: number): Note {
    if (this.hold && isLive(channel.source) && !this.isAnyLiveKeyDown()) this.unlatch();
    let place = 0;
    while (place < this.count && !matches(this.list[place], channel, key, id)) place++;
    if (place === this.count) this.list[this.count++].isSostenuto = false;

    const note = this.moveToEnd(place);
    note.channel = channel;
    note.key = key;
    note.id = id;
    note.isActive = true;
    note.isDown = true;
    note.isLatched = false;
    return note;
  }

  /** Without an id, it lifts every note of that key. */
  lift(channel: Channel, key: number, id: number): void {
    for (let place = 0; place < this.count; place++) {
      const note = this.list[place];
      if (!note.isDown || !matches(note, channel, key, id || note.id)) continue;
      note.isDown = false;
      note.isLatched = this.hold && isLive(channel.source);
    }
  }

  liftAll(channel: Channel): void {
    for (let place = 0; place < this.count; place++) {
      const note = this.list[place];
      if (!note.channel.follows(channel)) continue;
      note.isDown = false;
      note.isLatched = false;
    }
  }

  setPressure(channel: Channel, key: number, pressure: number): void {
    for (let place = 0; place < this.count; place++) {
      const note = this.list[place];
      if (matches(note, channel, key, note.id)) note.pressure = pressure;
    }
  }

  clearPressure(channel: Channel): void {
    for (let place = 0; place < this.count; place++) {
      if (this.list[place].channel.follows(channel)) this.list[place].pressure = 0;
    }
  }

  /** Catches the keys that are down now. `sweep` lets them go once the pedal is up. */
  catchSostenuto(channel: Channel): void {
    for (let place = 0; place < this.count; place++) {
      const note = this.list[place];
      if (note.isDown && note.channel.follows(channel)) note.isSostenuto = true;
    }
  }

  /** While hold is on, lifted keys go on sounding until the next chord begins. */
  setHold(hold: boolean): void {
    this.hold = hold;
    if (!hold) this.unlatch();
  }

  /** Removes the notes that nothing holds any more. */
  sweep(): void {
    for (let place = this.count - 1; place >= 0; place--) {
      const note = this.list[place];
      note.isSostenuto &&= note.channel.sostenuto || note.channel.master?.sostenuto === true;
      if (!note.isHeld) this.remove(place);
    }
  }

  /** Removes a channel's notes, whatever holds them. */
  forget(channel: Channel): void {
    for (let place = this.count - 1; place >= 0; place--) {
      if (this.list[place].channel.follows(channel)) this.remove(place);
    }
  }

  /** Removes a source's notes, whatever holds them. */
  forgetSource(source: number): void {
    for (let place = this.count - 1; place >= 0; place--) {
      if (this.list[place].channel.source === source) this.remove(place);
    }
  }

  remove(place: number): void {
    this.moveToEnd(place).isActive = false;
    this.count--;
  }

  private moveToEnd(place: number): Note {
    const note = this.list[place];
    for (let next = place + 1; next < this.count; next++) this.list[next - 1] = this.list[next];
    this.list[this.count - 1] = note;
    return note;
  }

  private unlatch(): void {
    for (let place = 0; place < this.count; place++) this.list[place].isLatched = false;
  }

  private isAnyLiveKeyDown(): boolean {
    for (let place = 0; place < this.count; place++) {
      if (this.list[place].isDown && isLive(this.list[place].channel.source)) return true;
    }
    return false;
  }
}

function matches(note: Note, channel: Channel, key: number, id: number): boolean {
  return note.key === key && note.channel === channel && note.id === id;
}
