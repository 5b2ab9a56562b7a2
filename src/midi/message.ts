import { CC, KEY_COUNT, STATUS } from '../voice/midi';

/** The status bytes of the system messages that Crease knows. */
export const SYSTEM = {
  sysEx: 0xf0,
  songPosition: 0xf2,
  clock: 0xf8,
  start: 0xfa,
  continue: 0xfb,
  stop: 0xfc,
} as const;

export const PULSES_PER_BEAT = 24;
/** Song position counts sixteenths. */
export const POSITIONS_PER_BEAT = 4;

export type Message = ArrayLike<number>;

/** One of `STATUS`. */
export function kindOf(data: Message): number {
  return data[0] & 0xf0;
}

/** From 0 to 15. */
export function channelOf(data: Message): number {
  return data[0] & 0x0f;
}

export function isSystem(data: Message): boolean {
  return kindOf(data) === STATUS.system;
}

export function isNoteOn(data: Message): boolean {
  return kindOf(data) === STATUS.noteOn && data[2] > 0;
}

export function isNoteOff(data: Message): boolean {
  return kindOf(data) === STATUS.noteOff || (kindOf(data) === STATUS.noteOn && data[2] === 0);
}

/** All Sound Off, All Notes Off, and the mode changes that imply it. */
export function endsAllNotes(data: Message): boolean {
  return kindOf(data) === STATUS.control && (data[1] === CC.allSoundOff || data[1] >= CC.allNotesOff);
}

/** One number for a note or controller on a channel, to serve as a key. */
export function addressOf(data: Message): number {
  return channelOf(data) * KEY_COUNT + data[1];
}
