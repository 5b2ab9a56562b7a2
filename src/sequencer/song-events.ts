import { keyAction } from '../arp/key-action';
import type { PlayEvent } from '../voice/player';
import { type Cue, timed } from './cues';
import { orderOf, patternsIn, type Scope } from './passes';
import type { Song } from './song';
import { SongReader } from './song-reader';
import { BEATS_PER_BAR, patternTicks, TICKS_PER_BEAT } from './timing';

/** Events in seconds, with the tempo that synced LFOs and delays start at. */
export interface Performance {
  events: PlayEvent[];
  tempo: number;
  /** Until the last step, or the last key, has ended. */
  seconds: number;
}

export interface BeatNote {
  pitch: number;
  velocity: number;
  channel: number;
  startBeat: number;
  endBeat: number;
}

/** A song as the engine plays it. */
export function songEvents(song: Song, scope: Scope): Performance {
  const { cues, ticks } = songCues(song, scope);
  const timeOf = (tick: number): number => secondsOf(song, tick);
  // The locks at the end stay on through the tail, where taking them off would be heard.
  const played = cues.filter((cue) => !('lock' in cue && cue.tick >= ticks));
  return {
    events: [{ time: 0, tempo: song.tempo, beat: 0 }, ...played.map((cue) => timed(cue, timeOf))],
    tempo: song.tempo,
    seconds: timeOf(Math.max(ticks, cues.at(-1)?.tick ?? 0)),
  };
}

/** How long the steps last, without any note that hangs over the end. */
export function songSeconds(song: Song, scope: Scope): number {
  const ticks = patternsIn(song, scope).reduce((sum, index) => sum + patternTicks(song.patterns[index]), 0);
  return secondsOf(song, ticks);
}

function secondsOf({ tempo }: Song, ticks: number): number {
  return (60 * ticks) / (TICKS_PER_BEAT * tempo);
}

/** The same notes, as a MIDI file holds them. */
export function songNotes(song: Song, scope: Scope): { notes: BeatNote[]; beats: number } {
  const { cues, ticks } = songCues(song, scope);
  const notes: BeatNote[] = [];
  const open = new Map<number, BeatNote>();
  for (const cue of cues) {
    const action = 'data' in cue ? keyAction(cue.data) : undefined;
    const beat = cue.tick / TICKS_PER_BEAT;
    if (action?.kind === 'press') {
      const { pitch, velocity, channel } = action;
      const note = { pitch, velocity, channel, startBeat: beat, endBeat: beat };
      notes.push(note);
      open.set(pitch, note);
    } else if (action?.kind === 'lift') (open.get(action.pitch) as BeatNote).endBeat = beat;
  }
  return { notes, beats: ticks / TICKS_PER_BEAT };
}

function songCues(song: Song, scope: Scope): { cues: Cue[]; ticks: number } {
  const reader = new SongReader(orderOf(song, scope));
  const bars: Cue[][] = [];
  while (reader.endTick === undefined) {
    bars.push(reader.read(song, (bars.length + 1) * BEATS_PER_BAR * TICKS_PER_BEAT));
  }
  return { cues: [...bars.flat(), ...reader.read(song, Number.POSITIVE_INFINITY)], ticks: reader.endTick };
}
