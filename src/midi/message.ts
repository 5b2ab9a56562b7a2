/** The high half of a channel message's status byte, or the whole of a system message's. */
export const STATUS = {
  noteOff: 0x80,
  noteOn: 0x90,
  keyPressure: 0xa0,
  control: 0xb0,
  program: 0xc0,
  pressure: 0xd0,
  bend: 0xe0,
  sysEx: 0xf0,
  songPosition: 0xf2,
  clock: 0xf8,
  start: 0xfa,
  continue: 0xfb,
  stop: 0xfc,
} as const;

export const CC = {
  wheel: 1,
  dataEntry: 6,
  volume: 7,
  pan: 10,
  expression: 11,
  dataEntryFine: 38,
  sustain: 64,
  sostenuto: 66,
  soft: 67,
  timbre: 74,
  dataIncrement: 96,
  dataDecrement: 97,
  nrpnFine: 98,
  nrpn: 99,
  rpnFine: 100,
  rpn: 101,
  /** This and all above it are channel mode messages. */
  allSoundOff: 120,
  resetControllers: 121,
  allNotesOff: 123,
} as const;

export const CHANNELS = 16;
export const NOTES = 128;
export const MAX_VALUE = 127;

export const PULSES_PER_BEAT = 24;
/** Song position counts sixteenths. */
export const POSITIONS_PER_BEAT = 4;

export type Message = ArrayLike<number>;

/** One of `STATUS`, for the messages that Crease knows. */
export function kindOf(data: Message): number {
  return isSystem(data) ? data[0] : data[0] & 0xf0;
}

/** From 0 to 15. */
export function channelOf(data: Message): number {
  return data[0] & 0x0f;
}

export function isSystem(data: Message): boolean {
  return data[0] >= STATUS.sysEx;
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
  return channelOf(data) * NOTES + data[1];
}
