import { seededRandom } from '../common/random';
import type { Pass } from './passes';
import { type Note, type Pattern, playedNotes, type Song } from './song';
import { tickOfStep } from './timing';

/** One press of a key. A ratcheted note makes several. */
export interface Strike {
  tick: number;
  endTick: number;
  pitch: number;
  velocity: number;
  slides: boolean;
}

/** The share of its slot that each strike of a ratchet lasts, so that sustained sounds still stutter. */
const RATCHET_GATE = 0.6;
/** A sliding note overlaps the next by this much, which is also how a DAW's instruments know to glide. */
const SLIDE_OVERLAP_TICKS = 8;
const HASH_PRIME = 0x01000193;

/** How a note is played on one pass: not at all, if its chance fails. */
export function strikesOf(song: Song, pass: Pass, note: Note): Strike[] {
  if (roll(song.seed, pass.count, note) >= note.chance) return [];
  const pattern = song.patterns[pass.pattern];
  const tickAt = (position: number): number => pass.startTick + tickOfStep(pattern, song.swing, position);
  const slot = note.length / note.ratchet;
  const gate = note.ratchet > 1 ? RATCHET_GATE : 1;
  return Array.from({ length: note.ratchet }, (_, index) => {
    const tick = tickAt(note.step + index * slot);
    const written = Math.max(tick + 1, tickAt(note.step + (index + gate) * slot));
    const slides = note.slide && index === note.ratchet - 1;
    const endTick = slides
      ? Math.max(written, tickAt(nextStart(pattern, note)) + SLIDE_OVERLAP_TICKS)
      : written;
    return { tick, endTick, pitch: note.pitch, velocity: note.velocity, slides };
  });
}

/** From 0 up to 1. It depends on nothing but the note's own place, so editing one note never re-rolls another. */
function roll(seed: number, pass: number, { step, pitch }: Note): number {
  const mix = (hash: number, part: number): number => Math.imul(hash ^ part, HASH_PRIME) ^ (hash >>> 15);
  return seededRandom([seed, pass, Math.floor(step), pitch].reduce(mix, HASH_PRIME))();
}

/** The step of the next note, going round the end of the pattern if need be. */
function nextStart(pattern: Pattern, from: Note): number {
  return Math.min(
    ...playedNotes(pattern).map(({ step }) => (step > from.step ? step : step + pattern.steps)),
  );
}
