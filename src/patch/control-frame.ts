// The voice node sends the bus one control frame in every quantum, as a mono signal. Its first samples
// are the bus's parameters in the table's order, with locks and modulation applied.

export const FRAME_LENGTH = 128;
/** In beats a minute. */
export const TEMPO_SLOT = 126;
/** Counts panics, from 1, so a 0 here is not a frame at all. */
export const PANIC_SLOT = 127;

/** An unconnected input has no samples, and a voice node that has not started sends zeros. */
export function isFrame(samples: Float32Array | undefined): samples is Float32Array {
  return samples !== undefined && samples[PANIC_SLOT] > 0;
}
