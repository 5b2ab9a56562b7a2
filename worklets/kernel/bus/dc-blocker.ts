import { flushTiny, mulAdd, splat, sub, zero } from '../math/vector';
import { Frames, loadFrame, storeFrame } from '../stereo/frames';

/** Takes 0.4 dB from 20 Hz. */
const CUTOFF_HZ: f32 = 6;

export class DcBlocker {
  private kept: v128 = zero();
  private input: v128 = zero();
  private output: v128 = zero();

  reset(sampleRate: f32): void {
    this.kept = splat(Mathf.exp((-2 * Mathf.PI * CUTOFF_HZ) / sampleRate));
    this.input = this.output = zero();
  }

  process(frames: Frames, count: i32): void {
    const kept = this.kept;
    let input = this.input;
    let output = this.output;
    for (let n = 0; n < count; n++) {
      const x = loadFrame(frames, n);
      output = mulAdd(output, kept, sub(x, input));
      input = x;
      storeFrame(frames, n, output);
    }
    this.input = input;
    this.output = flushTiny(output);
  }
}
