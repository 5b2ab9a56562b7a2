export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

export function gainToDb(gain: number): number {
  return 20 * Math.log10(gain);
}

export function dbToGain(db: number): number {
  return 10 ** (db / 20);
}

/** −60 dB, where a tail counts as gone, as the natural logarithm of the gain. */
export const GONE = Math.log(0.001);
