import { Curve, FilterModel, FilterShape, FilterStructure, P } from '../generated/table';
import { tidy } from '../math/fields';
import { exp2, log2 } from '../math/functions';
import { Ramp } from '../math/ramp';
import { div, greater, lesser, mul, mulAdd, one, root, scale, splat, square, zero } from '../math/vector';
import { Biquad, Overload } from '../structures/biquad';
import { BiquadCoefficients, designBiquad } from '../structures/biquad-design';
import { SALLEN_KEY_GAIN } from '../structures/sallen-key-fit';
import { Clock, PAPER_RATE } from './clock';
import { knob, setting } from './patch';

/** The paper's filter is at 1 kHz. These are the input levels there that a drive of 0 dB stands for. */
const PAPER_CYCLES: f32 = 1000 / PAPER_RATE;
const RESONANCE_LEVEL: f32 = 0.1;
const FEEDBACK_LEVEL: f32 = 0.04;
/** For `aimOverloads`. The Sallen-Key model keeps the ratio of 1 at which it was fitted. */
const KNEE_RATIO: f32 = 3;

/** Fitted: how quickly each structure loses level as it is driven. */
const RESONANCE_LOSS: f32 = 3;
const FEEDBACK_LOSS: f32 = 16;

const BUTTERWORTH_Q: f32 = Mathf.SQRT1_2;

class BiquadControls extends BiquadCoefficients {
  makeUp: v128 = zero();
}

const target = new BiquadControls();
const statesTarget = new Overload();
const feedbackTarget = new Overload();

function bendsStates(structure: FilterStructure): bool {
  return structure === FilterStructure.resonance || structure === FilterStructure.both;
}

function bendsFeedback(structure: FilterStructure): bool {
  return structure === FilterStructure.feedback || structure === FilterStructure.both;
}

/** Takes back a quarter, in dB, of what a resonant peak adds. */
function resonanceTrim(shape: FilterShape): v128 {
  if (shape !== FilterShape.lowpass && shape !== FilterShape.highpass) return one();
  return root(root(lesser(div(splat(BUTTERWORTH_Q), knob(P.filterResonance)), one())));
}

/** One or two nonlinear biquads, which sound the same at any cutoff, sample rate and quality. */
export class BiquadFilter {
  coefficients: Ramp<BiquadControls> = new Ramp<BiquadControls>();
  states: Ramp<Overload> = new Ramp<Overload>();
  feedback: Ramp<Overload> = new Ramp<Overload>();
  structure: FilterStructure = FilterStructure.linear;
  curve: Curve = Curve.tanh;
  first: Biquad = new Biquad();
  private second: Biquad = new Biquad();
  private isSteep: bool = false;

  prepare(cutoff: v128, drive: v128, fresh: v128): void {
    const isSallenKey = setting(P.filterModel) === FilterModel.sallenKey;
    const shape = isSallenKey ? FilterShape.lowpass : setting(P.filterShape);
    this.structure = isSallenKey ? FilterStructure.resonance : setting(P.filterStructure);
    this.curve = isSallenKey ? Curve.tanh : setting(P.filterCurve);
    this.isSteep = setting(P.filterSlope) === 2;

    // Two sections share the peak and the gain, so the slope switch changes only the slope.
    const cycles = scale(cutoff, 1 / Clock.stageRate);
    const q = this.isSteep ? root(scale(knob(P.filterResonance), BUTTERWORTH_Q)) : knob(P.filterResonance);
    designBiquad(target, shape, cycles, q, scale(knob(P.filterGain), this.isSteep ? 0.5 : 1));
    const resonanceLevel = isSallenKey ? SALLEN_KEY_GAIN : RESONANCE_LEVEL;
    target.makeUp = mul(resonanceTrim(shape), this.driveMakeUp(shape, drive, resonanceLevel));
    this.coefficients.aim(target, Clock.frames, fresh);

    this.aimOverloads(
      scale(cycles, 1 / PAPER_CYCLES),
      drive,
      resonanceLevel,
      isSallenKey ? 1 : KNEE_RATIO,
      fresh,
    );
    tidy(this.first, fresh);
    tidy(this.second, fresh);
  }

  step(): void {
    this.coefficients.step();
    this.states.step();
    this.feedback.step();
  }

  tick(x: v128): v128 {
    const y = this.section(this.first, x);
    return mul(this.isSteep ? this.section(this.second, y) : y, this.coefficients.now.makeUp);
  }

  private section(biquad: Biquad, x: v128): v128 {
    return biquad.tick(
      x,
      this.structure,
      this.curve,
      this.coefficients.now,
      this.states.now,
      this.feedback.now,
    );
  }

  /** A cubic loss leaves the level growing as the cube root of the drive. Only these two shapes lose their passband. */
  private driveMakeUp(shape: FilterShape, drive: v128, resonanceLevel: f32): v128 {
    if (shape !== FilterShape.lowpass && shape !== FilterShape.bandpass) return one();
    let loss: f32 = 0;
    if (bendsStates(this.structure)) loss += RESONANCE_LOSS * resonanceLevel * resonanceLevel;
    if (bendsFeedback(this.structure)) loss += FEEDBACK_LOSS * FEEDBACK_LEVEL * FEEDBACK_LEVEL;
    return exp2(scale(log2(mulAdd(square(drive), splat(loss), one())), 1.0 / 3));
  }

  /**
   * A curve takes away about x³/3 on every sample. That competes with the damping in structure 1, which goes
   * as cutoff over sample rate, and with the stiffness in structure 2, which goes as its square. So the loss
   * has to follow that `ratio`, or its square. Scaling the input does it, but at small ratios uses so little
   * of the curve that all curves sound alike. Below `knee`, the weight takes over from the gain instead.
   */
  private aimOverloads(ratio: v128, drive: v128, resonanceLevel: f32, knee: f32, fresh: v128): void {
    const above = greater(ratio, splat(knee));
    const weight = div(ratio, above);
    if (bendsStates(this.structure)) {
      statesTarget.set(
        this.curve,
        mul(scale(root(above), resonanceLevel), drive),
        weight,
        knob(P.filterBias),
      );
    }
    if (bendsFeedback(this.structure)) {
      feedbackTarget.set(
        this.curve,
        mul(scale(above, FEEDBACK_LEVEL), drive),
        square(weight),
        knob(P.filterBias),
      );
    }
    this.states.aim(statesTarget, Clock.frames, fresh);
    this.feedback.aim(feedbackTarget, Clock.frames, fresh);
  }
}
