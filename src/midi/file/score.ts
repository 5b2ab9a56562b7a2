import { decodeText } from '../../common/text-file';
import { addressOf, channelOf, isNoteOff, isNoteOn, kindOf } from '../../voice/message';
import { STATUS } from '../../voice/midi';
import { META, readTrack } from './track';

export interface TickNote {
  pitch: number;
  velocity: number;
  channel: number;
  track: number;
  startTick: number;
  endTick: number;
}

export interface TickTempo {
  tick: number;
  secondsPerBeat: number;
}

/** The notes of one pitch and channel in a track, of which the first `ended` have had their note-off. */
interface Overlap {
  notes: TickNote[];
  ended: number;
}

const MAX_NAME_BYTES = 256;
const TEMPO_BYTES = 3;

/** Gathers what a file's tracks hold, in ticks, and pairs each note-on with its note-off. */
export class Score {
  name = '';
  beatsPerBar: number | undefined;
  endTick = 0;
  readonly notes: TickNote[] = [];
  readonly controls: { tick: number; data: number[] }[] = [];
  readonly tempos: TickTempo[] = [];

  addTrack(bytes: Uint8Array, track: number, firstTick: number): void {
    const overlaps = new Map<number, Overlap>();
    const ticks = readTrack(bytes, track + 1, {
      message: (tick, data) => this.addMessage(firstTick + tick, data, track, overlaps),
      meta: (tick, type, body) => this.addMeta(firstTick + tick, type, body, track),
    });
    for (const { notes, ended } of overlaps.values()) {
      for (const note of notes.slice(ended)) note.endTick = firstTick + ticks;
    }
    this.endTick = Math.max(this.endTick, firstTick + ticks);
  }

  private addMessage(tick: number, data: number[], track: number, overlaps: Map<number, Overlap>): void {
    if (isNoteOn(data)) {
      const [, pitch, velocity] = data;
      const note = { pitch, velocity, channel: channelOf(data), track, startTick: tick, endTick: tick };
      const overlap = overlaps.get(addressOf(data)) ?? { notes: [], ended: 0 };
      overlaps.set(addressOf(data), overlap);
      overlap.notes.push(note);
      this.notes.push(note);
    } else if (isNoteOff(data)) {
      // The oldest note ends first, so a repeat whose note-on comes just before the note-off keeps
      // its length.
      const overlap = overlaps.get(addressOf(data));
      if (overlap && overlap.ended < overlap.notes.length) overlap.notes[overlap.ended++].endTick = tick;
    } else if (kindOf(data) !== STATUS.program) {
      this.controls.push({ tick, data });
    }
  }

  private addMeta(tick: number, type: number, body: Uint8Array, track: number): void {
    if (type === META.tempo && body.length >= TEMPO_BYTES) {
      const microseconds = (body[0] << 16) | (body[1] << 8) | body[2];
      if (microseconds > 0) this.tempos.push({ tick, secondsPerBeat: microseconds / 1e6 });
    } else if (type === META.timeSignature && body.length >= 2 && body[0] > 0) {
      this.beatsPerBar ??= (4 * body[0]) / 2 ** body[1];
    } else if (type === META.trackName && track === 0 && !this.name && body.length <= MAX_NAME_BYTES) {
      this.name = decodeText(body, MAX_NAME_BYTES, 'name').replaceAll('\0', '').trim();
    }
  }
}
