/** A straight line through pulse times: when the newest was due, and the time between two. */
export interface PulseLine {
  time: number;
  period: number;
}

/** The lengths of run that are tried, in pulses. The longest is three bars. */
const WINDOWS = [6, 12, 24, 48, 96, 192, 288];
const LONGEST = WINDOWS[WINDOWS.length - 1];
/** How many standard errors apart two fits must be for the tempo to count as changed. */
const AGREEMENT = 6;
/** Browsers round timestamps, so no clock is taken to be steadier than this, in seconds. */
const MIN_JITTER = 0.0003;

/**
 * Smooths a jittery pulse train by least squares. A long run gives a steady tempo, and a short one
 * follows changes, so it takes the longest run whose fit agrees with those of all the shorter runs.
 */
export class PulseFit {
  private times: number[] = [];
  private line: PulseLine | undefined;

  /**
   * Closes a break in the pulses: slides the earlier ones so that the next is due at `time`, at the
   * same tempo.
   */
  resume(time: number): void {
    const shift = this.line && time - this.line.time - this.line.period;
    this.times = shift === undefined ? [] : this.times.map((earlier) => earlier + shift);
  }

  /** Takes the newest pulse. There is no line until there are two pulses. */
  add(time: number): PulseLine | undefined {
    if (this.times.push(time) > LONGEST) this.times.shift();
    const usualJitter = Math.max(MIN_JITTER, jitterOf(this.times));
    this.line = undefined;
    let [low, high] = [0, Number.POSITIVE_INFINITY];
    for (const window of WINDOWS) {
      const run = this.times.slice(-window);
      const line = fitLine(run);
      if (!(line.period > low && line.period < high)) break;
      // A run with a few late pulses in it is trusted less, so that they do not pass for a change of tempo.
      const jitter = Math.max(usualJitter, jitterOf(this.times.slice(-window - 2)));
      const margin = AGREEMENT * jitter * Math.sqrt(12 / (run.length ** 3 - run.length));
      [low, high] = [Math.max(low, line.period - margin), Math.min(high, line.period + margin)];
      this.line = line;
    }
    return this.line;
  }
}

function fitLine(times: readonly number[]): PulseLine {
  const count = times.length;
  const middle = (count - 1) / 2;
  const mean = times.reduce((sum, time) => sum + time, 0) / count;
  const moment = times.reduce((sum, time, at) => sum + (at - middle) * (time - mean), 0);
  const period = (12 * moment) / (count ** 3 - count);
  return { time: mean + middle * period, period };
}

/**
 * The standard deviation of the timing noise. Second differences have six times its variance,
 * whatever the tempo.
 */
function jitterOf(times: readonly number[]): number {
  let squares = 0;
  for (let at = 2; at < times.length; at++) squares += (times[at] - 2 * times[at - 1] + times[at - 2]) ** 2;
  return Math.sqrt(squares / (6 * Math.max(1, times.length - 2)));
}
