import { accepts, type ChoiceSpec, describeRange, type ParameterSpec } from './parameter';
import { ARP_PARAMETERS } from './table/arp';
import { BUS_PARAMETERS } from './table/bus';
import type { Section } from './table/define';
import { MODULATOR_PARAMETERS } from './table/modulators';
import { PLAY_PARAMETERS } from './table/play';
import { SOURCE_PARAMETERS } from './table/sources';
import { STAGE_PARAMETERS } from './table/stages';

// The bus comes last, so that its parameters form one run of indices.
const TABLE = {
  ...SOURCE_PARAMETERS,
  ...STAGE_PARAMETERS,
  ...MODULATOR_PARAMETERS,
  ...PLAY_PARAMETERS,
  ...ARP_PARAMETERS,
  ...BUS_PARAMETERS,
};

export type ParameterId = keyof typeof TABLE;

type ValueOf<Spec> = Spec extends { kind: 'number' }
  ? number
  : Spec extends ChoiceSpec<infer Option>
    ? Option
    : boolean;

/** A value for every parameter, in real units. */
export type ParameterValues = { [Id in ParameterId]: ValueOf<(typeof TABLE)[Id]> };

/** A row of the table. `index` is its offset in the kernel, and is never stored. */
export type Parameter = ParameterSpec & { id: ParameterId; index: number; section: Section };

/** The one parameter table. Ids and defaults are part of the stored format. */
export const PARAMETERS: readonly Parameter[] = Object.entries(TABLE).map(
  ([id, spec], index) => ({ ...spec, id, index }) as Parameter,
);

export const SECTIONS: readonly Section[] = [...new Set(PARAMETERS.map(({ section }) => section))];

export const FIRST_BUS_INDEX: number = PARAMETERS.findIndex(({ section }) => section.scope === 'bus');

export const DEFAULT_VALUES: Readonly<ParameterValues> = Object.freeze(
  Object.fromEntries(PARAMETERS.map((row) => [row.id, row.default])) as ParameterValues,
);

const BY_ID = new Map<string, Parameter>(PARAMETERS.map((row) => [row.id, row]));

export function isParameterId(id: string): id is ParameterId {
  return BY_ID.has(id);
}

/** Throws for an unknown id. */
export function parameter(id: string): Parameter {
  const row = BY_ID.get(id);
  if (!row) throw new Error(`There is no parameter "${id}".`);
  return row;
}

/** Why `value` cannot be given to parameter `id`, or undefined if it can. */
export function valueProblem(id: string, value: unknown): string | undefined {
  if (!isParameterId(id)) return `There is no parameter "${id}".`;
  const row = parameter(id);
  if (accepts(row, value)) return undefined;
  const given = typeof value === 'number' ? value : JSON.stringify(value)?.slice(0, 40);
  return `"${id}" must be ${describeRange(row)}, not ${given}.`;
}
