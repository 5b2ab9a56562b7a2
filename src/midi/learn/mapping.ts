import type { ParameterId } from '../../patch/parameters';

/** How a controller's messages are read: each stored name, with its label. */
export const MAPPING_MODES = {
  absolute: 'Knob or fader',
  fine: '14-bit pair',
  twosComplement: 'Encoder (1 up, 127 down)',
  offset: 'Encoder (65 up, 63 down)',
  signBit: 'Encoder (1 up, 65 down)',
  signBitReversed: 'Encoder (65 up, 1 down)',
  button: 'Button (each press)',
} as const;

export type MappingMode = keyof typeof MAPPING_MODES;

/** Ties a controller to a parameter. A parameter has at most one. */
export interface Mapping {
  parameter: ParameterId;
  /** From 1 to 16, or 0 for any. */
  channel: number;
  /** For a 14-bit pair, the coarse one. */
  controller: number;
  mode: MappingMode;
  /** Whether a knob or fader waits until it meets the parameter's value. */
  takeover: boolean;
  /** The parts of the parameter's travel, from 0 to 1, at the controller's two ends. */
  from: number;
  to: number;
}

/** Controllers below this have a fine partner, this many numbers higher. */
export const FINE_OFFSET = 32;

/** How many steps an encoder's message stands for, by encoding. */
export const ENCODER_STEPS: Partial<Record<MappingMode, (value: number) => number>> = {
  twosComplement: (value) => (value < 64 ? value : value - 128),
  offset: (value) => value - 64,
  signBit: (value) => (value < 64 ? value : 64 - value),
  signBitReversed: (value) => (value < 64 ? -value : value - 64),
};

/** Whether a mapping takes this controller, on a channel from 1 to 16. */
export function listensTo(mapping: Mapping, channel: number, controller: number): boolean {
  if (mapping.channel !== 0 && mapping.channel !== channel) return false;
  return (
    mapping.controller === controller ||
    (mapping.mode === 'fine' && mapping.controller + FINE_OFFSET === controller)
  );
}
