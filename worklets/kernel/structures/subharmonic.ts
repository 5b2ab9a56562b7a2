// The subharmonic generator of Chowdhury, "Complex Nonlinearities", section 7. It is mono, and runs in
// double precision, which costs a scalar no more and keeps each flip on its sample.
import { Divider } from './divider';

const BUTTERWORTH_DAMPING = Math.SQRT2;
const TINY = 1e-15;

/** A second-order Butterworth lowpass, as a state-variable filter, which may be retuned as it runs. */
class Lowpass {
  private slope: f64 = 0;
  private gain: f64 = 0;
  private band: f64 = 0;
  private low: f64 = 0;

  tune(cutoff: f64): void {
    this.slope = Math.tan(Math.PI * min(cutoff, 0.49));
    this.gain = 1 / (1 + this.slope * (this.slope + BUTTERWORTH_DAMPING));
  }

  reset(): void {
    this.band = this.low = 0;
  }

  flush(): void {
    if (abs(this.band) < TINY) this.band = 0;
    if (abs(this.low) < TINY) this.low = 0;
  }

  next(x: f64): f64 {
    const band = this.gain * (this.band + this.slope * (x - this.low));
    const step = this.slope * band;
    const y = this.low + step;
    this.band = band + band - this.band;
    this.low = y + step;
    return y;
  }
}

export class Subharmonic {
  readonly divider: Divider = new Divider();
  private readonly input: Lowpass = new Lowpass();
  private readonly firstOutput: Lowpass = new Lowpass();
  private readonly secondOutput: Lowpass = new Lowpass();
  private attack: f64 = 0;
  private release: f64 = 0;
  private level: f64 = 0;

  /** Frequencies are in Hz, and the level's time constants in seconds. */
  configure(inputHz: f64, outputHz: f64, attack: f64, release: f64, sampleRate: f64): void {
    this.input.tune(inputHz / sampleRate);
    this.firstOutput.tune(outputHz / sampleRate);
    this.secondOutput.tune(outputHz / sampleRate);
    this.attack = 1 - Math.exp(-1 / (attack * sampleRate));
    this.release = 1 - Math.exp(-1 / (release * sampleRate));
  }

  reset(): void {
    this.input.reset();
    this.firstOutput.reset();
    this.secondOutput.reset();
    this.divider.reset();
    this.level = 0;
  }

  flush(): void {
    this.input.flush();
    this.firstOutput.flush();
    this.secondOutput.flush();
    if (this.level < TINY) this.level = 0;
  }

  /** The low octave alone. */
  next(x: f32): f32 {
    const v = this.input.next(x);
    const gap = abs(v) - this.level;
    this.level += gap * (gap > 0 ? this.attack : this.release);
    const square = this.divider.next(v, this.level);
    return f32(this.secondOutput.next(this.firstOutput.next(square)) * this.level);
  }
}
