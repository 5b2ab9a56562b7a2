/**
 * The exports of worklets/kernel/voice.ts. The kernel makes sound from numbered voices, and knows
 * nothing of keys, channels or pedals. Every call takes effect at the start of the next `render`.
 * Pitches are in semitones, where 69 is 440 Hz, and may be fractional. Flags are 0 or 1.
 */
export interface VoiceKernel {
  readonly memory: WebAssembly.Memory;

  /** Call once, first. Sets aside all memory, so views of it made afterwards stay valid. */
  init(sampleRate: number, oversampling: number): void;
  /** 2, 4 or 8. Safe under held notes. */
  setOversampling(oversampling: number): void;

  /** Takes `encodeValue`'s number. Continuous values glide, and switches wait for a short dip in level. */
  setParameter(index: number, value: number): void;
  /** Sources are `sourceCode`s, and the target is a parameter index. A source of −1 empties the slot. */
  setRoute(slot: number, source: number, target: number, amount: number, via: number): void;
  /** Makes the pending parameters and routes arrive together, in one dip, as a change of preset should. */
  switchPatch(): void;

  setTempo(beatsPerMinute: number): void;
  /** Aligns the synced, free-running LFOs with a song position, in quarter notes. */
  setBeat(beat: number): void;
  /** The value of wheel, bend, pressure, timbre or expression that the bus follows. */
  setGlobalSource(source: number, value: number): void;

  /**
   * Starts a note in a free voice and returns its number, below `VOICE_SLOTS`. It glides from
   * `fromPitch`; pass `pitch` for no glide. Velocity runs from 0 to 1. If every voice is busy, the
   * quietest is cut off and reused. The `setVoice…` values start at rest (gain 1, the others 0),
   * and jump rather than glide until the voice is first rendered.
   */
  startVoice(pitch: number, fromPitch: number, key: number, velocity: number): number;
  /** Moves a sounding voice to another note. With `glide`, it takes at least `minGlideSeconds`. */
  moveVoice(voice: number, pitch: number, key: number, glide: number, minGlideSeconds: number): void;
  /** Restarts a sounding voice's envelopes from their present levels. */
  retriggerVoice(voice: number, velocity: number): void;
  releaseVoice(voice: number): void;
  /** Fades a voice out within 5 ms, for stealing and for panic. */
  cutVoice(voice: number): void;

  /** Wheel, bend (−1 to 1), pressure, key pressure, timbre or expression, as a modulation source. */
  setVoiceSource(voice: number, source: number, value: number): void;
  setVoiceBend(voice: number, semitones: number): void;
  /** Channel volume as a gain, and channel pan from −1 to 1. */
  setVoiceMix(voice: number, gain: number, pan: number): void;

  /** 1 until the voice has died away, been cut, or been reset after a non-finite sample. */
  isSounding(voice: number): number;

  /** Writes `frames` samples from `offset` into both outputs; `offset + frames` is at most 128. */
  render(offset: number, frames: number): void;
  /** Byte addresses of 128 floats each. */
  leftAddress(): number;
  rightAddress(): number;

  /** Refreshes the three views below. Call it once a quantum, after rendering. */
  observe(): void;
  /** The bus parameters from `FIRST_BUS_INDEX` on, encoded, with modulation applied. */
  busValuesAddress(): number;
  /** Each modulation source's value in the newest voice, by `sourceCode`; with no voice, the global value. */
  sourceValuesAddress(): number;
  /**
   * Nine floats: the voices sounding, then the newest voice's cutoff in Hz, its peak level into the filter,
   * the segment of each envelope (attack 0, decay 1, release 2), and the cycles that each LFO has run.
   */
  statusAddress(): number;
}

/** The 64 playable voices, and room for stolen ones to fade out beside their successors. */
export const VOICE_SLOTS = 80;
