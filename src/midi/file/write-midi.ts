import { type MidiEvent, writeMidi as writeFile } from 'midi-file';
import { clamp } from '../../common/math';
import { MAX_DATA } from '../../voice/midi';
import type { MidiNote } from './read-midi';

export interface MidiPiece {
  name: string;
  /** Quarter notes a minute. */
  tempo: number;
  /** The length in quarter notes, so that a loop keeps its closing rest. Later notes extend it. */
  beats: number;
  notes: readonly Pick<MidiNote, 'pitch' | 'velocity' | 'channel' | 'startBeat' | 'endBeat'>[];
}

const TICKS_PER_BEAT = 960;
const HEADER = { format: 0, numTracks: 1, ticksPerBeat: TICKS_PER_BEAT } as const;
/** The header chunk, then the track's id and length. */
const TRACK_LENGTH_AT = 18;
const EVENTS_AT = 22;
const BATCH_EVENTS = 128;
const RELEASE_VELOCITY = 64;

/** A type 0 Standard MIDI File in 4/4. */
export function writeMidi({ name, tempo, beats, notes }: MidiPiece): Uint8Array<ArrayBuffer> {
  const played = noteEvents(notes);
  const lastTick = played.at(-1)?.tick ?? 0;
  return writeTrack([
    // The library writes one byte for each character.
    { deltaTime: 0, type: 'trackName', text: String.fromCharCode(...new TextEncoder().encode(name)) },
    { deltaTime: 0, type: 'timeSignature', numerator: 4, denominator: 4, metronome: 24, thirtyseconds: 8 },
    { deltaTime: 0, type: 'setTempo', microsecondsPerBeat: Math.round(60e6 / tempo) },
    ...played.map(({ tick, ...event }, at) => ({ ...event, deltaTime: tick - (played[at - 1]?.tick ?? 0) })),
    { deltaTime: Math.max(0, ticksOf(beats) - lastTick), type: 'endOfTrack' },
  ]);
}

/** In order, with note-offs first on each tick so that a repeated note is not cut by its forerunner's end. */
function noteEvents(notes: MidiPiece['notes']) {
  const ons = notes.map(({ pitch, channel, velocity, startBeat }) => ({
    type: 'noteOn' as const,
    tick: ticksOf(startBeat),
    channel,
    noteNumber: pitch,
    velocity: clamp(Math.round(velocity), 1, MAX_DATA),
  }));
  const offs = ons.map((on, at) => ({
    ...on,
    type: 'noteOff' as const,
    tick: Math.max(on.tick + 1, ticksOf(notes[at].endBeat)),
    velocity: RELEASE_VELOCITY,
  }));
  return [...offs, ...ons].sort((a, b) => a.tick - b.tick);
}

function ticksOf(beat: number): number {
  return Math.max(0, Math.round(beat * TICKS_PER_BEAT));
}

/**
 * The library copies its whole buffer at most events, so it is given short batches, which are then
 * joined.
 */
function writeTrack(events: readonly MidiEvent[]): Uint8Array<ArrayBuffer> {
  const bytes = writeFile({ header: HEADER, tracks: [[]] });
  for (let at = 0; at < events.length; at += BATCH_EVENTS) {
    const batch = writeFile({ header: HEADER, tracks: [events.slice(at, at + BATCH_EVENTS)] });
    bytes.push(...batch.slice(EVENTS_AT));
  }
  const file = Uint8Array.from(bytes);
  new DataView(file.buffer).setUint32(TRACK_LENGTH_AT, file.length - EVENTS_AT);
  return file;
}
