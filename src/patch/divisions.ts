/** Note lengths in beats (quarter notes), longest first. `t` marks a triplet and `d` a dotted note. */
export const DIVISION_BEATS = {
  '8/1': 32,
  '4/1': 16,
  '2/1': 8,
  '1/1': 4,
  '1/2d': 3,
  '1/2': 2,
  '1/4d': 3 / 2,
  '1/2t': 4 / 3,
  '1/4': 1,
  '1/8d': 3 / 4,
  '1/4t': 2 / 3,
  '1/8': 1 / 2,
  '1/16d': 3 / 8,
  '1/8t': 1 / 3,
  '1/16': 1 / 4,
  '1/16t': 1 / 6,
  '1/32': 1 / 8,
  '1/32t': 1 / 12,
} as const;

export type Division = keyof typeof DIVISION_BEATS;

export const DIVISIONS = Object.keys(DIVISION_BEATS) as Division[];

/** Some of the divisions, as the options of a choice. */
export function divisionOptions<Name extends Division>(...names: Name[]): Record<Name, string> {
  const label = (name: Name): string => name.replace('t', ' T').replace('d', ' dot');
  return Object.fromEntries(names.map((name) => [name, label(name)])) as Record<Name, string>;
}
