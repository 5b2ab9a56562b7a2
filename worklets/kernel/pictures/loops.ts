// Output against input, over one settled cycle of a sine. A stage with no memory retraces its curve,
// and one with memory opens a loop. Each lane takes a sine of another size.
import { sinPi } from '../math/functions';
import { firstLane, mul, scale, splat } from '../math/vector';
import { FolderStage } from '../voice/folder-stage';
import { GruStage } from '../voice/gru-stage';
import { ShaperStage } from '../voice/shaper-stage';
import { allLanes, put, putLanes, runAt, STANDARD_RATE } from './bench';

/** About middle C. */
const CYCLE_SAMPLES = 736;
const SETTLING_CYCLES = 2;
/** Each stage works on the mean of two samples. Left in, that delay would open a false loop. */
const ANTIALIASING_LAG: f32 = 0.5;
/** This stage also runs a sample behind. */
const GRU_LAG: f32 = ANTIALIASING_LAG + 1;

/** The bare curve: blocking DC would slide it up or down. */
class UnblockedShaper {
  private stage: ShaperStage = new ShaperStage();

  prepare(fresh: v128): void {
    this.stage.prepare(fresh);
  }

  tick(x: v128): v128 {
    return this.stage.shape(x);
  }
}

const shaper = new UnblockedShaper();
const folder = new FolderStage();
const gru = new GruStage();

/** Each lane's sine as a share of the largest. */
export function loopSizes(): v128 {
  return f32x4(1, 0.75, 0.5, 0.25);
}

function sineAt(sample: f32): v128 {
  return sinPi(splat((2 * sample) / <f32>CYCLE_SAMPLES));
}

function traceLoops<Stage>(stage: Stage, reach: f32, lag: f32 = ANTIALIASING_LAG): i32 {
  const amplitudes = scale(loopSizes(), reach);
  runAt(STANDARD_RATE);
  stage.prepare(allLanes());
  for (let n = -SETTLING_CYCLES * CYCLE_SAMPLES; n <= CYCLE_SAMPLES; n++) {
    const y = stage.tick(mul(sineAt(<f32>n), amplitudes));
    if (n < 0) continue;
    put(0, n, reach * firstLane(sineAt(<f32>n - lag)));
    putLanes(1, n, y);
  }
  return CYCLE_SAMPLES + 1;
}

export function traceShaperLoops(reach: f32): i32 {
  return traceLoops(shaper, reach);
}

export function traceFolderLoops(reach: f32): i32 {
  return traceLoops(folder, reach);
}

export function traceGruLoops(reach: f32): i32 {
  return traceLoops(gru, reach, GRU_LAG);
}
