// The subharmonic generator of Chowdhury, "Complex Nonlinearities", section 7. It is mono, and runs in
// double precision, which costs a scalar no more and keeps each flip on its sample.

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
  /** A change of direction counts once v has come back this far, plus `turnShare` of its level. */
  turnFloor: f64 = 0;
  turnShare: f64 = 0;
  /** Places each flip between samples, which keeps the square's timing from jittering. */
  hasSmoothFlips: bool = false;

  private readonly input: Lowpass = new Lowpass();
  private readonly firstOutput: Lowpass = new Lowpass();
  private readonly secondOutput: Lowpass = new Lowpass();
  private attack: f64 = 0;
  private release: f64 = 0;
  private level: f64 = 0;
  private direction: f64 = 1;
  /** How far v has come back from its furthest point in that direction. */
  private retreat: f64 = 0;
  private previous: f64 = 0;
  private square: f64 = 1;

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
    this.level = this.retreat = this.previous = 0;
    this.direction = this.square = 1;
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
    return f32(this.secondOutput.next(this.firstOutput.next(this.nextSquare(v))) * this.level);
  }

  /** Flips at each peak of v, which is every second change of direction. */
  private nextSquare(v: f64): f64 {
    const back = (this.previous - v) * this.direction;
    const retreat = this.retreat + back;
    this.previous = v;
    this.retreat = max(retreat, 0);
    const excess = retreat - (this.turnFloor + this.turnShare * this.level);
    if (excess <= 0) return this.square;

    this.retreat = 0;
    this.direction = -this.direction;
    if (this.direction > 0) return this.square;
    this.square = -this.square;
    return this.hasSmoothFlips && back > excess ? this.square * ((2 * excess) / back - 1) : this.square;
  }
}
