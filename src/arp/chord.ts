import type { KeyAction } from './key-action';

export interface Key {
  source: number;
  channel: number;
  pitch: number;
  velocity: number;
  /** False once it is kept only by the pedal or the latch. */
  down: boolean;
}

/** The keys that the figure is made from, in the order played, and the sources whose pedal is down. */
export interface Chord {
  keys: readonly Key[];
  pedals: readonly number[];
}

export const NO_CHORD: Chord = { keys: [], pedals: [] };

export function applyAction(chord: Chord, action: KeyAction, source: number, latch: boolean): Chord {
  const onChannel = (key: Key): boolean => key.source === source && key.channel === action.channel;
  if (action.kind === 'clear') return { ...chord, keys: chord.keys.filter((key) => !onChannel(key)) };
  if (action.kind === 'pedal') {
    const others = chord.pedals.filter((held) => held !== source);
    return dropLifted({ ...chord, pedals: action.down ? [...others, source] : others }, latch);
  }
  const struck = (key: Key): boolean => onChannel(key) && key.pitch === action.pitch;
  if (action.kind === 'lift') {
    const keys = chord.keys.map((key) => (struck(key) ? { ...key, down: false } : key));
    return dropLifted({ ...chord, keys }, latch);
  }
  // The first key after all were up starts a new chord, in place of a latched one.
  const kept = chord.keys.some((key) => key.down) ? chord : dropLifted(chord, false);
  const { channel, pitch, velocity } = action;
  const others = kept.keys.filter((key) => !struck(key));
  return { ...chord, keys: [...others, { source, channel, pitch, velocity, down: true }] };
}

/** Lifts a source's keys and pedal, as when its port is unplugged. */
export function liftSource(chord: Chord, source: number, latch: boolean): Chord {
  const keys = chord.keys.map((key) => (key.source === source ? { ...key, down: false } : key));
  return dropLifted({ keys, pedals: chord.pedals.filter((held) => held !== source) }, latch);
}

export function dropLifted(chord: Chord, latch: boolean): Chord {
  if (latch) return chord;
  return { ...chord, keys: chord.keys.filter((key) => key.down || chord.pedals.includes(key.source)) };
}
