/** The scales of the piano roll's guide, as semitones above the root. The names are stored in songs. */
export const SCALES = {
  chromatic: { label: 'No scale', degrees: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11] },
  major: { label: 'Major', degrees: [0, 2, 4, 5, 7, 9, 11] },
  minor: { label: 'Minor', degrees: [0, 2, 3, 5, 7, 8, 10] },
  dorian: { label: 'Dorian', degrees: [0, 2, 3, 5, 7, 9, 10] },
  phrygian: { label: 'Phrygian', degrees: [0, 1, 3, 5, 7, 8, 10] },
  lydian: { label: 'Lydian', degrees: [0, 2, 4, 6, 7, 9, 11] },
  mixolydian: { label: 'Mixolydian', degrees: [0, 2, 4, 5, 7, 9, 10] },
  harmonicMinor: { label: 'Harmonic minor', degrees: [0, 2, 3, 5, 7, 8, 11] },
  majorPentatonic: { label: 'Major pentatonic', degrees: [0, 2, 4, 7, 9] },
  minorPentatonic: { label: 'Minor pentatonic', degrees: [0, 3, 5, 7, 10] },
  blues: { label: 'Blues', degrees: [0, 3, 5, 6, 7, 10] },
};

export type ScaleName = keyof typeof SCALES;

export const SCALE_NAMES = Object.keys(SCALES) as ScaleName[];

export const PITCH_CLASSES = ['C', 'C♯', 'D', 'E♭', 'E', 'F', 'F♯', 'G', 'A♭', 'A', 'B♭', 'B'];

export function inScale(pitch: number, root: number, scale: ScaleName): boolean {
  return SCALES[scale].degrees.includes((pitch - root + 12) % 12);
}

/** Note 60 is C4. */
export function pitchName(pitch: number): string {
  return `${PITCH_CLASSES[pitch % 12]}${Math.floor(pitch / 12) - 1}`;
}
