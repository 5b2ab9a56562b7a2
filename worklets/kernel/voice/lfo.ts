import { Lfo1Shape, P } from '../generated/table';
import { sinPi, zigzag } from '../math/functions';
import { branch, randomPath, randomStep } from '../math/random';
import {
  add,
  below,
  choose,
  div,
  firstLane,
  greater,
  lesser,
  mix,
  mul,
  mulAdd,
  negate,
  one,
  roundDown,
  scale,
  splat,
  sub,
  zero,
} from '../math/vector';
import { Clock } from './clock';
import { isOn, knob, setting } from './patch';

/** The time constant that rounds off jumps, so that a square on the level does not click. */
const SLEW_SECONDS: f32 = 0.0015;

/** Every LFO has the parameters of the first, in the same order. */
const PARAMETERS_PER_LFO = P.lfo2Shape - P.lfo1Shape;

export const LFO_COUNT = 3;

/** From −1 to 1. */
export class Lfo {
  private phase: v128 = zero();
  /** Whole cycles so far, which picks the random shapes' values. */
  private cycles: v128 = zero();
  private seed: v128;
  private slewed: v128 = zero();

  constructor(private index: i32) {
    this.seed = branch(zero(), index);
  }

  /** Starts the `fresh` lanes from the top, or, if the LFO is not retriggered, in step with `freeRunning`. */
  start(fresh: v128, seed: v128, freeRunning: Lfo): void {
    const restarts = isOn(this.own(P.lfo1Retrigger));
    this.phase = choose(fresh, restarts ? zero() : freeRunning.phase, this.phase);
    this.cycles = choose(fresh, restarts ? zero() : freeRunning.cycles, this.cycles);
    this.seed = choose(fresh, restarts ? branch(seed, this.index) : freeRunning.seed, this.seed);
    this.slewed = choose(fresh, this.shape(), this.slewed);
  }

  /** The present value, faded in by the note's `age` in seconds. */
  valueAt(age: v128): v128 {
    return mul(this.slewed, lesser(div(age, greater(knob(this.own(P.lfo1Fade)), splat(1e-9))), one()));
  }

  /** For display. */
  get elapsedCycles(): v128 {
    return add(this.cycles, this.phase);
  }

  /** Moves on by one block. `isShared` marks the free-running LFO itself. */
  advance(isShared: bool): void {
    const beats = knob(this.own(P.lfo1Division));
    if (!isOn(this.own(P.lfo1Sync))) this.run(knob(this.own(P.lfo1Rate)));
    else if (isShared || !isOn(this.own(P.lfo1Retrigger))) this.place(Clock.beat / firstLane(beats));
    else this.run(div(splat(<f32>Clock.beatsPerSecond), beats));
    this.slewed = mix(this.slewed, this.shape(), splat(Clock.seconds / (Clock.seconds + SLEW_SECONDS)));
  }

  private own(firstLfos: P): P {
    return firstLfos + this.index * PARAMETERS_PER_LFO;
  }

  private run(hertz: v128): void {
    const phase = mulAdd(hertz, splat(Clock.seconds), this.phase);
    this.cycles = add(this.cycles, roundDown(phase));
    this.phase = sub(phase, roundDown(phase));
  }

  private place(cycles: f64): void {
    this.cycles = splat(<f32>floor(cycles));
    this.phase = splat(<f32>(cycles - floor(cycles)));
  }

  private shape(): v128 {
    const halfCycles = scale(this.phase, 2);
    switch (setting(this.own(P.lfo1Shape))) {
      case Lfo1Shape.triangle:
        return scale(zigzag(halfCycles), 2);
      case Lfo1Shape.sawUp:
        return sub(halfCycles, one());
      case Lfo1Shape.sawDown:
        return sub(one(), halfCycles);
      case Lfo1Shape.square:
        return choose(below(halfCycles, one()), one(), negate(one()));
      case Lfo1Shape.sampleHold:
        return randomStep(this.seed, this.cycles);
      case Lfo1Shape.smoothRandom:
        return randomPath(this.seed, this.cycles, this.phase);
      default:
        return sinPi(halfCycles);
    }
  }
}

export function createLfos(): StaticArray<Lfo> {
  const lfos = new StaticArray<Lfo>(LFO_COUNT);
  for (let index = 0; index < LFO_COUNT; index++) lfos[index] = new Lfo(index);
  return lfos;
}
