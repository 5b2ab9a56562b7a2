import { clamp } from '../common/math';
import { DIVISION_BEATS } from '../patch/divisions';
import { replaceNotes, tidy } from './edits';
import type { Piece, PieceNote } from './piece';
import {
  createNote,
  EMPTY_PATTERN,
  EMPTY_SONG,
  fillPatterns,
  MAX_CHAIN,
  MAX_NAME_LENGTH,
  MAX_NOTES,
  MAX_STEPS,
  MAX_TEMPO,
  MIN_LENGTH,
  MIN_TEMPO,
  type Note,
  PATTERN_COUNT,
  type Pattern,
  type Rate,
  type Song,
} from './song';

/** The grids worth trying, coarsest first. Notes that fit none keep their places between sixteenths. */
const GRIDS: readonly Rate[] = ['1/16', '1/8t', '1/16t', '1/32'];
/** A note within this share of a step is on it. */
const ON_GRID = 0.02;

/** Makes a song of a piece's unmuted notes, and says in sentences what did not fit. */
export function importPiece(
  piece: Piece,
  name: string,
  muted: ReadonlySet<number>,
): { song: Song; losses: string[] } {
  const notes = piece.notes.filter(({ channel }) => !muted.has(channel));
  const rate = GRIDS.find((grid) => notes.every((note) => Number.isInteger(stepOf(note, grid)))) ?? GRIDS[0];
  const barSteps = clamp(Math.round(piece.beatsPerBar / DIVISION_BEATS[rate]), 1, MAX_STEPS);
  const sections = cutUp(notes, rate, barSteps * Math.floor(MAX_STEPS / barSteps), barSteps);
  const { patterns, chain } = chainOf(sections);
  const tempo = clamp(Math.round(piece.tempos[0].tempo * 100) / 100, MIN_TEMPO, MAX_TEMPO);
  const song: Song = {
    ...EMPTY_SONG,
    name: name.slice(0, MAX_NAME_LENGTH),
    tempo,
    patterns: fillPatterns(patterns),
    chain,
    chained: chain.length > 1,
  };
  return { song, losses: lossesOf(piece, notes, song) };
}

function stepOf({ startBeat }: PieceNote, rate: Rate): number {
  const step = startBeat / DIVISION_BEATS[rate];
  return Math.abs(step - Math.round(step)) < ON_GRID ? Math.round(step) : tidy(step);
}

/** Patterns of `steps` each, the last cut down to whole bars. */
function cutUp(notes: readonly PieceNote[], rate: Rate, steps: number, barSteps: number): Pattern[] {
  const lastStep = notes.reduce((latest, note) => Math.max(latest, stepOf(note, rate)), 0);
  const total = Math.min((Math.floor(lastStep / barSteps) + 1) * barSteps, MAX_CHAIN * steps);
  const sections = Array.from({ length: Math.ceil(total / steps) }, (): Note[] => []);
  for (const note of notes) {
    const step = stepOf(note, rate);
    const length = clamp(tidy((note.endBeat - note.startBeat) / DIVISION_BEATS[rate]), MIN_LENGTH, MAX_STEPS);
    const fields = { length, velocity: note.velocity };
    sections[Math.floor(step / steps)]?.push(createNote(tidy(step % steps), note.pitch, fields));
  }
  return sections.map((section, index) => {
    const blank = { ...EMPTY_PATTERN, rate, steps: Math.min(steps, total - index * steps) };
    return replaceNotes(blank, [], section.slice(0, MAX_NOTES));
  });
}

/** Sections that repeat share a pattern. The chain ends at the first that has none left to take. */
function chainOf(sections: readonly Pattern[]): { patterns: Pattern[]; chain: number[] } {
  const patterns: Pattern[] = [];
  const texts: string[] = [];
  const chain: number[] = [];
  for (const section of sections) {
    const text = JSON.stringify(section);
    if (!texts.includes(text)) {
      if (patterns.length === PATTERN_COUNT) break;
      patterns.push(section);
      texts.push(text);
    }
    chain.push(texts.indexOf(text));
  }
  return { patterns, chain };
}

function lossesOf(piece: Piece, notes: readonly PieceNote[], song: Song): string[] {
  const played = song.chain.map((index) => song.patterns[index]);
  const { rate } = played[0];
  const steps = played.reduce((sum, pattern) => sum + pattern.steps, 0);
  const inRange = notes.filter((note) => stepOf(note, rate) < steps);
  const kept = played.reduce((sum, pattern) => sum + pattern.notes.length, 0);
  const tooLong = inRange.filter((note) => note.endBeat - note.startBeat > MAX_STEPS * DIVISION_BEATS[rate]);
  const bars = Math.round((steps * DIVISION_BEATS[rate]) / piece.beatsPerBar);
  const otherTempos = piece.tempos.filter(({ tempo }) => Math.abs(tempo - song.tempo) > 0.01);
  const losses: [count: number, what: string][] = [
    [notes.length - inRange.length, `Notes after bar ${bars}, for which no pattern was left`],
    [piece.notes.length - notes.length, 'Notes on muted channels'],
    [inRange.length - kept, `Notes that doubled another, or were past a pattern's ${MAX_NOTES}`],
    [tooLong.length, `Notes shortened to ${MAX_STEPS} steps`],
    [otherTempos.length, `Tempos other than the song's ${song.tempo} BPM`],
    [piece.controls.length, 'Pedal, bend and other controller messages'],
  ];
  return losses.filter(([count]) => count > 0).map(([count, what]) => `${what}: ${count}.`);
}
