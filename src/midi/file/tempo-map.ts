import type { Division } from './chunks';
import type { TickTempo } from './score';

/** A place in a file, in seconds and in quarter notes. */
export interface Moment {
  time: number;
  beat: number;
}

export interface MidiTempo extends Moment {
  /** Quarter notes a minute. */
  tempo: number;
}

interface Span extends Moment, TickTempo {}

/** 120 beats a minute. */
export const DEFAULT_SECONDS_PER_BEAT = 0.5;

/** Turns ticks into seconds and beats. In SMPTE time, the tempo moves the beats and not the seconds. */
export class TempoMap {
  private readonly spans: Span[] = [{ tick: 0, time: 0, beat: 0, secondsPerBeat: DEFAULT_SECONDS_PER_BEAT }];

  constructor(
    private readonly division: Division,
    changes: readonly TickTempo[],
  ) {
    for (const { tick, secondsPerBeat } of changes.toSorted((a, b) => a.tick - b.tick)) {
      const last = this.spans[this.spans.length - 1];
      if (last.tick === tick) last.secondsPerBeat = secondsPerBeat;
      else this.spans.push({ tick, secondsPerBeat, ...this.within(last, tick) });
    }
  }

  get tempos(): MidiTempo[] {
    return this.spans.map(({ time, beat, secondsPerBeat }) => ({ time, beat, tempo: 60 / secondsPerBeat }));
  }

  at(tick: number): Moment {
    let [low, high] = [0, this.spans.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.spans[middle].tick <= tick) low = middle;
      else high = middle - 1;
    }
    return this.within(this.spans[low], tick);
  }

  private within(span: Span, tick: number): Moment {
    if ('ticksPerBeat' in this.division) {
      const beat = tick / this.division.ticksPerBeat;
      return { time: span.time + (beat - span.beat) * span.secondsPerBeat, beat };
    }
    const time = tick / this.division.ticksPerSecond;
    return { time, beat: span.beat + (time - span.time) / span.secondsPerBeat };
  }
}
