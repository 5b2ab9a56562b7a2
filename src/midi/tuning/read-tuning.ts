import { degreeOf, LINEAR_MAP, readKeyMap } from './key-map';
import { centsAt, readScale } from './scale';

export interface Tuning {
  /** The pitch of a MIDI note in Hz, or undefined for a silent key. */
  frequency(note: number): number | undefined;
}

/**
 * Reads a Scala scale (.scl) and, if given, its keyboard map (.kbm). With no map, degree 0 is note 60
 * at 261.6256 Hz. Throws an Error that names the line and the cause if either cannot be read.
 */
export function readTuning(scl: Uint8Array | string, kbm?: Uint8Array | string): Tuning {
  const scale = readScale(scl);
  const map = kbm === undefined ? LINEAR_MAP : readKeyMap(kbm);
  const referenceCents = centsAt(scale, degreeOf(map, map.referenceNote) ?? 0);

  function frequency(note: number): number | undefined {
    const inRange = Number.isInteger(note) && note >= map.firstNote && note <= map.lastNote;
    const degree = inRange ? degreeOf(map, note) : undefined;
    if (degree === undefined) return undefined;
    const hz = map.referenceHz * 2 ** ((centsAt(scale, degree) - referenceCents) / 1200);
    // A period of many octaves can take far keys beyond what a number holds.
    return hz > 0 && Number.isFinite(hz) ? hz : undefined;
  }
  return { frequency };
}
