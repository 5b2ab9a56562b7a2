import { clamp } from '../common/math';
import { channelOf, controlChange, noteOff, noteOn } from '../voice/message';
import { CC } from '../voice/midi';
import { type MidiEvent, type PlayEvent, SOURCE } from '../voice/player';
import { MAX_TEMPO, MIN_TEMPO } from './song';
import type { BeatNote, Performance } from './song-events';

export interface PieceNote extends BeatNote {
  /** In seconds. */
  start: number;
  end: number;
}

/** The music in a MIDI file. */
export interface Piece {
  notes: readonly PieceNote[];
  controls: readonly { time: number; data: readonly number[] }[];
  /** The first is at time 0. */
  tempos: readonly { time: number; beat: number; tempo: number }[];
  duration: number;
  beatsPerBar: number;
}

/** General MIDI's channel 10, counted from 0. */
export const DRUM_CHANNEL = 9;
/** Notes written with no length, as drum hits often are, still have to sound. */
const SHORTEST_SECONDS = 0.005;

export function channelsOf(piece: Piece): number[] {
  return [...new Set(piece.notes.map(({ channel }) => channel))].sort((a, b) => a - b);
}

/** A piece as written, with its tempo map, pedals and bends, less the muted channels. */
export function pieceEvents(piece: Piece, muted: ReadonlySet<number>): Performance {
  const notes = separated(piece.notes.filter(({ channel }) => !muted.has(channel)));
  const seconds = notes.reduce((latest, { end }) => Math.max(latest, end), piece.duration);
  const at = (time: number, data: readonly number[]): MidiEvent => ({ time, data, source: SOURCE.file });
  // The notes are timed already. These pace only LFOs, echoes and the arpeggiator, which have their limits.
  const tempos = piece.tempos.map((change) => ({
    ...change,
    tempo: clamp(change.tempo, MIN_TEMPO, MAX_TEMPO),
  }));
  // The sort is stable, so at any one time the keys go up, then the controls move, then the keys go down.
  const events: PlayEvent[] = [
    ...tempos,
    ...notes.map(({ end, pitch, channel }) => at(end, noteOff(pitch, channel))),
    ...piece.controls
      .filter(({ data }) => !muted.has(channelOf(data)))
      .map(({ time, data }) => at(time, data)),
    ...notes.map(({ start, pitch, velocity, channel }) => at(start, noteOn(pitch, velocity, channel))),
    ...channelsOf(piece).map((channel) => at(seconds, controlChange(CC.sustain, 0, channel))),
  ];
  return { events: events.sort((a, b) => a.time - b.time), tempo: tempos[0].tempo, seconds };
}

/** A key cannot go down twice, so a note that overlaps another of its pitch takes over from it. */
function separated(notes: readonly PieceNote[]): PieceNote[] {
  const latest = new Map<string, PieceNote>();
  const copies = notes
    .map((note) => ({ ...note, end: Math.max(note.end, note.start + SHORTEST_SECONDS) }))
    .sort((a, b) => a.start - b.start);
  for (const note of copies) {
    const key = `${note.channel} ${note.pitch}`;
    const before = latest.get(key);
    if (before && before.end > note.start)
      [before.end, note.end] = [note.start, Math.max(before.end, note.end)];
    latest.set(key, note);
  }
  return copies.filter(({ start, end }) => end > start);
}
