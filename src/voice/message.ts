// Reading and making MIDI channel messages.
import { CC, KEY_COUNT, STATUS } from './midi';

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

/** How many data bytes follow the status of a channel message. */
export function dataBytesOf(data: Message): 1 | 2 {
  return kindOf(data) === STATUS.program || kindOf(data) === STATUS.pressure ? 1 : 2;
}

export function noteOn(pitch: number, velocity: number, channel = 0): number[] {
  return [STATUS.noteOn | channel, pitch, velocity];
}

export function noteOff(pitch: number, channel = 0): number[] {
  return [STATUS.noteOff | channel, pitch, 0];
}

export function controlChange(controller: number, value: number, channel = 0): number[] {
  return [STATUS.control | channel, controller, value];
}
