import { P } from '../generated/table';
import { add, mix } from '../math/vector';
import { allocateFrames, copyFrames, Frames, loadPair, peakOf, storePair } from '../stereo/frames';
import { firstProgress, pairProgress, Ramp } from '../stereo/ramp';
import { BLOCK_FRAMES, block, isFault } from './block';
import { choice, sampleRate } from './controls';
import { DcBlocker } from './dc-blocker';

const FADE_SECONDS: f32 = 0.01;
/** −120 dB. */
const SILENCE: f32 = 1e-6;

const dry: Frames = allocateFrames(BLOCK_FRAMES);

/** The peak level for which each effect's loudness is made up: between one note and a chord. */
export const TYPICAL_PEAK: f32 = 0.2;

/**
 * What every effect in the kernels shares. It fades to bypass and back around any change that cannot
 * glide, blocks DC, starts again after a fault, and sleeps through silence.
 */
export abstract class Effect {
  /** 0 in bypass, and 1 when fully in the path. */
  private presence: f32 = 0;
  private readonly fade: Ramp = new Ramp();
  private readonly dcBlocker: DcBlocker = new DcBlocker();
  private startedSwitches: i32 = 0;
  private silentSeconds: f32 = 0;
  isAsleep: bool = true;
  /** After this much silence, nothing more can come out of it. */
  protected memorySeconds: f32 = 0.05;
  protected makesDc: bool = true;
  /** Its switches have changed in mid-sound, and it is on its way through bypass to `start`. */
  protected isRestarting: bool = false;

  constructor(private readonly onSwitch: P) {}

  /** One number that changes whenever a setting that needs a fresh start does. */
  protected switches(): i32 {
    return 0;
  }

  /** Clears all state, and takes up the switches and the quality's oversampling factor. */
  protected abstract start(oversampling: i32): void;

  /** Changes the block in place. */
  protected abstract render(): void;

  get isBypassed(): bool {
    return this.presence === 0;
  }

  /** Takes the block's peak, and returns its new one. While `isHeld`, it goes to bypass and stays there. */
  process(peak: f32, oversampling: i32, isHeld: bool): f32 {
    const isOn = choice(this.onSwitch) !== 0 && !isHeld;
    if (this.isBypassed) {
      // A sound that starts from silence needs no fade, and should have the effect from its first sample.
      const presence = f32(this.isAsleep);
      this.isAsleep = peak < SILENCE;
      if (this.isAsleep || !isOn) {
        this.isRestarting = false;
        return peak;
      }
      this.enter(presence, oversampling);
    }
    this.isRestarting = this.switches() !== this.startedSwitches;
    this.stepFade(isOn && !this.isRestarting);

    copyFrames(dry, block, BLOCK_FRAMES);
    this.render();
    if (this.makesDc) this.dcBlocker.process(block, BLOCK_FRAMES);
    if (this.fade.valueAt(0) < 1 || this.presence < 1) this.blendWithDry();

    const outputPeak = peakOf(block, BLOCK_FRAMES);
    if (isFault(outputPeak)) {
      copyFrames(block, dry, BLOCK_FRAMES);
      this.presence = 0;
      return peak;
    }
    this.watchForSilence(max(peak, outputPeak));
    return outputPeak;
  }

  private enter(presence: f32, oversampling: i32): void {
    this.presence = presence;
    this.fade.moveTo(presence);
    this.startedSwitches = this.switches();
    this.silentSeconds = 0;
    this.dcBlocker.reset(sampleRate);
    this.start(oversampling);
  }

  private stepFade(isWanted: bool): void {
    const step = f32(BLOCK_FRAMES) / (FADE_SECONDS * sampleRate);
    this.presence = isWanted ? min<f32>(this.presence + step, 1) : max<f32>(this.presence - step, 0);
    this.fade.moveTo(this.presence);
  }

  private blendWithDry(): void {
    let progress = firstProgress(BLOCK_FRAMES);
    for (let n = 0; n < BLOCK_FRAMES; n += 2) {
      storePair(block, n, mix(loadPair(dry, n), loadPair(block, n), this.fade.at(progress)));
      progress = add(progress, pairProgress(BLOCK_FRAMES));
    }
  }

  private watchForSilence(peak: f32): void {
    this.silentSeconds = peak < SILENCE ? this.silentSeconds + f32(BLOCK_FRAMES) / sampleRate : 0;
    if (this.silentSeconds < this.memorySeconds) return;
    this.isAsleep = true;
    this.presence = 0;
  }
}
