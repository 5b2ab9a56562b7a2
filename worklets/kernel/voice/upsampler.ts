import { tidy } from '../math/fields';
import { allpass, WIDE } from '../math/halfband';
import { zero } from '../math/vector';
import { BLOCK_FRAMES, Clock, MAX_OVERSAMPLING, SOURCE_OVERSAMPLING } from './clock';

const halfway = new StaticArray<v128>((BLOCK_FRAMES * MAX_OVERSAMPLING) / 2);

/** The wide half-band filter. Its two chains of two allpasses each make every other output. */
class Doubler {
  private input: v128 = zero();
  private evenMiddle: v128 = zero();
  private even: v128 = zero();
  private oddMiddle: v128 = zero();
  private odd: v128 = zero();

  /** The state is copied to locals, which stay in registers. */
  run(source: StaticArray<v128>, target: StaticArray<v128>, samples: i32, fresh: v128): void {
    tidy(this, fresh);
    let input = this.input;
    let evenMiddle = this.evenMiddle;
    let even = this.even;
    let oddMiddle = this.oddMiddle;
    let odd = this.odd;
    for (let n = 0; n < samples; n++) {
      const x = source[n];
      const nextEven = allpass(WIDE[0], x, input, evenMiddle);
      const nextOdd = allpass(WIDE[1], x, input, oddMiddle);
      even = allpass(WIDE[2], nextEven, evenMiddle, even);
      odd = allpass(WIDE[3], nextOdd, oddMiddle, odd);
      input = x;
      evenMiddle = nextEven;
      oddMiddle = nextOdd;
      target[2 * n] = even;
      target[2 * n + 1] = odd;
    }
    this.input = input;
    this.evenMiddle = evenMiddle;
    this.even = even;
    this.oddMiddle = oddMiddle;
    this.odd = odd;
  }
}

/** Takes a block from the oscillators' rate to the stages'. */
export class Upsampler {
  private toFour: Doubler = new Doubler();
  private toEight: Doubler = new Doubler();

  /** Returns `output`, or `input` where the rates are the same. */
  process(input: StaticArray<v128>, output: StaticArray<v128>, fresh: v128): StaticArray<v128> {
    const samples = Clock.frames * SOURCE_OVERSAMPLING;
    if (Clock.oversampling === SOURCE_OVERSAMPLING) return input;
    const isHigh = Clock.oversampling === MAX_OVERSAMPLING;
    this.toFour.run(input, isHigh ? halfway : output, samples, fresh);
    if (!isHigh) return output;
    this.toEight.run(halfway, output, 2 * samples, fresh);
    return output;
  }
}
