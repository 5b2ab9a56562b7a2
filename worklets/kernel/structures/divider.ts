/** Two cycles in a row that differ by less than this share are taken to be a note. */
const STEADY_SHARE = 0.1;

/**
 * The subharmonic generator's square. It flips at each peak of v, which is every second change of
 * direction. With its three settings left alone, that is all that it does.
 */
export class Divider {
  /** A change of direction counts once v has come back this far. */
  turnFloor: f64 = 0;
  /**
   * It must also come back by this share of the level. Once v is too small to do so, the square runs on
   * at the last note's pitch, so that a slow release is a boom and not a thump.
   */
  turnShare: f64 = 0;
  /** Places each flip between samples, which keeps the square's timing from jittering. */
  hasSmoothFlips: bool = false;

  private square: f64 = 1;
  private direction: f64 = 1;
  private previous: f64 = 0;
  /** How far v has come back from its furthest point in that direction. */
  private retreat: f64 = 0;

  // In samples.
  private sincePeak: f64 = 0;
  private lastCycle: f64 = 0;
  private period: f64 = Infinity;
  private overdueAt: f64 = Infinity;
  /** The largest size of v since the last flip was due. */
  private reach: f64 = 0;

  reset(): void {
    this.square = this.direction = 1;
    this.previous = this.retreat = this.sincePeak = this.lastCycle = this.reach = 0;
    this.period = this.overdueAt = Infinity;
  }

  next(v: f64, level: f64): f64 {
    const back = (this.previous - v) * this.direction;
    const excess = this.retreat + back - (this.turnFloor + this.turnShare * level);
    this.previous = v;
    this.sincePeak++;
    if (abs(v) > this.reach) this.reach = abs(v);

    if (excess > 0) return this.turn(back > excess ? excess / back : 1);
    this.retreat += back;
    if (this.retreat < 0) this.retreat = 0;
    return this.sincePeak > this.overdueAt ? this.runOn(level) : this.square;
  }

  /** `lateness` is the share of a sample since the turn. */
  private turn(lateness: f64): f64 {
    this.retreat = 0;
    this.direction = -this.direction;
    if (this.direction > 0) return this.square;

    const cycle = this.sincePeak - lateness;
    if (abs(cycle - this.lastCycle) < STEADY_SHARE * cycle) this.period = cycle;
    this.lastCycle = cycle;
    this.sincePeak = lateness;
    this.overdueAt = this.period;
    this.reach = 0;
    return this.flip(lateness);
  }

  private runOn(level: f64): f64 {
    const late = this.sincePeak - this.overdueAt;
    const hasFaded = 2 * this.reach < this.turnShare * level;
    this.overdueAt += this.period;
    this.reach = 0;
    return hasFaded ? this.flip(late) : this.square;
  }

  private flip(lateness: f64): f64 {
    this.square = -this.square;
    return this.hasSmoothFlips ? this.square * (2 * lateness - 1) : this.square;
  }
}
