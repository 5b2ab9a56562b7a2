import { KEY_COUNT } from './midi';

/** What `readTuning` returns, or the frequencies of the 128 keys in Hz, with 0 for a silent key. */
export type TuningOption = { frequency(note: number): number | undefined } | ArrayLike<number>;

export function frequenciesOf(tuning: TuningOption): ArrayLike<number> {
  if (typeof tuning === 'object' && tuning !== null) {
    if ('frequency' in tuning)
      return Array.from({ length: KEY_COUNT }, (_, key) => tuning.frequency(key) ?? 0);
    if (tuning.length === KEY_COUNT) return tuning;
  }
  throw new Error(`A tuning is what readTuning returns, or a list of ${KEY_COUNT} frequencies.`);
}
