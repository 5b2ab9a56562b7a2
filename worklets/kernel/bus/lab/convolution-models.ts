// The two structures that are made of short impulse responses.
import { MAXIMUM, P } from '../../generated/table';
import { halved } from '../../stereo/oversampler';
import { Ramp } from '../../stereo/ramp';
import { DynamicConvolution } from '../../structures/dynamic-convolution';
import { RESPONSE_TAPS } from '../../structures/response';
import { Volterra } from '../../structures/volterra';
import { choice, control } from '../controls';
import { Drive, LabModel } from './model';

/** At size 1, the responses have this many taps a second. */
const TAP_RATE: f32 = 44100;
/** At 100%, the even and odd terms are about as strong as the wave itself. */
const EVEN_REACH: f32 = 1.5;
const ODD_REACH: f32 = 2;

function longestDelay(rate: f32): i32 {
  return i32((f32(RESPONSE_TAPS) * MAXIMUM[P.labSize] * rate) / TAP_RATE);
}

abstract class ConvolutionModel extends LabModel {
  protected readonly drive: Drive = new Drive();
  protected readonly spacing: Ramp = new Ramp();

  /** Their curves are gentle, and their taps are costly. */
  factorFor(oversampling: i32): i32 {
    return halved(oversampling);
  }

  start(): void {
    this.drive.start();
    this.spacing.forget();
  }

  tune(): void {
    this.drive.tune();
    this.spacing.moveTo((control(P.labSize) * this.rate) / TAP_RATE);
  }
}

export class VolterraModel extends ConvolutionModel {
  private readonly series: Volterra;
  private readonly even: Ramp = new Ramp();
  private readonly odd: Ramp = new Ramp();

  constructor(highestRate: f32) {
    super();
    this.series = new Volterra(longestDelay(highestRate));
  }

  switches(): i32 {
    return (choice(P.labVolterraForm) << 4) | choice(P.labVolterraVoicing);
  }

  start(): void {
    super.start();
    this.series.form = choice(P.labVolterraForm);
    this.series.setVoicing(choice(P.labVolterraVoicing));
    this.series.reset();
    this.even.forget();
    this.odd.forget();
  }

  tune(): void {
    super.tune();
    this.even.moveTo(EVEN_REACH * control(P.labVolterraEven));
    this.odd.moveTo(ODD_REACH * control(P.labVolterraOdd));
  }

  wet(x: v128, progress: f32): v128 {
    const series = this.series;
    series.spacing = this.spacing.valueAt(progress);
    series.even = this.even.valueAt(progress);
    series.odd = this.odd.valueAt(progress);
    return this.drive.undo(series.next(this.drive.apply(x, progress)), progress);
  }
}

export class DynamicModel extends ConvolutionModel {
  private readonly convolution: DynamicConvolution;
  private readonly bias: Ramp = new Ramp();

  constructor(highestRate: f32) {
    super();
    this.convolution = new DynamicConvolution(longestDelay(highestRate));
  }

  switches(): i32 {
    return choice(P.labDynamicVoicing);
  }

  start(): void {
    super.start();
    this.convolution.setVoicing(choice(P.labDynamicVoicing));
    this.convolution.reset();
    this.bias.forget();
  }

  tune(): void {
    super.tune();
    this.bias.moveTo(control(P.labDynamicBias));
  }

  wet(x: v128, progress: f32): v128 {
    this.convolution.spacing = this.spacing.valueAt(progress);
    this.convolution.bias = this.bias.valueAt(progress);
    return this.drive.undo(this.convolution.next(this.drive.apply(x, progress)), progress);
  }
}
