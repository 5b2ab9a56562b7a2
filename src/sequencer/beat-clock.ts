import type { BaseContext } from 'tone';

/** Relates beats to the audio clock, across changes of tempo. Beat 0 is where it last started. */
export interface BeatClock {
  now(): number;
  start(time: number, tempo: number): void;
  stop(): void;
  setTempo(tempo: number, time: number): void;
  beatAt(time: number): number;
  timeOf(beat: number): number;
}

/**
 * The beat of a context's own Transport. Positions are asked of its tempo curve, rather than counted
 * in callbacks: each answer is then exact, however often the transport has been stopped and started.
 */
export class TransportClock implements BeatClock {
  private startTicks = 0;

  constructor(private readonly context: BaseContext) {}

  now(): number {
    return this.context.currentTime;
  }

  start(time: number, tempo: number): void {
    const { transport } = this.context;
    this.stop();
    // Tone keeps every change of tempo for ever, and the last run may have left some in the future.
    transport.bpm.cancelScheduledValues(0);
    transport.bpm.setValueAtTime(tempo, 0);
    this.startTicks = transport.bpm.getTicksAtTime(time);
    transport.start(Math.max(time, this.now()), 0);
  }

  stop(): void {
    this.context.transport.stop(this.now());
  }

  setTempo(tempo: number, time: number): void {
    this.context.transport.bpm.setValueAtTime(tempo, time);
  }

  beatAt(time: number): number {
    const { bpm, PPQ } = this.context.transport;
    return (bpm.getTicksAtTime(Math.max(0, time)) - this.startTicks) / PPQ;
  }

  timeOf(beat: number): number {
    const { bpm, PPQ } = this.context.transport;
    return bpm.getTimeOfTick(this.startTicks + beat * PPQ);
  }
}
