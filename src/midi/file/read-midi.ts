import { checkSize, MEGABYTE } from '../../common/text-file';
import { readChunks } from './chunks';
import { Score, type TickNote } from './score';
import { DEFAULT_SECONDS_PER_BEAT, type MidiTempo, type Moment, TempoMap } from './tempo-map';

export const MAX_MIDI_BYTES = 32 * MEGABYTE;

export interface MidiNote {
  pitch: number;
  /** From 1 to 127. */
  velocity: number;
  /** From 0 to 15, as in the bytes: General MIDI's drums are on 9. */
  channel: number;
  /** From 0. */
  track: number;
  /** Seconds. */
  start: number;
  /** When the key comes up, in seconds. A pedal may hold the note for longer. */
  end: number;
  /** Quarter notes. */
  startBeat: number;
  endBeat: number;
}

/** A controller, pitch bend or pressure message. */
export interface MidiControl extends Moment {
  data: number[];
}

/** Each list is in order of time. */
export interface MidiFile {
  /** The name of the first track, or empty. */
  name: string;
  notes: MidiNote[];
  controls: MidiControl[];
  /** The first is at time 0. */
  tempos: MidiTempo[];
  /** Seconds to the end of the last track. */
  duration: number;
  /** The same in quarter notes. */
  beats: number;
  /** Quarter notes in a bar, by the first time signature. */
  beatsPerBar: number;
}

/** Reads a Standard MIDI File of type 0, 1 or 2. Throws an Error that names the cause if it cannot. */
export function readMidi(file: Uint8Array): MidiFile {
  if (!ArrayBuffer.isView(file)) throw new Error('The MIDI file must be given as a Uint8Array.');
  checkSize(file.length, MAX_MIDI_BYTES, 'MIDI file');
  const { sequential, division, tracks } = readChunks(file);

  const score = new Score();
  for (const [track, bytes] of tracks.entries()) {
    const firstTick = sequential ? score.endTick : 0;
    // Each track of a type 2 file is a piece of its own, and so begins at the default tempo.
    if (sequential) score.tempos.push({ tick: firstTick, secondsPerBeat: DEFAULT_SECONDS_PER_BEAT });
    score.addTrack(bytes, track, firstTick);
  }

  const map = new TempoMap(division, score.tempos);
  const end = map.at(score.endTick);
  return {
    name: score.name,
    notes: score.notes.sort((a, b) => a.startTick - b.startTick).map((note) => placeNote(note, map)),
    controls: score.controls
      .sort((a, b) => a.tick - b.tick)
      .map(({ tick, data }) => ({ data, ...map.at(tick) })),
    tempos: map.tempos,
    duration: end.time,
    beats: end.beat,
    beatsPerBar: score.beatsPerBar ?? 4,
  };
}

function placeNote(
  { pitch, velocity, channel, track, startTick, endTick }: TickNote,
  map: TempoMap,
): MidiNote {
  const { time: start, beat: startBeat } = map.at(startTick);
  const { time: end, beat: endBeat } = map.at(endTick);
  return { pitch, velocity, channel, track, start, end, startBeat, endBeat };
}
