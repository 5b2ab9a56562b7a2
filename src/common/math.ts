export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

export function gainToDb(gain: number): number {
  return 20 * Math.log10(gain);
}

export function dbToGain(db: number): number {
  return 10 ** (db / 20);
}
