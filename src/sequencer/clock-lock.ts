import { clamp } from '../common/math';
import type { TempoEvent } from '../voice/player';
import type { Playback } from './playback';
import { TICKS_PER_BEAT } from './timing';

/** A gap under this is taken for jitter and closed slowly. A wider one is real, and is closed quickly. */
const JITTER_SECONDS = 0.008;
const SLOW_SECONDS = 3;
const QUICK_SECONDS = 0.4;
/** Catching up never changes the tempo by more than this factor. */
const MAX_CATCH_UP = 1.5;
const SMALLEST_CHANGE_BPM = 0.03;

/**
 * Keeps a run in step with another device's clock, given the beat that it had reached at one moment.
 * The run plays a little fast or slow until the positions meet, so no step is ever jumped or repeated.
 */
export function steer(playback: Playback, { time, beat, tempo }: Required<TempoEvent>): void {
  playback.pump();
  const { horizon } = playback;
  const ownBeat = playback.tickAt(horizon) / TICKS_PER_BEAT;
  const secondsBehind = horizon - time + ((beat - ownBeat) * 60) / tempo;
  const small = clamp(secondsBehind, -JITTER_SECONDS, JITTER_SECONDS);
  const speed = 1 + small / SLOW_SECONDS + (secondsBehind - small) / QUICK_SECONDS;
  const wanted = tempo * clamp(speed, 1 / MAX_CATCH_UP, MAX_CATCH_UP);
  if (Math.abs(wanted - playback.tempo) >= SMALLEST_CHANGE_BPM) playback.setTempo(wanted);
}
