import { type MidiEvent, SOURCE, type TempoEvent } from '../voice/player';
import { applyAction, type Chord, NO_CHORD } from './chord';
import { keyAtStep } from './figure';
import { keyAction } from './key-action';
import type { ArpNote } from './note';
import type { ArpSettings } from './settings';
import { STRAIGHT, swung } from './swing';

/** A tempo event with a `beat` locks the figure to the song's grid, and one without sets it free. */
export type ArpInput = MidiEvent | TempoEvent;

export interface ArpState {
  chord: Chord;
  /** The tempo in force, and one moment with its beat. */
  pulse: Required<TempoEvent>;
  locked: boolean;
  /** The beat of the figure's first step, and the time before which it does not sound. */
  firstBeat: number;
  startTime: number;
}

/** A chord struck this soon after a step of the song still catches that step. */
const GRACE_SECONDS = 0.05;
/** Ranges are shifted by this much, so that rounding cannot put a step in two of them, or in none. */
const EDGE = 1e-7;

export function idleState(tempo: number): ArpState {
  return { chord: NO_CHORD, pulse: { time: 0, beat: 0, tempo }, locked: false, firstBeat: 0, startTime: 0 };
}

export function applyInput(state: ArpState, input: ArpInput, settings: ArpSettings): ArpState {
  if ('tempo' in input) return applyTempo(state, input);
  const action = keyAction(input.data);
  if (!action) return state;
  const chord = applyAction(state.chord, action, input.source ?? SOURCE.api, settings.latch);
  if (action.kind !== 'press' || chord.keys.length > 1) return { ...state, chord };
  const grace = state.chord.keys.length === 0 ? GRACE_SECONDS : 0;
  const onGrid = (beat: number): number => Math.ceil(beat / settings.stepBeats - EDGE) * settings.stepBeats;
  const firstBeat = state.locked ? onGrid(beatAt(state, input.time - grace)) : beatAt(state, input.time);
  return { ...state, chord, firstBeat, startTime: input.time };
}

function applyTempo(state: ArpState, { time, tempo, beat }: TempoEvent): ArpState {
  const locked = beat !== undefined;
  const pulse = { time, tempo, beat: beat ?? beatAt(state, time) };
  const joinsSong = locked && (!state.locked || pulse.beat < state.pulse.beat);
  return { ...state, pulse, locked, firstBeat: joinsSong ? pulse.beat : state.firstBeat };
}

/** The notes that start from `from` up to `until`, given the inputs still to come, in order of time. */
export function planNotes(
  state: ArpState,
  inputs: readonly ArpInput[],
  settings: ArpSettings,
  from: number,
  until: number,
): ArpNote[] {
  const spans: ArpNote[][] = [];
  let [current, reached] = [state, from];
  for (const input of inputs) {
    if (input.time >= until) break;
    spans.push(steadyNotes(current, settings, reached, input.time));
    current = applyInput(current, input, settings);
    reached = Math.max(reached, input.time);
  }
  return [...spans.flat(), ...steadyNotes(current, settings, reached, until)];
}

function steadyNotes(state: ArpState, settings: ArpSettings, from: number, until: number): ArpNote[] {
  if (!settings.on || state.chord.keys.length === 0) return [];
  const { stepBeats, gate } = settings;
  const [origin, swing] = state.locked ? [0, settings.swing] : [state.firstBeat, STRAIGHT];
  const timeOfStep = (step: number): number => timeOf(state, origin + swung(step, swing) * stepBeats);
  const first = Math.ceil((state.firstBeat - origin) / stepBeats - EDGE);
  const near = Math.floor((beatAt(state, from - GRACE_SECONDS) - origin) / stepBeats) - 1;
  const notes: ArpNote[] = [];
  for (let step = Math.max(first, near); ; step++) {
    const time = Math.max(timeOfStep(step), state.startTime);
    if (time >= until - EDGE) return notes;
    const length = gate * (timeOfStep(step + 1) - time);
    if (time < from - EDGE || length <= 0) continue;
    const { channel, pitch, velocity } = keyAtStep(state.chord.keys, step - first, settings);
    notes.push({ time, end: time + length, channel, pitch, velocity });
  }
}

function beatAt({ pulse }: ArpState, time: number): number {
  return pulse.beat + ((time - pulse.time) * pulse.tempo) / 60;
}

function timeOf({ pulse }: ArpState, beat: number): number {
  return pulse.time + ((beat - pulse.beat) * 60) / pulse.tempo;
}
