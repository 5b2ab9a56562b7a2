/** What is needed of an audio context. */
export interface ClockSource {
  readonly currentTime: number;
  readonly baseLatency?: number;
  getOutputTimestamp?(): AudioTimestamp;
  /** Tone's context wraps the browser's, and does not pass on its output timestamps. */
  readonly _nativeAudioContext?: ClockSource;
}

/** The share of each new reading that is taken. Readings scatter by up to a buffer's length. */
const SMOOTHING = 0.02;
/** A larger change is a dropout, a suspension or another device, and is taken whole. */
const JUMP_MS = 30;
const MIN_READING_GAP_MS = 5;

/**
 * Converts between audio time, in seconds, and Web MIDI's timestamps, which are `performance.now()`.
 * An audio time matches the timestamp at which it leaves the speakers. The two clocks drift apart.
 */
export class AudioClock {
  private offsetMs = 0;
  private readAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly source: () => ClockSource | undefined,
    private readonly now: () => number = () => performance.now(),
  ) {}

  toTimestamp(audioTime: number): number {
    return 1000 * audioTime + this.offset();
  }

  toAudioTime(timestamp: number): number {
    return (timestamp - this.offset()) / 1000;
  }

  private offset(): number {
    const now = this.now();
    const source = this.source();
    if (source && now - this.readAt >= MIN_READING_GAP_MS) {
      this.readAt = now;
      const change = readOffset(source._nativeAudioContext ?? source, now) - this.offsetMs;
      this.offsetMs += Math.abs(change) > JUMP_MS ? change : SMOOTHING * change;
    }
    return this.offsetMs;
  }
}

function readOffset(source: ClockSource, now: number): number {
  const { contextTime, performanceTime } = source.getOutputTimestamp?.() ?? {};
  // Both are 0 until the context has played its first samples.
  if (contextTime && performanceTime) return performanceTime - 1000 * contextTime;
  return now - 1000 * (source.currentTime - (source.baseLatency ?? 0));
}
