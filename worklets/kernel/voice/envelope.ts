import { P } from '../generated/table';
import { exp } from '../math/functions';
import {
  below,
  choose,
  div,
  except,
  flushTiny,
  greater,
  lesser,
  mix,
  one,
  only,
  splat,
  sub,
  zero,
} from '../math/vector';
import { Clock } from './clock';
import { knob } from './patch';

// Each segment is an exponential that aims past its end, so that it gets there in the time set.
const ATTACK_AIM: f32 = 1.5;
const RELEASE_AIM: f32 = -0.003;
/** The time constants in a full attack, and in a full decay or release: 50 dB. */
const ATTACK_CONSTANTS: f32 = Mathf.log(ATTACK_AIM / (ATTACK_AIM - 1));
const FALL_CONSTANTS: f32 = Mathf.log((1 - RELEASE_AIM) / -RELEASE_AIM);

/** An ADSR envelope. It always moves on from its present level, so a retrigger does not click. */
export class Envelope {
  level: v128 = zero();
  /** A mask. */
  private attacking: v128 = zero();

  /** `attack` is the first of four parameters in a row: attack, decay, sustain and release. */
  constructor(private attack: P) {}

  clear(lanes: v128): void {
    this.level = except(lanes, this.level);
  }

  trigger(lanes: v128): void {
    this.attacking = v128.or(this.attacking, lanes);
  }

  /** For display: 0 in the attack, 1 in the decay or sustain, and 2 in the release. */
  segment(held: v128): v128 {
    return choose(held, except(this.attacking, one()), splat(2));
  }

  /** Moves on by one block. `held` masks the lanes whose notes have not been released. */
  advance(held: v128): v128 {
    const attack = knob(this.attack);
    const decay = knob(this.attack + 1);
    const sustain = knob(this.attack + 2);
    const release = knob(this.attack + 3);

    const attacking = only(held, this.attacking);
    const aim = choose(attacking, splat(ATTACK_AIM), choose(held, sustain, splat(RELEASE_AIM)));
    const seconds = choose(attacking, attack, choose(held, decay, release));
    const constants = choose(
      attacking,
      splat(-ATTACK_CONSTANTS * Clock.seconds),
      splat(-FALL_CONSTANTS * Clock.seconds),
    );
    const level = mix(this.level, aim, sub(one(), exp(div(constants, seconds))));

    this.attacking = only(below(level, one()), attacking);
    this.level = flushTiny(lesser(greater(level, zero()), one()));
    return this.level;
  }
}
