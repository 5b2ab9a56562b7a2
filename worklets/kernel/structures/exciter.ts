// The harmonic exciter of Chowdhury, "Complex Nonlinearities", section 3:
//
//   y = x + mix·G(highpass(drive·x)),  G(v) = gain·lowpass(rectify(v))·saturate(v)
import { Curve } from '../generated/table';
import { tanh } from '../math/functions';
import { add, lesser, magnitude, mul, scale, splat, zero } from '../math/vector';
import { meanOfPair, pairOf } from '../stereo/frames';
import { OnePole } from '../stereo/one-pole';
import { CurveSettings, diode, halfWave, hardClip, softClip } from './curves';

export class Exciter {
  /** Full wave, half wave or diode. */
  rectifier: Curve = Curve.halfWave;
  /** Hard, soft or tanh. */
  saturator: Curve = Curve.tanh;
  /** The diode is exponential, so its input stops here. */
  diodeCeiling: f32 = 4;
  /** Averages each curve with its value half a sample before, in the two lanes that a frame leaves free. */
  isAntialiased: bool = false;

  private readonly curves: CurveSettings = new CurveSettings();
  private readonly firstHighpass: OnePole = new OnePole();
  private readonly secondHighpass: OnePole = new OnePole();
  private readonly detector: OnePole = new OnePole();
  private previous: v128 = zero();

  tune(highpassHz: f32, detectorHz: f32, sampleRate: f32): void {
    this.firstHighpass.tune(highpassHz / sampleRate);
    this.secondHighpass.tune(highpassHz / sampleRate);
    this.detector.tune(detectorHz / sampleRate);
  }

  reset(): void {
    this.firstHighpass.reset();
    this.secondHighpass.reset();
    this.detector.reset();
    this.previous = zero();
  }

  flush(): void {
    this.firstHighpass.flush();
    this.secondHighpass.flush();
    this.detector.flush();
  }

  /**
   * `gain` is the equation's gain times its mix. Drive acts after the highpass and gain before the
   * detector, so that neither filter holds a level that a change of drive would make wrong.
   */
  next(x: v128, drive: f32, gain: f32): v128 {
    const v = scale(this.secondHighpass.highpass(this.firstHighpass.highpass(x)), drive);
    const points = pairOf(this.isAntialiased ? scale(add(this.previous, v), 0.5) : v, v);
    this.previous = v;
    const level = this.detector.lowpass(scale(meanOfPair(this.rectify(points)), gain));
    return add(x, mul(level, meanOfPair(this.saturate(points))));
  }

  private rectify(v: v128): v128 {
    if (this.rectifier === Curve.halfWave) return halfWave(v);
    if (this.rectifier === Curve.fullWave) return magnitude(v);
    return diode(lesser(v, splat(this.diodeCeiling)), this.curves.alpha, this.curves.beta);
  }

  private saturate(v: v128): v128 {
    if (this.saturator === Curve.tanh) return tanh(v);
    return this.saturator === Curve.hard ? hardClip(v) : softClip(v);
  }
}
