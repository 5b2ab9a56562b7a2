import { clamp } from '../common/math';
import { fromPosition, type NumberSpec, type ParameterValue, toPosition } from './parameter';
import { PARAMETERS, type Parameter, type ParameterValues } from './parameters';
import { type Patch, valuesOf } from './preset';

/** What can be locked, with the sections of the table in each. No other section is ever mutated. */
export const MUTATION_GROUPS = {
  Oscillators: ['osc1', 'osc2', 'osc', 'unison', 'sub', 'noise'],
  Shaper: ['shaper'],
  Folder: ['folder'],
  Filter: ['filter'],
  GRU: ['gru'],
  Envelopes: ['ampEnv', 'filterEnv', 'modEnv'],
  Modulation: ['lfo1', 'lfo2', 'lfo3'],
  Effects: ['subharmonic', 'exciter', 'hysteresis', 'lab', 'chorus', 'delay', 'reverb'],
} as const;

export type MutationGroup = keyof typeof MUTATION_GROUPS;

export interface Mutation {
  /** From 0 to 1. */
  amount: number;
  locked: ReadonlySet<MutationGroup>;
}

/** These would put the sound out of tune, or could make it ring on and build up after it has been measured. */
const NEVER =
  /\.(octave|semitone|keyTrack)$|^osc1\.fine$|^osc\.sync$|^(delay|chorus)\.feedback$|^lab\.nlfilt/;
/** Only the voice's colouring stages may switch themselves on. */
const MAY_SWITCH_ON = ['shaper.on', 'folder.on', 'gru.on'];
/** A full sweep of these is rarely wanted, so they take this share of the usual step. */
const GENTLE: Record<string, number> = {
  'osc2.fine': 0.15,
  'noise.level': 0.3,
  'unison.detune': 0.4,
  'ampEnv.attack': 0.5,
  'ampEnv.release': 0.5,
};

/** At full amount: the furthest that a knob moves, as a share of its travel, and how often a choice changes. */
const MAX_TRAVEL = 0.4;
const MAX_SWITCH_CHANCE = 0.35;
const SIGNIFICANT_DIGITS = 4;

/** A variation of a patch, in the same tuning. It may be louder or quieter: see `matchLevel`. */
export function mutate(patch: Patch, { amount, locked }: Mutation, random: () => number): Patch {
  const groups = Object.entries(MUTATION_GROUPS).filter(([group]) => !locked.has(group as MutationGroup));
  const sections: string[] = groups.flatMap(([, ids]) => ids);
  const values: Record<string, ParameterValue> = valuesOf(patch);
  const step = (): number => (random() - random()) * amount * MAX_TRAVEL;
  // Squared, so that a small mutation keeps the structure of the sound.
  const switches = (): boolean => random() < amount ** 2 * MAX_SWITCH_CHANCE;

  const varied = (row: Parameter): ParameterValue => {
    const value = values[row.id];
    if (row.kind === 'toggle') return value || (MAY_SWITCH_ON.includes(row.id) && switches());
    if (values[`${row.section.id}.on`] === false) return value;
    if (row.kind === 'choice') return switches() ? pick(Object.keys(row.options), random) : value;
    const unused = value === 0 && row.min === 0;
    return row.step || (unused && !switches())
      ? value
      : moved(row, Number(value), step() * (GENTLE[row.id] ?? 1));
  };
  for (const row of PARAMETERS) {
    if (sections.includes(row.section.id) && !NEVER.test(row.id)) values[row.id] = varied(row);
  }

  // A route's amount may be an exact interval, or may make up for a macro's change of loudness.
  const routes = patch.routes.map((route) =>
    locked.has('Modulation') || NEVER.test(route.target) || /^(pitch|output)\./.test(route.target)
      ? route
      : { ...route, amount: clamp(rounded(route.amount * (1 + step())), -1, 1) },
  );
  return { parameters: values as ParameterValues, routes };
}

function moved(spec: NumberSpec, value: number, travel: number): number {
  if (travel === 0) return value;
  return clamp(rounded(fromPosition(spec, toPosition(spec, value) + travel)), spec.min, spec.max);
}

function rounded(value: number): number {
  return Number(value.toPrecision(SIGNIFICANT_DIGITS));
}

function pick(options: readonly string[], random: () => number): string {
  return options[Math.floor(random() * options.length)];
}
