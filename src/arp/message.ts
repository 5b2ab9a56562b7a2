const NOTE_OFF = 0x80;
const NOTE_ON = 0x90;
const CONTROL_CHANGE = 0xb0;
export const SUSTAIN = 64;
const SOSTENUTO = 66;
const PEDAL_DOWN = 64;
const ALL_SOUND_OFF = 120;
export const RESET_CONTROLLERS = 121;
const ALL_NOTES_OFF = 123;

/** What a MIDI message does to the keys that are held. */
export type KeyAction =
  | { kind: 'press'; channel: number; pitch: number; velocity: number }
  | { kind: 'lift'; channel: number; pitch: number }
  | { kind: 'pedal'; channel: number; down: boolean }
  | { kind: 'clear'; channel: number };

export function keyAction(data: ArrayLike<number>): KeyAction | undefined {
  const [status, channel, number, value] = [data[0] & 0xf0, data[0] & 0x0f, data[1], data[2]];
  if (status === NOTE_ON && value > 0) return { kind: 'press', channel, pitch: number, velocity: value };
  if (status === NOTE_ON || status === NOTE_OFF) return { kind: 'lift', channel, pitch: number };
  if (status !== CONTROL_CHANGE) return undefined;
  if (number === SUSTAIN) return { kind: 'pedal', channel, down: value >= PEDAL_DOWN };
  if (number === RESET_CONTROLLERS) return { kind: 'pedal', channel, down: false };
  return number === ALL_SOUND_OFF || number >= ALL_NOTES_OFF ? { kind: 'clear', channel } : undefined;
}

export function isPress(data: ArrayLike<number>): boolean {
  return keyAction(data)?.kind === 'press';
}

/** Bend, pressure, the wheel and the like, as against keys and the pedals that hold them. */
export function isExpression(data: ArrayLike<number>): boolean {
  const status = data[0] & 0xf0;
  if (status === CONTROL_CHANGE) return data[1] !== SUSTAIN && data[1] !== SOSTENUTO;
  return status !== NOTE_ON && status !== NOTE_OFF;
}

export function noteOn(pitch: number, velocity: number, channel = 0): number[] {
  return [NOTE_ON | channel, pitch, velocity];
}

export function noteOff(pitch: number, channel = 0): number[] {
  return [NOTE_OFF | channel, pitch, 0];
}

export function controlChange(controller: number, value: number, channel = 0): number[] {
  return [CONTROL_CHANGE | channel, controller, value];
}
