import { type ParameterId, parameter } from '../../patch/parameters';

const PITCH_CLASSES = ['C', 'C♯', 'D', 'E♭', 'E', 'F', 'F♯', 'G', 'G♯', 'A', 'B♭', 'B'];

/** A parameter's name away from its own panel, as in "Filter Cutoff". */
export function parameterName(id: ParameterId): string {
  const { section, label } = parameter(id);
  return `${section.label} ${label}`;
}

/** Note 60 is C4. */
export function noteName(note: number): string {
  return `${PITCH_CLASSES[note % 12]}${Math.floor(note / 12) - 1}`;
}
