import { noteOff, noteOn } from '../voice/message';
import { type MidiEvent, SOURCE } from '../voice/player';

export interface ArpNote {
  time: number;
  end: number;
  channel: number;
  pitch: number;
  velocity: number;
}

export function startOf({ time, pitch, velocity, channel }: ArpNote): MidiEvent {
  return { time, data: noteOn(pitch, velocity, channel), source: SOURCE.arpeggiator };
}

/** The note-off, brought forward to `latest` if the next note starts before the gate has closed. */
export function endOf({ end, pitch, channel }: ArpNote, latest: number): MidiEvent {
  return { time: Math.min(end, latest), data: noteOff(pitch, channel), source: SOURCE.arpeggiator };
}
