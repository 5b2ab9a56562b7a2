// Dynamic convolution (Holopainen, "Nonlinear Filters", equation 5): y = Σ x[n−m]·h_S(x[n−m])[m].
// A voicing has responses for evenly spaced amplitudes from −1 to 1, and S interpolates between them.
import { LabDynamicVoicing } from '../generated/table';
import {
  add,
  firstLane,
  greater,
  lesser,
  mix,
  mulAdd,
  roundDown,
  scale,
  splat,
  sub,
  zero,
} from '../math/vector';
import { laterFrame } from '../stereo/frames';
import { History } from '../stereo/history';
import { createResponse, RESPONSE_TAPS, Response, writeDampedCosine } from './response';

const INTERVALS = 16;
const LEVELS = INTERVALS + 1;

function writeResponse(response: Response, voicing: LabDynamicVoicing, amplitude: f32): void {
  const power = amplitude * amplitude;
  if (voicing === LabDynamicVoicing.tape) writeDampedCosine(response, 0.8 * power, 0, 1 - 0.15 * power);
  else if (voicing === LabDynamicVoicing.valve)
    writeDampedCosine(response, -0.4 * power, 0, 1 + 0.35 * amplitude);
  else writeDampedCosine(response, 0.85, 0.03 + 0.09 * abs(amplitude), 2 + abs(amplitude));
}

/** Works on one frame, in the two low lanes. */
export class DynamicConvolution {
  /** Added to each sample before it picks its response. */
  bias: f32 = 0;
  /** The distance between taps, in samples. */
  spacing: f32 = 1;

  /** Tap by tap, so that a tap's values at neighbouring levels lie side by side. */
  private readonly table: StaticArray<f32> = new StaticArray<f32>(RESPONSE_TAPS * LEVELS);
  private readonly response: Response = createResponse();
  private voicing: i32 = -1;
  private readonly inputs: History;

  constructor(longestDelay: i32 = RESPONSE_TAPS) {
    this.inputs = new History(longestDelay);
  }

  setVoicing(voicing: LabDynamicVoicing): void {
    if (voicing === this.voicing) return;
    this.voicing = voicing;
    for (let level = 0; level < LEVELS; level++) {
      writeResponse(this.response, voicing, (2 * f32(level)) / f32(INTERVALS) - 1);
      for (let m = 0; m < RESPONSE_TAPS; m++) this.table[m * LEVELS + level] = this.response[m];
    }
  }

  reset(): void {
    this.inputs.clear();
  }

  next(x: v128): v128 {
    this.inputs.push(x);
    const shift = splat(1 + this.bias);
    let y = zero();
    for (let m = 0; m < RESPONSE_TAPS; m++) {
      const tap = this.inputs.at(f32(m) * this.spacing);
      const position = scale(add(tap, shift), f32(INTERVALS / 2));
      y = mulAdd(tap, interpolate(changetype<usize>(this.table) + m * LEVELS * sizeof<f32>(), position), y);
    }
    return y;
  }
}

/** The table's row at the position in each of the two low lanes. */
function interpolate(row: usize, position: v128): v128 {
  // In this order of arguments a NaN becomes 0, so the row is never read outside its bounds.
  const bounded = lesser(greater(zero(), position), splat(f32(INTERVALS)));
  const level = lesser(roundDown(bounded), splat(f32(INTERVALS - 1)));
  const left = v128.load64_zero(row + i32(firstLane(level)) * sizeof<f32>());
  const right = v128.load64_zero(row + i32(f32x4.extract_lane(level, 1)) * sizeof<f32>());
  const neighbours = v128.shuffle<f32>(left, right, 0, 4, 1, 5);
  return mix(neighbours, laterFrame(neighbours), sub(bounded, level));
}
