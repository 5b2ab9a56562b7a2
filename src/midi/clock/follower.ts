import type { Message } from '../../voice/message';
import { POSITIONS_PER_BEAT, PULSES_PER_BEAT, SYSTEM } from '../system';
import { PulseFit } from './pulse-fit';

export interface ClockEvent {
  /**
   * `start` is the first pulse after Start or Continue, `pulse` each later one, and `tempo` one
   * while stopped.
   */
  type: 'start' | 'pulse' | 'tempo' | 'stop';
  /** The song position at `time`, in quarter notes. It is counted, and so cannot drift. */
  beat: number;
  /** Seconds, with the jitter smoothed out. */
  time: number;
  /** Beats a minute. Undefined until two pulses have come. */
  tempo: number | undefined;
}

/** No tempo is this slow (5 BPM), so a longer gap between pulses means that the clock has stopped. */
export const CLOCK_SILENCE_SECONDS = 0.5;

/** Follows a MIDI clock: counts its pulses for position, and smooths their times for tempo. */
export class ClockFollower {
  private tempo: number | undefined;
  private state: 'stopped' | 'armed' | 'running' = 'stopped';
  /** The position of the next pulse. */
  private pulses = 0;
  private lastTime = Number.NEGATIVE_INFINITY;
  private restarted = false;
  private readonly fit = new PulseFit();

  /** Takes a system message and its time in seconds, and returns what it means for the transport. */
  receive(data: Message, time: number): ClockEvent | undefined {
    switch (data[0]) {
      case SYSTEM.clock:
        return this.pulse(time);
      case SYSTEM.stop:
        return this.stop(time);
      case SYSTEM.start:
        this.pulses = 0;
        this.arm();
        break;
      case SYSTEM.continue:
        if (this.state === 'stopped') this.arm();
        break;
      case SYSTEM.songPosition:
        this.pulses = ((data[1] | (data[2] << 7)) * PULSES_PER_BEAT) / POSITIONS_PER_BEAT;
        // Some senders move the position without stopping, at the end of a loop.
        if (this.state === 'running') this.state = 'armed';
    }
    return undefined;
  }

  private arm(): void {
    this.state = 'armed';
    this.restarted = true;
  }

  private stop(time: number): ClockEvent | undefined {
    if (this.state === 'stopped') return undefined;
    this.state = 'stopped';
    return { type: 'stop', beat: this.pulses / PULSES_PER_BEAT, time, tempo: this.tempo };
  }

  private pulse(arrival: number): ClockEvent {
    const time = this.smooth(arrival);
    const event = { beat: this.pulses / PULSES_PER_BEAT, time, tempo: this.tempo };
    if (this.state === 'stopped') return { type: 'tempo', ...event };
    const type = this.state === 'armed' ? 'start' : 'pulse';
    this.state = 'running';
    this.pulses++;
    return { type, ...event };
  }

  private smooth(arrival: number): number {
    const paused = arrival - this.lastTime > CLOCK_SILENCE_SECONDS;
    // A sender may begin its pulses afresh at Start, out of step with those before.
    if (paused || this.restarted) this.fit.resume(arrival);
    this.restarted = false;
    this.lastTime = arrival;
    const line = this.fit.add(arrival);
    if (!line) return arrival;
    this.tempo = 60 / (PULSES_PER_BEAT * line.period);
    return line.time;
  }
}
