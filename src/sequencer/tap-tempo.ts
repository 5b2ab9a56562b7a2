import { clamp } from '../common/math';
import { MAX_TEMPO, MIN_TEMPO } from './song';

const TAPS_KEPT = 8;
/** A gap this many times longer or shorter than the last starts a new count. */
const NEW_COUNT_RATIO = 1.6;

export class TapTempo {
  private taps: number[] = [];

  /** Takes a tap's time in seconds. From the second tap on, returns the tempo to a tenth of a BPM. */
  tap(time: number): number | undefined {
    const gap = time - (this.taps.at(-1) ?? Number.NEGATIVE_INFINITY);
    const isBreak = gap > 60 / MIN_TEMPO || (this.taps.length > 1 && gap > this.meanGap() * NEW_COUNT_RATIO);
    if (isBreak) this.taps = [];
    else if (gap < this.meanGap() / NEW_COUNT_RATIO) this.taps = this.taps.slice(-1);
    this.taps = [...this.taps, time].slice(-TAPS_KEPT);
    if (this.taps.length < 2) return undefined;
    return clamp(Math.round(600 / this.meanGap()) / 10, MIN_TEMPO, MAX_TEMPO);
  }

  private meanGap(): number {
    return (this.taps[this.taps.length - 1] - this.taps[0]) / (this.taps.length - 1);
  }
}
