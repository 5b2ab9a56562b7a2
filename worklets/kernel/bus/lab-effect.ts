import { LabStructure, P } from '../generated/table';
import { add, scale } from '../math/vector';
import { loadFrame, storeFrame } from '../stereo/frames';
import { Oversampler } from '../stereo/oversampler';
import { Ramp } from '../stereo/ramp';
import { BLOCK_FRAMES, block } from './block';
import { choice, control, controlGain, sampleRate } from './controls';
import { Effect } from './effect';
import { BabylonianModel } from './lab/babylonian-model';
import { DynamicModel, VolterraModel } from './lab/convolution-models';
import { MedianModel } from './lab/median-model';
import { LabModel } from './lab/model';
import { NlfiltModel } from './lab/nlfilt-model';

/** The slot that runs one of Holopainen's filters at a time. */
export class LabEffect extends Effect {
  private readonly models: StaticArray<LabModel> = new StaticArray<LabModel>(
    LabStructure.dynamicConvolution + 1,
  );
  private readonly oversampler: Oversampler = new Oversampler(BLOCK_FRAMES);
  private readonly dryGain: Ramp = new Ramp();
  private readonly wetGain: Ramp = new Ramp();
  private structure: LabStructure = LabStructure.median;
  private factor: i32 = 0;

  constructor(highestRate: f32) {
    super(P.labOn);
    this.models[LabStructure.median] = new MedianModel(highestRate);
    this.models[LabStructure.nlfilt] = new NlfiltModel(highestRate);
    this.models[LabStructure.babylonian] = new BabylonianModel(highestRate);
    this.models[LabStructure.volterra] = new VolterraModel(highestRate);
    this.models[LabStructure.dynamicConvolution] = new DynamicModel(highestRate);
  }

  protected switches(): i32 {
    const structure = choice(P.labStructure);
    return (this.models[structure].switches() << 4) | structure;
  }

  protected start(oversampling: i32): void {
    this.structure = choice(P.labStructure);
    const model = this.models[this.structure];
    this.factor = model.factorFor(oversampling);
    model.rate = sampleRate * f32(this.factor);
    model.start();
    this.oversampler.reset(this.factor);
    this.dryGain.forget();
    this.wetGain.forget();
  }

  protected render(): void {
    const model = this.models[this.structure];
    model.tune();
    const mix = control(P.labMix);
    this.dryGain.moveTo(1 - mix);
    this.wetGain.moveTo(mix * controlGain(P.labLevel));

    const frames = this.oversampler.up(block);
    const count = BLOCK_FRAMES * this.factor;
    for (let n = 0; n < count; n++) {
      const progress = f32(n + 1) / f32(count);
      const x = loadFrame(frames, n);
      const wet = scale(model.wet(x, progress), this.wetGain.valueAt(progress));
      storeFrame(frames, n, add(wet, scale(model.dry(x), this.dryGain.valueAt(progress))));
    }
    this.oversampler.down(block);
  }
}
