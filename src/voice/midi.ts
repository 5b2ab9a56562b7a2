// The numbers of the MIDI 1.0 specification that the engine acts on.

export const CHANNEL_COUNT = 16;
export const KEY_COUNT = 128;
export const MAX_DATA = 127;
export const MIDDLE_C = 60;

/** The high four bits of a status byte. */
export const STATUS = {
  noteOff: 0x80,
  noteOn: 0x90,
  keyPressure: 0xa0,
  control: 0xb0,
  program: 0xc0,
  pressure: 0xd0,
  bend: 0xe0,
  system: 0xf0,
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
  nrpnFine: 98,
  nrpn: 99,
  rpnFine: 100,
  rpn: 101,
  allSoundOff: 120,
  resetControllers: 121,
  /** The four mode messages after it also mean this. */
  allNotesOff: 123,
} as const;

export const PEDALS: readonly number[] = [CC.sustain, CC.sostenuto, CC.soft];
/** The controllers that choose what data entry sets. */
export const PARAMETER_SELECTORS: readonly number[] = [CC.rpn, CC.rpnFine, CC.nrpn, CC.nrpnFine];

/** The middle of a controller's travel, and the value from which a pedal is down. */
export const DATA_CENTRE = 64;

/** A frequency in semitones, where 69 is 440 Hz. */
export function pitchOf(hz: number): number {
  return 69 + 12 * Math.log2(hz / 440);
}

export function hertzOf(pitch: number): number {
  return 440 * 2 ** ((pitch - 69) / 12);
}
