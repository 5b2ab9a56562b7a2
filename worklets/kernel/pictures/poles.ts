// The instantaneous poles are the eigenvalues of the Jacobian of one step of the filter. For the two
// nonlinear biquads they are equations 22 and 33 of Chowdhury's paper, with each g a curve's slope.
// Here the lanes nudge each of the two states up and down, so the filter itself gives the Jacobian.
import { field, setField } from '../math/fields';
import { sinPi } from '../math/functions';
import { add, firstLane, laneOf, scale, splat, sumOfLanes } from '../math/vector';
import { Clock } from '../voice/clock';
import { allLanes, LANES, put, runAt } from './bench';
import { filter, isBandpass, rateFor, settle } from './response';

/** As a share of the input's level: well above rounding error, and well under the size of a curve's bend. */
const NUDGE: f32 = 0.01;

/** The slope between a lane that was nudged up and the next, which was nudged down. */
function slope(state: v128, lane: i32, nudge: f32): f32 {
  return (laneOf(state, lane) - laneOf(state, lane + 1)) / (2 * nudge);
}

function meanOfLanes(x: v128): v128 {
  return splat(sumOfLanes(x) / <f32>LANES);
}

/** Puts the Jacobian's trace and determinant in rows 0 and 1. The first two fields of `core` are its state. */
function stepWithJacobian<Core>(core: Core, x: v128, nudge: f32, index: i32): void {
  setField(core, 0, add(field(core, 0), f32x4(nudge, -nudge, 0, 0)));
  setField(core, 1, add(field(core, 1), f32x4(0, 0, nudge, -nudge)));
  filter.tick(x);
  const first = field(core, 0);
  const second = field(core, 1);
  const firstOnFirst = slope(first, 0, nudge);
  const secondOnSecond = slope(second, 2, nudge);
  put(0, index, firstOnFirst + secondOnSecond);
  put(1, index, firstOnFirst * secondOnSecond - slope(first, 2, nudge) * slope(second, 0, nudge));
  setField(core, 0, meanOfLanes(first));
  setField(core, 1, meanOfLanes(second));
}

function start(cutoff: f32, rate: f32): void {
  runAt(rate);
  filter.prepare(splat(cutoff), allLanes());
}

export function tracePoles(cutoff: f32, level: f32): i32 {
  start(cutoff, rateFor(cutoff));
  // A bandpass has a clock of its own. At that rate, each tick is one of its steps.
  if (isBandpass()) start(cutoff, Clock.stageRate * firstLane(filter.bandpass.controls.now.pace));
  const cyclesPerSample = cutoff / Clock.stageRate;
  const samples = <i32>Mathf.round(1 / cyclesPerSample);
  settle(splat(cyclesPerSample), level, 1 / cyclesPerSample);
  for (let n = 0; n < samples; n++) {
    const x = scale(sinPi(splat(2 * cyclesPerSample * <f32>n)), level);
    if (isBandpass()) stepWithJacobian(filter.bandpass.bandpass, x, NUDGE * level, n);
    else stepWithJacobian(filter.biquad.first, x, NUDGE * level, n);
    put(2, n, cyclesPerSample);
  }
  return samples;
}
