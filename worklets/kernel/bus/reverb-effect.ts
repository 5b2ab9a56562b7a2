import { MAXIMUM, P } from '../generated/table';
import { add, mulAdd, scale } from '../math/vector';
import { allocateFrames, Frames, loadFrame, loadPair, storeFrame, storePair } from '../stereo/frames';
import { History } from '../stereo/history';
import { firstProgress, pairProgress, Ramp } from '../stereo/ramp';
import { TwoPole } from '../stereo/two-pole';
import { BLOCK_FRAMES, block } from './block';
import { control, panicCount, sampleRate } from './controls';
import { Effect } from './effect';
import { Room } from './reverb/room';

/** The pre-delay bends the pitch while it moves, so it moves slowly. */
const TIME_GLIDE_SECONDS: f32 = 0.08;
/** The glide ends this near its goal: towards no pre-delay, it would otherwise sink into denormals. */
const SETTLED_SAMPLES: f32 = 0.02;
/** The longest pre-delay, and the way through the room. */
const MEMORY_SECONDS: f32 = 0.45;
/** By this long after a panic, the voices and the echoes have faded by 60 dB. */
const DEAF_SECONDS: f32 = 0.06;

/** The mix keeps the power level, and acts on the way into the room, so that a tail rings on. */
export class ReverbEffect extends Effect {
  private readonly preDelay: History = new History(i32(MAXIMUM[P.reverbPreDelay] * sampleRate) + 1);
  private readonly lowCut: TwoPole = new TwoPole();
  private readonly tone: TwoPole = new TwoPole();
  private readonly room: Room = new Room();
  private readonly wet: Frames = allocateFrames(BLOCK_FRAMES);
  private readonly dryGain: Ramp = new Ramp();
  private readonly sendGain: Ramp = new Ramp();
  /** In samples. */
  private readonly delay: Ramp = new Ramp();
  private readonly delayKept: f32 = Mathf.exp(-f32(BLOCK_FRAMES) / (TIME_GLIDE_SECONDS * sampleRate));
  private deafSeconds: f32 = 0;

  constructor() {
    super(P.reverbOn);
    this.memorySeconds = MEMORY_SECONDS;
    this.makesDc = false;
  }

  /** A panic empties the room. */
  protected switches(): i32 {
    return panicCount();
  }

  protected start(_oversampling: i32): void {
    // Nothing but a panic restarts it in mid-sound, and what is left of that sound must not fill the room again.
    this.deafSeconds = this.isRestarting ? DEAF_SECONDS : 0;
    this.preDelay.clear();
    this.lowCut.reset();
    this.tone.reset();
    this.room.clear();
    this.dryGain.forget();
    this.sendGain.forget();
    this.delay.forget();
    this.delay.moveTo(this.wantedDelay());
  }

  protected render(): void {
    const angle = (control(P.reverbMix) * Mathf.PI) / 2;
    const roomGain = this.room.tune(control(P.reverbDecay), control(P.reverbDamping));
    this.deafSeconds = max<f32>(this.deafSeconds - f32(BLOCK_FRAMES) / sampleRate, 0);
    this.sendGain.moveTo(this.deafSeconds > 0 ? 0 : Mathf.sin(angle) / roomGain);
    this.dryGain.moveTo(Mathf.cos(angle));
    this.send();
    this.room.process(this.wet);

    let progress = firstProgress(BLOCK_FRAMES);
    for (let n = 0; n < BLOCK_FRAMES; n += 2) {
      storePair(block, n, mulAdd(loadPair(block, n), this.dryGain.at(progress), loadPair(this.wet, n)));
      progress = add(progress, pairProgress(BLOCK_FRAMES));
    }
  }

  /** Whole samples keep the interpolation from dulling the sound. */
  private wantedDelay(): f32 {
    return Mathf.round(control(P.reverbPreDelay) * sampleRate);
  }

  private send(): void {
    const wanted = this.wantedDelay();
    const lag = (this.delay.valueAt(1) - wanted) * this.delayKept;
    this.delay.moveTo(abs(lag) < SETTLED_SAMPLES ? wanted : wanted + lag);
    this.lowCut.tune(control(P.reverbLowCut) / sampleRate);
    this.tone.tune(control(P.reverbTone) / sampleRate);
    let progress: f32 = 0;
    for (let n = 0; n < BLOCK_FRAMES; n++) {
      progress += 1 / f32(BLOCK_FRAMES);
      this.preDelay.push(scale(loadFrame(block, n), this.sendGain.valueAt(progress)));
      const late = this.preDelay.at(this.delay.valueAt(progress));
      storeFrame(this.wet, n, this.tone.lowpass(this.lowCut.highpass(late)));
    }
    this.lowCut.flush();
    this.tone.flush();
  }
}
