import { CC, DATA_CENTRE, STATUS } from '../voice/midi';

/** What a MIDI message does to the keys that are held. */
export type KeyAction =
  | { kind: 'press'; channel: number; pitch: number; velocity: number }
  | { kind: 'lift'; channel: number; pitch: number }
  | { kind: 'pedal'; channel: number; down: boolean }
  | { kind: 'clear'; channel: number };

export function keyAction(data: ArrayLike<number>): KeyAction | undefined {
  const [status, channel, number, value] = [data[0] & 0xf0, data[0] & 0x0f, data[1], data[2]];
  if (status === STATUS.noteOn && value > 0)
    return { kind: 'press', channel, pitch: number, velocity: value };
  if (status === STATUS.noteOn || status === STATUS.noteOff) return { kind: 'lift', channel, pitch: number };
  if (status !== STATUS.control) return undefined;
  if (number === CC.sustain) return { kind: 'pedal', channel, down: value >= DATA_CENTRE };
  if (number === CC.resetControllers) return { kind: 'pedal', channel, down: false };
  return number === CC.allSoundOff || number >= CC.allNotesOff ? { kind: 'clear', channel } : undefined;
}

export function isPress(data: ArrayLike<number>): boolean {
  return keyAction(data)?.kind === 'press';
}

/** Bend, pressure, the wheel and the like, as against keys and the pedals that hold them. */
export function isExpression(data: ArrayLike<number>): boolean {
  const status = data[0] & 0xf0;
  if (status === STATUS.control) return data[1] !== CC.sustain && data[1] !== CC.sostenuto;
  return status !== STATUS.noteOn && status !== STATUS.noteOff;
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
