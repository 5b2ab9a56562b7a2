// The rates at which the parts of a voice run, and the block now being rendered.

/** Envelopes, LFOs and coefficients are worked out once a block, and ramped across it. */
export const BLOCK_FRAMES = 32;

/** Oscillators run at twice the output rate: room for the sidebands of ring and phase modulation and sync. */
export const SOURCE_OVERSAMPLING = 2;
export const MAX_OVERSAMPLING = 8;

/** The rate at which the papers' per-sample constants were chosen. */
export const PAPER_RATE: f32 = 44100;

/** The time constant with which knobs and controllers glide. */
const GLIDE_SECONDS: f32 = 0.006;

export class Clock {
  static outputRate: f32 = 48000;
  static oversampling: i32 = 4;
  /** The rate of the nonlinear stages. */
  static stageRate: f32 = 192000;
  /** `PAPER_RATE` over `stageRate`. */
  static pace: f32 = 1;

  static frames: i32 = 0;
  static seconds: f32 = 0;
  /** The share of its remaining distance that a gliding value covers in this block. */
  static glide: f32 = 0;

  static beatsPerSecond: f64 = 2;
  /** The song position, in quarter notes. */
  static beat: f64 = 0;

  static setOversampling(oversampling: i32): void {
    Clock.oversampling = oversampling;
    Clock.stageRate = Clock.outputRate * <f32>oversampling;
    Clock.pace = PAPER_RATE / Clock.stageRate;
  }

  static beginBlock(frames: i32): void {
    Clock.beat += (Clock.beatsPerSecond * frames) / Clock.outputRate;
    if (frames === Clock.frames) return;
    Clock.frames = frames;
    Clock.seconds = <f32>frames / Clock.outputRate;
    Clock.glide = 1 - Mathf.exp(-Clock.seconds / GLIDE_SECONDS);
  }
}
