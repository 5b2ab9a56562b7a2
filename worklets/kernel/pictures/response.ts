// A nonlinear filter has no one response, so it is measured as the paper's figures 9 and 10 are: with
// steady sines of a given level, here one in each lane.
import { FilterModel, P } from '../generated/table';
import { sinPi, smoothStep } from '../math/functions';
import { add, firstLane, mul, mulAdd, offset, root, scale, splat, square, zero } from '../math/vector';
import { FilterStage } from '../voice/filter-stage';
import { knob, setting } from '../voice/patch';
import { allLanes, putLanes, runAt, STANDARD_RATE } from './bench';

/** The filter's sound hardly depends on its rate, so low frequencies are measured at a low one. */
const SAMPLES_PER_CYCLE: f32 = 48;

/** A resonance settles with a time constant of Q/π cycles. */
const SETTLING_CYCLES_PER_Q: f32 = 1.5;
const MIN_SETTLING_CYCLES: f32 = 12;
/** The sine fades in over this share of the settling time, so that it sets off little ringing. */
const FADE_SHARE: f32 = 0.3;

/** The window takes in at least this many cycles of the highest frequency in play, and of the lowest. */
const FAST_CYCLES: f32 = 12;
const SLOW_CYCLES: f32 = 3;

export const filter = new FilterStage();

/** The lowest rate that does justice to this frequency. */
export function rateFor(hertz: f32): f32 {
  return min(STANDARD_RATE, SAMPLES_PER_CYCLE * hertz);
}

export function isBandpass(): bool {
  return setting(P.filterModel) >= FilterModel.chaosBandpass;
}

/** The Q of the poles in use. It is far lower than the knob's where two sections share the peak. */
function poleQ(): f32 {
  if (isBandpass()) return firstLane(knob(P.filterResonance));
  const poles = filter.biquad.coefficients.now;
  return Mathf.sqrt(firstLane(poles.stiffness)) / firstLane(poles.damping);
}

function sineAt(cyclesPerSample: v128, sample: i32): v128 {
  return sinPi(scale(cyclesPerSample, 2 * <f32>sample));
}

/** Feeds the filter sines, up to their sample 0, until it has settled. */
export function settle(cyclesPerSample: v128, level: f32, samplesPerCycle: f32): void {
  const cycles = MIN_SETTLING_CYCLES + SETTLING_CYCLES_PER_Q * poleQ();
  const samples = <i32>(cycles * samplesPerCycle);
  for (let n = 0; n < samples; n++) {
    const fade = smoothStep(splat(min<f32>(<f32>n / (FADE_SHARE * <f32>samples), 1)));
    filter.tick(mul(sineAt(cyclesPerSample, n - samples), scale(fade, level)));
  }
}

/** The amplitude of the output at the input's own frequency, through a Hann window. */
function fundamental(cyclesPerSample: v128, level: f32, samples: i32): v128 {
  let inPhase = zero();
  let across = zero();
  for (let n = 0; n < samples; n++) {
    const halfTurns = scale(cyclesPerSample, 2 * <f32>n);
    const sine = sinPi(halfTurns);
    const weighted = mul(filter.tick(scale(sine, level)), square(sinPi(splat(<f32>n / <f32>samples))));
    inPhase = mulAdd(weighted, sine, inPhase);
    across = mulAdd(weighted, sinPi(offset(halfTurns, 0.5)), across);
  }
  return scale(root(add(square(inPhase), square(across))), 4 / <f32>samples);
}

export function measureGains(cutoff: f32, level: f32, lowest: f32, low: f32, high: f32, highest: f32): void {
  const fastest = max(cutoff, highest);
  const rate = rateFor(fastest);
  const cyclesPerSample = scale(f32x4(lowest, low, high, highest), 1 / rate);
  runAt(rate);
  filter.prepare(splat(cutoff), allLanes());
  settle(cyclesPerSample, level, rate / fastest);
  const samples = <i32>(rate * max(FAST_CYCLES / fastest, SLOW_CYCLES / lowest));
  putLanes(0, 0, scale(fundamental(cyclesPerSample, level, samples), 1 / level));
}
