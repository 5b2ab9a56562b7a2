// Songs to test with, and a clock that runs only when told to.
import { keyAction } from '../../src/arp/key-action';
import { nextTurn } from '../../src/sequencer/passes';
import { Playback } from '../../src/sequencer/playback';
import { createNote, EMPTY_PATTERN, EMPTY_SONG, fillPatterns } from '../../src/sequencer/song';

/** Each note is `[step, pitch, fields?]`. */
export const patternOf = (notes, fields = {}) => ({
  ...EMPTY_PATTERN,
  ...fields,
  notes: notes.map(([step, pitch, rest]) => createNote(step, pitch, rest)),
});

export const songOf = (patterns, fields = {}) => ({
  ...EMPTY_SONG,
  ...fields,
  patterns: fillPatterns(patterns),
});

/** A different pitch on each step, rising from 48. */
export const ladder = (fields = {}) =>
  patternOf(
    Array.from({ length: fields.steps ?? 16 }, (_, step) => [step, 48 + step]),
    fields,
  );

export const pressesIn = (events) =>
  events.flatMap(({ time, data }) => {
    const action = data && keyAction(data);
    return action?.kind === 'press' ? [{ time, pitch: action.pitch, velocity: action.velocity }] : [];
  });

/** The pitches left down after the events, as the engine orders them. Throws if one goes down twice. */
export function keysLeftDown(events) {
  const down = new Set();
  for (const { data, time } of events.toSorted((a, b) => a.time - b.time)) {
    const action = data && keyAction(data);
    if (action?.kind === 'lift') down.delete(action.pitch);
    if (action?.kind !== 'press') continue;
    if (down.has(action.pitch)) throw new Error(`Key ${action.pitch} went down twice, at ${time}.`);
    down.add(action.pitch);
  }
  return [...down];
}

export class SimulatedClock {
  time = 0;
  changes = [];

  now() {
    return this.time;
  }

  start(time, tempo) {
    this.changes = [{ time, tempo, beat: 0 }];
  }

  stop() {}

  setTempo(tempo, time) {
    this.changes.push({ time, tempo, beat: this.beatAt(time) });
  }

  beatAt(time) {
    const from = this.changes.findLast((change) => change.time <= time) ?? this.changes[0];
    return from.beat + ((time - from.time) * from.tempo) / 60;
  }

  timeOf(beat) {
    const from = this.changes.findLast((change) => change.beat <= beat) ?? this.changes[0];
    return from.time + ((beat - from.beat) * 60) / from.tempo;
  }
}

/** A running song. Change `run.song` or `run.chosen` as it goes; each event keeps when it was handed over. */
export function runSong(song, start = {}) {
  const clock = new SimulatedClock();
  const run = { song, chosen: 0, clock, events: [], pulses: [], tempos: [] };
  const stage = {
    play: (events) => run.events.push(...events.map((event) => ({ ...event, sentAt: clock.time }))),
    tempo: (event) => run.tempos.push(event),
    pulse: (time, tick) => run.pulses.push({ time, tick }),
  };
  const order = (previous) => nextTurn(run.song, run.chosen, previous);
  const from = { time: 0.05, beat: 0, tempo: song.tempo, ...start };
  const playback = new Playback(clock, stage, () => run.song, order, from);
  playback.pump();
  /** Pumps until `time`, with `gap()` seconds between pumps. */
  const until = (time, gap = () => 0.05) => {
    while (clock.time < time) {
      clock.time = Math.min(time, clock.time + gap());
      playback.pump();
    }
  };
  return Object.assign(run, { playback, order, until });
}
