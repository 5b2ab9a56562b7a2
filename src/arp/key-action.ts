import { channelOf, endsAllNotes, isNoteOff, isNoteOn, kindOf, type Message } from '../voice/message';
import { CC, DATA_CENTRE, STATUS } from '../voice/midi';

/** What a MIDI message does to the keys that are held. */
export type KeyAction =
  | { kind: 'press'; channel: number; pitch: number; velocity: number }
  | { kind: 'lift'; channel: number; pitch: number }
  | { kind: 'pedal'; channel: number; down: boolean }
  | { kind: 'clear'; channel: number };

export function keyAction(data: Message): KeyAction | undefined {
  const [channel, number, value] = [channelOf(data), data[1], data[2]];
  if (isNoteOn(data)) return { kind: 'press', channel, pitch: number, velocity: value };
  if (isNoteOff(data)) return { kind: 'lift', channel, pitch: number };
  if (kindOf(data) !== STATUS.control) return undefined;
  if (number === CC.sustain) return { kind: 'pedal', channel, down: value >= DATA_CENTRE };
  if (number === CC.resetControllers) return { kind: 'pedal', channel, down: false };
  return endsAllNotes(data) ? { kind: 'clear', channel } : undefined;
}

/** Bend, pressure, the wheel and the like, as against keys and the pedals that hold them. */
export function isExpression(data: Message): boolean {
  if (kindOf(data) === STATUS.control) return data[1] !== CC.sustain && data[1] !== CC.sostenuto;
  return !isNoteOn(data) && !isNoteOff(data);
}
