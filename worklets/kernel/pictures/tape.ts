// The hysteresis effect's loops, with its input gain, make-up gain and mix.
import { BLOCK_FRAMES, block } from '../bus/block';
import { controlsAddress, glideControls } from '../bus/controls';
import { TYPICAL_PEAK } from '../bus/effect';
import { HysteresisEffect } from '../bus/hysteresis-effect';
import { FIRST_BUS_INDEX, P } from '../generated/table';
import { sinPi } from '../math/functions';
import { firstLane, laneOf, splat } from '../math/vector';
import { loadFrame, storeFrame } from '../stereo/frames';
import { wantedValue } from '../voice/patch';
import { LANES, put } from './bench';
import { loopSizes } from './loops';

const CYCLE_FRAMES = 3 * BLOCK_FRAMES;
const CYCLES = 3;
const OVERSAMPLING = 2;

/** The effect without its DC blocker, whose phase shift would tilt the loops. */
class Tape extends HysteresisEffect {
  /** Leaves the last cycle in `row`, in units of the level that the effect is made for. */
  trace(row: i32, amplitude: f32): void {
    this.start(OVERSAMPLING);
    for (let first = 0; first < CYCLES * CYCLE_FRAMES; first += BLOCK_FRAMES) {
      for (let n = 0; n < BLOCK_FRAMES; n++) {
        const sine = firstLane(sinPi(splat((2 * <f32>(first + n)) / <f32>CYCLE_FRAMES)));
        storeFrame(block, n, splat(sine * amplitude * TYPICAL_PEAK));
      }
      this.render();
      for (let n = 0; n < BLOCK_FRAMES; n++) {
        put(row, (first + n) % CYCLE_FRAMES, firstLane(loadFrame(block, n)) / TYPICAL_PEAK);
      }
    }
  }
}

const tape = new Tape();

function setControl(id: P, value: f32): void {
  store<f32>(controlsAddress() + (id - FIRST_BUS_INDEX) * sizeof<f32>(), value);
  glideControls(true);
}

export function traceTapeLoops(reach: f32): i32 {
  for (let id = P.hysteresisOn; id <= P.hysteresisInput; id++) setControl(id, wantedValue(id));
  for (let lane = 0; lane < LANES; lane++) tape.trace(1 + lane, reach * laneOf(loopSizes(), lane));
  // The input is taken through the dry path, so that it has the same delay from oversampling.
  setControl(P.hysteresisMix, 0);
  tape.trace(0, reach);
  return CYCLE_FRAMES;
}
