import { peakOf } from '../../../pictures/output';
import { valuesMatching } from '../memo';
import { roundRatio, type Scene } from '../scene';

const CUTOFF_STEPS_PER_OCTAVE = 4;
/** Half a decibel. */
const LEVEL_STEPS_PER_OCTAVE = 12;

/** Too quiet to bend any curve. */
export const QUIET_LEVEL = 0.01;

export const filterInputs = valuesMatching(/^filter\.(?!cutoff|keyTrack|envelope|velocity)/);

/**
 * Where the filter is measured. Its shape changes little with the cutoff, so a sweep slides one
 * measurement along. Between notes, the level is the one that a note would have.
 */
export function operatingPoint(scene: Scene): { cutoffHz: number; level: number } {
  const level = scene.note?.filterLevel || peakOf(scene.waves.folder);
  return {
    cutoffHz: roundRatio(scene.cutoffHz, CUTOFF_STEPS_PER_OCTAVE),
    level: roundRatio(Math.max(level, QUIET_LEVEL), LEVEL_STEPS_PER_OCTAVE),
  };
}
