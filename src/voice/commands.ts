// The one language from the main thread to the engine: fixed-length records of numbers.
import { SOURCE } from './player';

/** Each operation, with its arguments. */
export const OP = {
  /** status, first byte, second byte, note id, detune */
  midi: 0,
  /** The same, for a note-on that slides. */
  slide: 1,
  /** parameter index, value */
  set: 2,
  /** parameter index, value or NaN to end the lock */
  lock: 3,
  /** slot, source code, target index, amount, via code */
  route: 4,
  switchPatch: 5,
  /** beats per minute, beat or NaN */
  tempo: 6,
  /** key, pitch or NaN for silence */
  tune: 7,
  /** 0 or 1 */
  hold: 8,
  /** members of the lower zone, members of the upper zone */
  zones: 9,
  /** factor */
  oversampling: 10,
  /** voices */
  voiceCap: 11,
  /** source, or `EVERYONE` for a panic */
  cancel: 12,
} as const;

export type Command = readonly [frame: number, op: number, source: number, ...args: number[]];

/** Places in a packed record. */
export const FRAME = 0;
export const OPERATION = 1;
export const SENDER = 2;
export const ARGS = 3;
export const RECORD_LENGTH = 8;

/** The sender of commands that change the instrument's settings. Neither cancel nor panic drops them. */
export const SETTINGS = -1;
/** The sender of tempo changes, which come from the sequencer or from a file. */
export const CONDUCTOR = -2;
/** Stands for every sender but `SETTINGS`, as in a panic. */
export const EVERYONE = -3;

/** Whether cancelling `cancelled` drops a queued command from `sender`. */
export function isDropped(sender: number, cancelled: number): boolean {
  if (cancelled === EVERYONE) return sender !== SETTINGS;
  if (sender === CONDUCTOR) return cancelled === SOURCE.sequencer || cancelled === SOURCE.file;
  return sender === cancelled;
}

export function byFrame(a: Command, b: Command): number {
  return a[FRAME] - b[FRAME];
}

/**
 * Records for a message. Each typed array that reached the audio thread would leave a buffer outside its heap,
 * and freeing thousands of those stalls it for 10 ms. Plain arrays cost nothing to free.
 */
export function flatten(commands: readonly Command[]): number[] {
  return Array.from(pack(commands));
}

export function pack(commands: readonly Command[]): Float64Array {
  const records = new Float64Array(commands.length * RECORD_LENGTH);
  for (const [index, command] of commands.entries()) records.set(command, index * RECORD_LENGTH);
  return records;
}
