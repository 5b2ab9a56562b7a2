import type { ParameterValue } from '../patch/parameter';
import type { ParameterId } from '../patch/parameters';

/** Who sent a message. Each source has its own keys, pedals and controllers on each of 16 channels. */
export const SOURCE = {
  api: 0,
  screen: 1,
  computerKeys: 2,
  sequencer: 3,
  arpeggiator: 4,
  file: 5,
  audition: 6,
  /** MIDI ports take the numbers from here up to `SOURCE_COUNT`. */
  firstPort: 8,
} as const;

export const SOURCE_COUNT = 32;

/** In beats per minute, until a `TempoEvent` says otherwise. */
export const DEFAULT_TEMPO = 120;

/** Something that happens at `time`, in seconds: a MIDI message, a step lock, or a change of tempo. */
export type PlayEvent = MidiEvent | LockEvent | TempoEvent;

export interface MidiEvent {
  time: number;
  data: ArrayLike<number>;
  source?: number;
  /** On a note-on in the mono modes: glide to it without restarting the envelopes, if a key is down. */
  slide?: boolean;
  /** A positive number shared by a note-on and its note-off, which keeps overlapping notes of one key apart. */
  id?: number;
  /** On a note-on: semitones added to the key's pitch. */
  detune?: number;
}

/** Overrides a parameter without changing the patch. No `value` ends the override. */
export interface LockEvent {
  time: number;
  lock: ParameterId;
  value?: ParameterValue;
}

export interface TempoEvent {
  time: number;
  /** Beats per minute. */
  tempo: number;
  /** The song position at `time`, in quarter notes, if synced LFOs should align with it. */
  beat?: number;
}

/** What ports, keyboards and the sequencer need from the sound engine. Times are on the audio clock. */
export interface Player {
  /** Plays one MIDI message now, with no look-ahead. */
  send(data: ArrayLike<number>, source: number): void;
  /** Queues events, each for its own sample. Equal times keep their order, and late events play at once. */
  schedule(events: readonly PlayEvent[]): void;
  /** Drops a source's queued events and lets go of its keys and pedals. For the sequencer, it ends locks too. */
  cancel(source: number): void;
  /** Silences every voice and effect tail, and forgets all keys, pedals and queued events. */
  panic(): void;
}
