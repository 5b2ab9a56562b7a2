import { STRAIGHT } from '../arp/swing';
import type { ParameterId } from '../patch/parameters';
import type { ScaleName } from './scales';

export const PATTERN_COUNT = 16;
export const MAX_STEPS = 64;
export const MAX_NOTES = 2048;
export const MAX_CHAIN = 256;
export const MAX_RATCHET = 8;
export const MAX_NAME_LENGTH = 80;
export const MAX_PITCH = 127;
export const MAX_VELOCITY = 127;
/** In steps. */
export const MIN_LENGTH = 1 / 8;
export const MIN_TEMPO = 20;
export const MAX_TEMPO = 300;
export const MAX_SEED = 2 ** 31 - 1;

export const RATES = ['1/4', '1/4t', '1/8', '1/8t', '1/16', '1/16t', '1/32', '1/32t'] as const;
export type Rate = (typeof RATES)[number];

export interface Note {
  /** From 0. It has a fraction only if it was recorded without quantising. */
  readonly step: number;
  readonly pitch: number;
  /** In steps. */
  readonly length: number;
  readonly velocity: number;
  /** How likely it is to sound each time round, from 0 to 1. */
  readonly chance: number;
  /** How many even strikes its length is split into. */
  readonly ratchet: number;
  /** Holds on until the next note, and glides into it in the mono modes. */
  readonly slide: boolean;
}

export type LockValues = Readonly<Partial<Record<ParameterId, number>>>;

export interface StepLocks {
  readonly step: number;
  readonly values: LockValues;
}

/** Notes and locks past the last step are kept but not played, so shortening a pattern loses nothing. */
export interface Pattern {
  readonly steps: number;
  readonly rate: Rate;
  readonly notes: readonly Note[];
  readonly locks: readonly StepLocks[];
}

export interface Song {
  readonly name: string;
  readonly tempo: number;
  readonly swing: number;
  /** Decides every note's chance, so that a song plays and exports the same each time. */
  readonly seed: number;
  /** The scale guide. A root of 0 is C. */
  readonly root: number;
  readonly scale: ScaleName;
  readonly patterns: readonly Pattern[];
  /** Places in `patterns`, in the order played. */
  readonly chain: readonly number[];
  /** Whether playing follows the chain, rather than looping one pattern. */
  readonly chained: boolean;
}

// These defaults are part of the stored format.
export const NOTE_DEFAULTS: Omit<Note, 'step' | 'pitch'> = {
  length: 1,
  velocity: 100,
  chance: 1,
  ratchet: 1,
  slide: false,
};

export const EMPTY_PATTERN: Pattern = { steps: 16, rate: '1/16', notes: [], locks: [] };

export const EMPTY_SONG: Song = {
  name: 'Untitled song',
  tempo: 120,
  swing: STRAIGHT,
  seed: 1,
  root: 0,
  scale: 'chromatic',
  patterns: fillPatterns([]),
  chain: [],
  chained: false,
};

export function createNote(step: number, pitch: number, fields: Partial<Note> = {}): Note {
  return { ...NOTE_DEFAULTS, ...fields, step, pitch };
}

/** The given patterns, followed by empty ones. */
export function fillPatterns(patterns: readonly Pattern[]): Pattern[] {
  return Array.from({ length: PATTERN_COUNT }, (_, index) => patterns[index] ?? EMPTY_PATTERN);
}

export function isEmpty(pattern: Pattern): boolean {
  return pattern.notes.length === 0 && pattern.locks.length === 0;
}

export function playedNotes(pattern: Pattern): Note[] {
  return pattern.notes.filter((note) => note.step < pattern.steps);
}

export function followsChain(song: Song): boolean {
  return song.chained && song.chain.length > 0;
}
