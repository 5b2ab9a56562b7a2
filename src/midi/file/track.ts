import { dataBytesOf } from '../../voice/message';
import { MAX_DATA } from '../../voice/midi';
import { SYSTEM } from '../system';

export interface TrackListener {
  message(tick: number, data: number[]): void;
  meta(tick: number, type: number, body: Uint8Array): void;
}

export const META = { trackName: 0x03, endOfTrack: 0x2f, tempo: 0x51, timeSignature: 0x58 } as const;

const META_STATUS = 0xff;
const ESCAPE_STATUS = 0xf7;
const MAX_QUANTITY_BYTES = 4;
/** System common messages do not belong in a file, but some recorders leave them in. */
const SYSTEM_DATA_BYTES: Readonly<Record<number, number>> = { 241: 1, 242: 2, 243: 1 };

/**
 * Reads the events of track `number` in order, and returns the tick at which it ends.
 *
 * `midi-file`'s parser cannot serve here: it loops for ever on a length that overflows, overflows the
 * stack on a long text, reads on past the end of the track, and refuses an empty sequence number.
 */
export function readTrack(bytes: Uint8Array, number: number, listener: TrackListener): number {
  const cursor = new Cursor(bytes, number);
  let tick = 0;
  // Running status outlives meta and SysEx events. The standard says otherwise, but files rely on it.
  let running = 0;
  while (!cursor.done) {
    tick += cursor.quantity();
    const status = cursor.status(running);
    if (status < SYSTEM.sysEx) {
      running = status;
      listener.message(tick, readMessage(cursor, status));
    } else if (status === META_STATUS) {
      const type = cursor.byte();
      if (type === META.endOfTrack) break;
      listener.meta(tick, type, cursor.take(cursor.quantity()));
    } else if (status === SYSTEM.sysEx || status === ESCAPE_STATUS) {
      cursor.take(cursor.quantity());
    } else {
      cursor.take(SYSTEM_DATA_BYTES[status] ?? 0);
    }
  }
  return tick;
}

function readMessage(cursor: Cursor, status: number): number[] {
  if (dataBytesOf([status]) === 1) return [status, cursor.value()];
  return [status, cursor.value(), cursor.value()];
}

class Cursor {
  private at = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly track: number,
  ) {}

  get done(): boolean {
    return this.at >= this.bytes.length;
  }

  byte(): number {
    if (this.done) this.fail('it ends in the middle of an event');
    return this.bytes[this.at++];
  }

  /** A data byte. Editors that overshoot a velocity write more than 127, which players read as 127. */
  value(): number {
    return Math.min(this.byte(), MAX_DATA);
  }

  /** The next status byte, or `running` if the event leaves it out. */
  status(running: number): number {
    const next = this.byte();
    if (next > MAX_DATA) return next;
    if (!running) this.fail('an event has no status byte');
    this.at--;
    return running;
  }

  /** A variable-length quantity: seven bits a byte, with the top bit set on all but the last. */
  quantity(): number {
    let value = 0;
    for (let count = 0; count < MAX_QUANTITY_BYTES; count++) {
      const byte = this.byte();
      value = (value << 7) | (byte & MAX_DATA);
      if (byte <= MAX_DATA) return value;
    }
    return this.fail('a number is longer than four bytes');
  }

  take(count: number): Uint8Array {
    if (this.at + count > this.bytes.length) this.fail('an event is longer than the track');
    this.at += count;
    return this.bytes.subarray(this.at - count, this.at);
  }

  private fail(cause: string): never {
    throw new Error(`Track ${this.track} of the MIDI file is damaged at byte ${this.at}: ${cause}.`);
  }
}
