import { swingAt, swung, unswung } from '../arp/swing';
import { DIVISION_BEATS } from '../patch/divisions';
import type { Pattern } from './song';

/**
 * Positions in a song are whole ticks, so nothing drifts. Every rate is a whole number of them, and
 * they are also the ticks of an exported MIDI file, so it holds exactly what is played.
 */
export const TICKS_PER_BEAT = 960;
export const BEATS_PER_BAR = 4;
/** One pulse of MIDI clock. Every rate is a whole number of these too. */
export const PULSE_TICKS = TICKS_PER_BEAT / 24;

export function stepTicks(pattern: Pattern): number {
  return Math.round(DIVISION_BEATS[pattern.rate] * TICKS_PER_BEAT);
}

export function patternTicks(pattern: Pattern): number {
  return pattern.steps * stepTicks(pattern);
}

/** When a position, in steps, sounds: in ticks from the pattern's start. It may lie past the end. */
export function tickOfStep(pattern: Pattern, swing: number, position: number): number {
  const within = position % pattern.steps;
  const moved = isPaired(pattern, within) ? swung(within, swingAt(pattern.rate, swing)) : within;
  return Math.round((position - within + moved) * stepTicks(pattern));
}

/** The position, in steps, that sounds `ticks` after the pattern's start. */
export function stepOfTick(pattern: Pattern, swing: number, ticks: number): number {
  const position = ticks / stepTicks(pattern);
  return isPaired(pattern, position) ? unswung(position, swingAt(pattern.rate, swing)) : position;
}

/** The last step of an odd-length pattern has no partner to swing against. */
function isPaired(pattern: Pattern, position: number): boolean {
  return position < pattern.steps - (pattern.steps % 2);
}
