import { quote } from '../../common/quote';
import { hertzOf, KEY_COUNT, MIDDLE_C } from '../../voice/midi';
import { leadingInteger, ScalaLines } from './scala-lines';

/** Which scale degree each key plays, and the key that anchors the pitch. */
export interface KeyMap {
  /** The pattern repeats after this many keys. With 0, each key is the next degree. */
  size: number;
  firstNote: number;
  lastNote: number;
  /** The key that plays the first entry. */
  middleNote: number;
  referenceNote: number;
  referenceHz: number;
  /** How many degrees each repeat of the pattern rises. */
  formalOctave: number;
  /** Undefined, or left off the end, for a silent key. */
  entries: readonly (number | undefined)[];
}

/** Generators put the middle and reference notes off the keyboard too. */
const NOTE_LIMITS = [-256, 255] as const;

/** Degree 0 on middle C, at its pitch in equal temperament: 261.6256 Hz. */
export const LINEAR_MAP: KeyMap = {
  size: 0,
  firstNote: 0,
  lastNote: KEY_COUNT - 1,
  middleNote: MIDDLE_C,
  referenceNote: MIDDLE_C,
  referenceHz: hertzOf(MIDDLE_C),
  formalOctave: 0,
  entries: [],
};

/** Reads a Scala .kbm file. */
export function readKeyMap(file: Uint8Array | string): KeyMap {
  const lines = new ScalaLines(file, 'keyboard map (.kbm)');
  const size = lines.integer('the size of the map', 0);
  const firstNote = lines.integer('the first note', 0, KEY_COUNT - 1);
  const lastNote = lines.integer('the last note', firstNote);
  const middleNote = lines.integer('the middle note', ...NOTE_LIMITS);
  const referenceNote = lines.integer('the reference note', ...NOTE_LIMITS);
  const referenceLine = lines.number;
  const referenceHz = readFrequency(lines);
  const formalOctave = lines.integer('the degree of the formal octave', 0);
  const entries = readEntries(lines, size);

  const map = { size, firstNote, lastNote, middleNote, referenceNote, referenceHz, formalOctave, entries };
  if (degreeOf(map, referenceNote) === undefined) {
    lines.fail(
      `the reference note, ${referenceNote}, is unmapped, so it cannot set the pitch`,
      referenceLine,
    );
  }
  return map;
}

/** The scale degree that the pattern gives a key, even one outside the first and last notes. */
export function degreeOf(
  { size, middleNote, formalOctave, entries }: KeyMap,
  note: number,
): number | undefined {
  const distance = note - middleNote;
  if (size === 0) return distance;
  const repeats = Math.floor(distance / size);
  const entry = entries[distance - repeats * size];
  return entry === undefined ? undefined : entry + repeats * formalOctave;
}

function readFrequency(lines: ScalaLines): number {
  const line = lines.value('the reference frequency');
  if (/^\d+,\d/.test(line)) lines.fail(`${quote(line)} has a comma; the frequency is written with a dot`);
  const hz = Number.parseFloat(line);
  if (hz > 0 && Number.isFinite(hz)) return hz;
  return lines.fail(`the reference frequency must be a number of Hz above zero, not ${quote(line)}`);
}

function readEntries(lines: ScalaLines, size: number): KeyMap['entries'] {
  const entries: (number | undefined)[] = [];
  while (entries.length < size) {
    const line = lines.optionalValue();
    if (line === undefined) break;
    const degree = /^x/i.test(line) ? undefined : leadingInteger(line);
    if (Number.isNaN(degree)) lines.fail(`an entry must be a scale degree or x, not ${quote(line)}`);
    entries.push(degree);
  }
  return entries;
}
