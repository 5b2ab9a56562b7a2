import type { Category } from '../../patch/preset';
import { noteOff, noteOn } from '../../voice/message';
import type { MidiEvent } from '../../voice/player';

/** Start and length are in sixteenths. */
type Note = readonly [start: number, length: number, key: number, velocity: number];

const SIXTEENTH_SECONDS = 0.125;

function chord(start: number, length: number, keys: readonly number[], velocity: number): Note[] {
  return keys.map((key) => [start, length, key, velocity]);
}

function run(keys: readonly number[], spacing: number, length: number): Note[] {
  return keys.map((key, place) => [place * spacing, length, key, place % 3 === 0 ? 112 : 76]);
}

const KEYS = [...chord(0, 5, [48, 58, 63, 67], 70), ...chord(6, 10, [53, 60, 63, 68, 72], 108)];

// Overlapping notes show a mono sound's glide, and each phrase has soft notes and hard ones.
const PHRASES: Record<Category, readonly Note[]> = {
  bass: [...run([36, 36, 48, 36], 2, 1.4), [8, 2.3, 39, 96], [10, 6, 41, 112]],
  lead: [...run([67, 70, 72], 2, 2.2), [6, 1.5, 75, 112], [8, 8, 72, 100]],
  pad: chord(0, 24, [48, 55, 62, 63, 70], 92),
  keys: KEYS,
  pluck: run([60, 67, 72, 75, 74, 67, 70, 72], 2, 1.5),
  percussion: run([48, 48, 48, 48, 55, 48, 60], 2, 1),
  texture: chord(0, 28, [48, 55, 62], 92),
  effect: [[0, 28, 60, 105]],
  other: KEYS,
};

/** A short phrase that suits sounds of this kind, starting at time 0. */
export function phraseFor(category: Category): MidiEvent[] {
  return PHRASES[category].flatMap(([start, length, key, velocity]) => [
    { time: start * SIXTEENTH_SECONDS, data: noteOn(key, velocity) },
    { time: (start + length) * SIXTEENTH_SECONDS, data: noteOff(key) },
  ]);
}
