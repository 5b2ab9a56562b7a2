import { P, Source } from '../generated/table';
import { tidy } from '../math/fields';
import { dbToGain, smoothStep } from '../math/functions';
import { Line } from '../math/ramp';
import {
  add,
  clamp,
  except,
  mix,
  mul,
  mulAdd,
  nonFinite,
  offset,
  one,
  only,
  root,
  scale,
  square,
  sub,
} from '../math/vector';
import { Clock } from './clock';
import { DcBlocker } from './dc-blocker';
import { Mixer } from './mixer';
import { Input, Notes } from './notes';
import { knob } from './patch';
import { isStereo } from './unison';

/** A full-scale wave at 0 dB leaves a voice at this level, so that six notes stay well under the limiter. */
const VOICE_LEVEL: f32 = 0.11;

/** The end of a strip: takes DC out, then applies the envelope, level and pan. */
export class Amp {
  blocker: DcBlocker = new DcBlocker();
  private left: Line = new Line();
  private right: Line = new Line();

  constructor(private side: i32) {}

  prepare(notes: Notes, fresh: v128): void {
    const touch = mix(one(), square(notes.values[Source.velocity]), knob(P.ampVelocity));
    const level = mul(mul(dbToGain(knob(P.ampLevel)), knob(P.ampGain)), mul(touch, notes.values[Input.gain]));
    const envelope = mul(notes.values[Source.ampEnv], smoothStep(notes.fade));
    const gain = scale(mul(level, envelope), isStereo() ? VOICE_LEVEL * Mathf.SQRT1_2 : VOICE_LEVEL);
    const spread = scale(knob(P.unisonSpread), isStereo() ? 2 * <f32>this.side - 1 : 0);
    const pan = clamp(add(add(knob(P.ampPan), notes.values[Input.pan]), spread), -1, 1);

    // Constant power. A new note rises from nothing, and a lane with no note stays there.
    const samples = Clock.frames * Clock.oversampling;
    this.left.clear(v128.or(fresh, v128.not(notes.sounding)));
    this.right.clear(v128.or(fresh, v128.not(notes.sounding)));
    this.left.aim(only(notes.sounding, mul(gain, root(sub(one(), pan)))), samples);
    this.right.aim(only(notes.sounding, mul(gain, root(offset(pan, 1)))), samples);
    tidy(this.blocker, fresh);
  }

  /** Adds a block, whose DC is already blocked, to the mix. Returns the lanes left out for not being finite. */
  mixInto(mixer: Mixer, block: StaticArray<v128>): v128 {
    // The blocker remembers any NaN or infinity that has passed through it.
    const broken = nonFinite(add(this.blocker.level, add(this.left.slope, this.right.slope)));
    const leftSlope = except(broken, this.left.slope);
    const rightSlope = except(broken, this.right.slope);
    let left = except(broken, this.left.start);
    let right = except(broken, this.right.start);
    const lefts = mixer.left;
    const rights = mixer.right;
    for (let n = 0, samples = Clock.frames * Clock.oversampling; n < samples; n++) {
      const x = except(broken, block[n]);
      left = add(left, leftSlope);
      right = add(right, rightSlope);
      lefts[n] = mulAdd(x, left, lefts[n]);
      rights[n] = mulAdd(x, right, rights[n]);
    }
    return broken;
  }
}
