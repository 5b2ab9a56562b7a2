import type { Preset } from '../patch/preset';
import { EMPTY_PATTERN, isEmpty, NOTE_DEFAULTS, type Note, type Pattern, type Song } from './song';

export const SONG_FORMAT = 'crease-song';
export const SONG_VERSION = 1;
export const SONG_EXTENSION = '.crease-song.json';

/** What a song file holds. */
export interface SongWithSound {
  song: Song;
  sound: Preset;
}

/** A song in its stored form, less the notes' defaults and the untouched patterns at the end. */
export function storedSong({ song, sound }: SongWithSound): Record<string, unknown> {
  const { patterns, ...settings } = song;
  const kept = patterns.slice(0, patterns.findLastIndex((pattern) => !isUntouched(pattern)) + 1);
  return {
    format: SONG_FORMAT,
    version: SONG_VERSION,
    ...settings,
    patterns: kept.map((pattern) => ({ ...pattern, notes: pattern.notes.map(withoutDefaults) })),
    sound,
  };
}

/** The text of a song file, with one note, or one step's locks, to a line. */
export function writeSong(contents: SongWithSound): string {
  const text = JSON.stringify(storedSong(contents), undefined, 2);
  // JSON escapes line breaks in strings, so this cannot match inside a name.
  return `${text.replace(/\{\n\s+"step": [^{}]*(\{[^{}]*\}\s*)?\}/g, (item) => item.replace(/\n\s*/g, ' '))}\n`;
}

function isUntouched(pattern: Pattern): boolean {
  return isEmpty(pattern) && pattern.steps === EMPTY_PATTERN.steps && pattern.rate === EMPTY_PATTERN.rate;
}

function withoutDefaults({ step, pitch, ...rest }: Note): Partial<Note> {
  const defaults: Record<string, unknown> = NOTE_DEFAULTS;
  return {
    step,
    pitch,
    ...Object.fromEntries(Object.entries(rest).filter(([key, value]) => value !== defaults[key])),
  };
}
