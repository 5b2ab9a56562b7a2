import { clamp } from '../../common/math';
import { KEY_COUNT } from '../../voice/midi';

const NAMES = ['C', 'C sharp', 'D', 'D sharp', 'E', 'F', 'F sharp', 'G', 'G sharp', 'A', 'A sharp', 'B'];
/** The middle of each key, in white keys from the left edge of C. Black keys spread apart, as on a piano. */
const CENTRES = [0.5, 0.92, 1.5, 2.08, 2.5, 3.5, 3.88, 4.5, 5, 5.5, 6.12, 6.5];
const BLACK_WIDTH = 0.62;
const WHITES_IN_OCTAVE = 7;
/** MIDI's notes start in this octave, and hold this many white keys. */
const LOWEST_OCTAVE = -1;
const WHITE_NOTES = 75;

/** A key on the screen. `left` and `width` are in white keys. */
export interface Key {
  note: number;
  name: string;
  isBlack: boolean;
  left: number;
  width: number;
}

/** Keys that fill `whiteKeys` places from a C, around the octave and a half that the computer's keys play. */
export function layOutKeys(whiteKeys: number, playedOctave: number): Key[] {
  const octaves = Math.floor(whiteKeys / WHITES_IN_OCTAVE);
  const highestStart = LOWEST_OCTAVE + Math.floor((WHITE_NOTES - whiteKeys) / WHITES_IN_OCTAVE);
  const firstOctave = clamp(playedOctave - Math.floor((octaves - 1) / 2), LOWEST_OCTAVE, highestStart);
  const firstNote = 12 * (firstOctave + 1);
  return Array.from({ length: KEY_COUNT - firstNote }, (_, offset): Key => {
    const [octave, degree] = [Math.floor(offset / 12), offset % 12];
    const isBlack = NAMES[degree].endsWith('sharp');
    const width = isBlack ? BLACK_WIDTH : 1;
    const left = octave * WHITES_IN_OCTAVE + CENTRES[degree] - width / 2;
    return {
      note: firstNote + offset,
      name: `${NAMES[degree]}${firstOctave + octave}`,
      isBlack,
      left,
      width,
    };
  }).filter(({ left, width }) => left + width <= whiteKeys);
}
