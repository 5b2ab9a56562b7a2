import { Curve, P } from '../generated/table';
import { loadFrame, storeFrame } from '../stereo/frames';
import { halved, Oversampler } from '../stereo/oversampler';
import { Ramp } from '../stereo/ramp';
import { Exciter } from '../structures/exciter';
import { BLOCK_FRAMES, block } from './block';
import { choice, control, controlGain, sampleRate } from './controls';
import { Effect } from './effect';

/** Keeps the diode's mean near the full-wave rectifier's. */
const DIODE_CEILING: f32 = 2;
const SOFT_CLIP_LIMIT: f32 = 2.0 / 3;

export class ExciterEffect extends Effect {
  private readonly exciter: Exciter = new Exciter();
  private readonly oversampler: Oversampler = new Oversampler(BLOCK_FRAMES);
  private readonly drive: Ramp = new Ramp();
  private readonly gain: Ramp = new Ramp();
  private factor: i32 = 0;
  /** Brings the rectifiers and the saturators to about one loudness. */
  private makeUp: f32 = 1;

  constructor() {
    super(P.exciterOn);
    this.exciter.diodeCeiling = DIODE_CEILING;
    this.exciter.isAntialiased = true;
  }

  protected switches(): i32 {
    return (choice(P.exciterRectifier) << 8) | choice(P.exciterSaturator);
  }

  protected start(oversampling: i32): void {
    const exciter = this.exciter;
    exciter.rectifier = choice(P.exciterRectifier);
    exciter.saturator = choice(P.exciterSaturator);
    exciter.reset();
    this.makeUp = exciter.rectifier === Curve.halfWave ? 2 : 1;
    if (exciter.saturator === Curve.soft) this.makeUp /= SOFT_CLIP_LIMIT;
    // The clippers' corners and the diode's steepness are what need the quality's full rate.
    const isSmooth = exciter.saturator === Curve.tanh && exciter.rectifier !== Curve.diode;
    this.factor = isSmooth ? halved(oversampling) : oversampling;
    this.oversampler.reset(this.factor);
    this.drive.forget();
    this.gain.forget();
  }

  protected render(): void {
    const exciter = this.exciter;
    exciter.tune(control(P.exciterFrequency), control(P.exciterDetector), sampleRate * f32(this.factor));
    const drive = controlGain(P.exciterDrive);
    this.drive.moveTo(drive);
    // The detector's level grows with the drive, which should change the tone and not the loudness.
    this.gain.moveTo((control(P.exciterMix) * controlGain(P.exciterGain) * this.makeUp) / drive);

    const frames = this.oversampler.up(block);
    const count = BLOCK_FRAMES * this.factor;
    const step: f32 = 1 / f32(count);
    let progress: f32 = 0;
    for (let n = 0; n < count; n++) {
      progress += step;
      storeFrame(
        frames,
        n,
        exciter.next(loadFrame(frames, n), this.drive.valueAt(progress), this.gain.valueAt(progress)),
      );
    }
    exciter.flush();
    this.oversampler.down(block);
  }
}
