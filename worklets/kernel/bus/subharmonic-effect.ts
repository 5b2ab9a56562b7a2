import { P } from '../generated/table';
import { offset, scale, sumOfLanes } from '../math/vector';
import { loadFrame, storeFrame } from '../stereo/frames';
import { Ramp } from '../stereo/ramp';
import { Subharmonic } from '../structures/subharmonic';
import { BLOCK_FRAMES, block } from './block';
import { control, controlGain, sampleRate } from './controls';
import { Effect } from './effect';

/** Changes of direction under −80 dB are noise, and those under this share of the level are overtones. */
const NOISE_LEVEL = 1e-4;
const RIPPLE_SHARE = 0.3;

/** It listens to the mid signal, since two generators could lock in opposite phase. */
export class SubharmonicEffect extends Effect {
  private readonly generator: Subharmonic = new Subharmonic();
  private readonly dryGain: Ramp = new Ramp();
  private readonly wetGain: Ramp = new Ramp();

  constructor() {
    super(P.subharmonicOn);
    this.generator.divider.turnFloor = NOISE_LEVEL;
    this.generator.divider.turnShare = RIPPLE_SHARE;
    this.generator.divider.hasSmoothFlips = true;
  }

  protected start(_oversampling: i32): void {
    this.generator.reset();
    this.dryGain.forget();
    this.wetGain.forget();
  }

  protected render(): void {
    const generator = this.generator;
    generator.configure(
      control(P.subharmonicRange),
      control(P.subharmonicTone),
      control(P.subharmonicAttack),
      control(P.subharmonicRelease),
      sampleRate,
    );
    const mix = control(P.subharmonicMix);
    this.dryGain.moveTo(min<f32>(2 * (1 - mix), 1));
    this.wetGain.moveTo(min<f32>(2 * mix, 1) * controlGain(P.subharmonicLevel));

    let progress: f32 = 0;
    for (let n = 0; n < BLOCK_FRAMES; n++) {
      progress += 1 / f32(BLOCK_FRAMES);
      const x = loadFrame(block, n);
      const low = generator.next(0.5 * sumOfLanes(x)) * this.wetGain.valueAt(progress);
      storeFrame(block, n, offset(scale(x, this.dryGain.valueAt(progress)), low));
    }
    generator.flush();
  }
}
