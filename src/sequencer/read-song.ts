import * as v from 'valibot';
import { MAX_SWING, STRAIGHT } from '../arp/swing';
import { messageOf } from '../common/notices';
import { quote } from '../common/quote';
import { MEGABYTE } from '../common/text-file';
import { isParameterId, valueProblem } from '../patch/parameters';
import { parsePreset } from '../patch/read-preset';
import { number, oneOf, text, whole } from '../patch/schemas';
import { isRecord, parseStored, readJson } from '../patch/stored-format';
import { canLock } from './locks';
import { SCALE_NAMES } from './scales';
import {
  EMPTY_PATTERN,
  EMPTY_SONG,
  fillPatterns,
  type LockValues,
  MAX_CHAIN,
  MAX_NAME_LENGTH,
  MAX_NOTES,
  MAX_PITCH,
  MAX_RATCHET,
  MAX_SEED,
  MAX_STEPS,
  MAX_TEMPO,
  MAX_VELOCITY,
  MIN_LENGTH,
  MIN_TEMPO,
  NOTE_DEFAULTS,
  PATTERN_COUNT,
  RATES,
} from './song';
import { SONG_FORMAT, SONG_VERSION, type SongWithSound } from './song-file';

export const MAX_SONG_BYTES = 32 * MEGABYTE;

/** The length is checked first, so that a huge list is refused without being read. */
function list<Item extends v.GenericSchema>(item: Item, maxLength: number) {
  const fits = (value: unknown): boolean => Array.isArray(value) && value.length <= maxLength;
  return v.optional(v.pipe(v.custom<unknown[]>(fits, `a list of at most ${maxLength}`), v.array(item)), []);
}

const STEP_RANGE = `a number from 0, and under ${MAX_STEPS}`;

const note = v.strictObject(
  {
    step: v.pipe(v.number(STEP_RANGE), v.minValue(0, STEP_RANGE), v.ltValue(MAX_STEPS, STEP_RANGE)),
    pitch: whole(0, MAX_PITCH),
    length: v.optional(number(MIN_LENGTH, MAX_STEPS), NOTE_DEFAULTS.length),
    velocity: v.optional(whole(1, MAX_VELOCITY), NOTE_DEFAULTS.velocity),
    chance: v.optional(number(0, 1), NOTE_DEFAULTS.chance),
    ratchet: v.optional(whole(1, MAX_RATCHET), NOTE_DEFAULTS.ratchet),
    slide: v.optional(v.boolean('true or false'), NOTE_DEFAULTS.slide),
  },
  'an object with a step and a pitch',
);

function lockProblem([id, value]: [string, unknown]): string | undefined {
  if (!isParameterId(id) || !canLock(id)) return `There is no parameter ${quote(id)} that a step can lock.`;
  const problem = typeof value === 'object' ? `"${id}" cannot be ${quote(value)}.` : valueProblem(id, value);
  return problem && `The lock on ${problem}`;
}

const lockValues = v.pipe(
  v.custom<LockValues>(isRecord, 'an object of values by id'),
  v.rawCheck(({ dataset, addIssue }) => {
    const message = dataset.typed && Object.entries(dataset.value).map(lockProblem).find(Boolean);
    if (message) addIssue({ message });
  }),
);

const stepLocks = v.strictObject(
  { step: whole(0, MAX_STEPS - 1), values: lockValues },
  'an object with a step and its values',
);

const pattern = v.strictObject(
  {
    steps: v.optional(whole(1, MAX_STEPS), EMPTY_PATTERN.steps),
    rate: v.optional(oneOf(RATES), EMPTY_PATTERN.rate),
    notes: list(note, MAX_NOTES),
    locks: v.pipe(
      list(stepLocks, MAX_STEPS),
      v.check(
        (locks) => new Set(locks.map(({ step }) => step)).size === locks.length,
        'a list with each step once',
      ),
    ),
  },
  'an object',
);

const schema = v.strictObject({
  format: v.literal(SONG_FORMAT),
  version: v.literal(SONG_VERSION),
  name: v.optional(text(MAX_NAME_LENGTH), EMPTY_SONG.name),
  tempo: v.optional(number(MIN_TEMPO, MAX_TEMPO), EMPTY_SONG.tempo),
  swing: v.optional(number(STRAIGHT, MAX_SWING), EMPTY_SONG.swing),
  seed: v.optional(whole(0, MAX_SEED), EMPTY_SONG.seed),
  root: v.optional(whole(0, 11), EMPTY_SONG.root),
  scale: v.optional(oneOf(SCALE_NAMES), EMPTY_SONG.scale),
  patterns: list(pattern, PATTERN_COUNT),
  chain: list(whole(0, PATTERN_COUNT - 1), MAX_CHAIN),
  chained: v.optional(v.boolean('true or false'), EMPTY_SONG.chained),
  sound: v.unknown(),
});

/** Checks a value that should be a song. Throws an Error that names each problem. */
export function parseSong(data: unknown): SongWithSound {
  const stored = parseStored(data, { format: SONG_FORMAT, version: SONG_VERSION, noun: 'song' }, schema);
  const { format: _format, version: _version, sound, patterns, ...settings } = stored;
  try {
    return { song: { ...settings, patterns: fillPatterns(patterns) }, sound: parsePreset(sound) };
  } catch (error) {
    throw new Error(`The song's "sound" cannot be read. ${messageOf(error)}`, { cause: error });
  }
}

export function readSong(file: Uint8Array | string): SongWithSound {
  return parseSong(readJson(file, MAX_SONG_BYTES, 'song'));
}
