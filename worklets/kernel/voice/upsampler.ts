import { WideHalfband } from '../math/halfband';
import { BLOCK_FRAMES, Clock, MAX_OVERSAMPLING, SOURCE_OVERSAMPLING } from './clock';

const halfway = new StaticArray<v128>((BLOCK_FRAMES * MAX_OVERSAMPLING) / 2);

function double(
  filter: WideHalfband,
  input: StaticArray<v128>,
  output: StaticArray<v128>,
  samples: i32,
): void {
  for (let n = 0; n < samples; n++) {
    output[2 * n] = filter.early(input[n]);
    output[2 * n + 1] = filter.late(input[n]);
  }
}

/** Takes a block from the oscillators' rate to the stages'. */
export class Upsampler {
  private toFour: WideHalfband = new WideHalfband();
  private toEight: WideHalfband = new WideHalfband();

  /** Returns `output`, or `input` where the rates are the same. */
  process(input: StaticArray<v128>, output: StaticArray<v128>, fresh: v128): StaticArray<v128> {
    const samples = Clock.frames * SOURCE_OVERSAMPLING;
    if (Clock.oversampling === SOURCE_OVERSAMPLING) return input;
    const isHigh = Clock.oversampling === MAX_OVERSAMPLING;
    this.toFour.tidy(fresh);
    double(this.toFour, input, isHigh ? halfway : output, samples);
    if (!isHigh) return output;
    this.toEight.tidy(fresh);
    double(this.toEight, halfway, output, 2 * samples);
    return output;
  }
}
