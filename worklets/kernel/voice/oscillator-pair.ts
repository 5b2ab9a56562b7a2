import { Osc1Wave, OscPhase, P } from '../generated/table';
import { branch, randomPath } from '../math/random';
import { add, choose, mul, mulAdd, offset, roundDown, scale, splat, sub, zero } from '../math/vector';
import { Draw, Notes } from './notes';
import { Oscillator } from './oscillator';
import { knob, setting } from './patch';
import { Table } from './wavetables';

const MAX_DRIFT_SEMITONES: f32 = 0.15;
/** Drift heads for a new random pitch this many times a second. */
const DRIFT_RATE: f32 = 0.9;

/** One unison copy of the two main oscillators. */
export class OscillatorPair {
  first: Oscillator = new Oscillator();
  second: Oscillator = new Oscillator();

  /** `detune` is from −1 to 1. */
  prepare(notes: Notes, fresh: v128, identity: i32, detune: f32): void {
    const pitch = mulAdd(knob(P.unisonDetune), splat(detune * 0.01), notes.pitch);
    prepareOne(this.first, 0, notes, fresh, identity, pitch);
    prepareOne(this.second, 1, notes, fresh, identity, pitch);
  }
}

/** Both oscillators have the parameters of the first, in the same order. */
function own(index: i32, firstOscillators: P): P {
  return firstOscillators + index * (P.osc2Wave - P.osc1Wave);
}

function prepareOne(
  oscillator: Oscillator,
  index: i32,
  notes: Notes,
  fresh: v128,
  identity: i32,
  pitch: v128,
): void {
  const draw = Draw.oscillators + 2 * identity + index;
  if (v128.any_true(fresh)) {
    oscillator.phase = choose(fresh, startingPhase(notes, identity, draw), oscillator.phase);
  }

  const steps = offset(knob(own(index, P.osc1Semitone)), 12 * <f32>setting(own(index, P.osc1Octave)));
  let tuned = add(pitch, mulAdd(knob(own(index, P.osc1Fine)), splat(0.01), steps));
  if (v128.any_true(knob(P.oscDrift))) tuned = add(tuned, drift(notes, draw));

  const wave = setting(own(index, P.osc1Wave));
  const table = wave === Osc1Wave.sine ? Table.sine : wave === Osc1Wave.triangle ? Table.triangle : Table.saw;
  oscillator.tune(table, tuned, fresh);
  if (wave === Osc1Wave.pulse) oscillator.shapePulse(knob(own(index, P.osc1Width)), fresh);
}

/** Unison copies that all started together would flange, so even a fixed start scatters them. */
function startingPhase(notes: Notes, identity: i32, draw: i32): v128 {
  if (setting(P.oscPhase) === OscPhase.random) return branch(notes.seed, draw);
  return identity === 0 ? zero() : i32x4.shr_s(branch(zero(), identity), 1);
}

function drift(notes: Notes, draw: i32): v128 {
  const time = scale(notes.age, DRIFT_RATE);
  const wander = randomPath(branch(notes.seed, draw), roundDown(time), sub(time, roundDown(time)));
  return mul(scale(wander, MAX_DRIFT_SEMITONES), knob(P.oscDrift));
}
