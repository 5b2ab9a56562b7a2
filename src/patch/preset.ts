import type { Route } from './modulation';
import { DEFAULT_VALUES, type ParameterValues } from './parameters';

export const PRESET_FORMAT = 'crease-preset';
export const PRESET_VERSION = 1;

export const CATEGORIES = [
  'bass',
  'lead',
  'pad',
  'keys',
  'pluck',
  'percussion',
  'texture',
  'effect',
  'other',
] as const;
export type Category = (typeof CATEGORIES)[number];

/** The longest texts that a preset may hold, in UTF-16 units, and the most tags. */
export const TEXT_LIMITS = { name: 200, description: 2000, macro: 100, tag: 100, tagCount: 50 } as const;

/** The part of a preset that makes its sound. */
export interface Patch {
  /** By id, in real units. An omitted parameter takes its default. */
  readonly parameters: Readonly<Partial<ParameterValues>>;
  readonly routes: readonly Route[];
}

export interface Preset extends Patch {
  readonly format: typeof PRESET_FORMAT;
  readonly version: typeof PRESET_VERSION;
  readonly name: string;
  readonly category: Category;
  readonly tags: readonly string[];
  readonly description: string;
  /** The names of the four macros. */
  readonly macros: readonly string[];
}

/** A preset with every default, and then `fields`. */
export function createPreset(fields: Partial<Preset> = {}): Preset {
  return {
    format: PRESET_FORMAT,
    version: PRESET_VERSION,
    name: 'Untitled',
    category: 'other',
    tags: [],
    description: '',
    macros: ['Macro 1', 'Macro 2', 'Macro 3', 'Macro 4'],
    parameters: {},
    routes: [],
    ...fields,
  };
}

/** Every parameter's value in a patch, with the defaults filled in. */
export function valuesOf(patch: Patch): ParameterValues {
  return { ...DEFAULT_VALUES, ...patch.parameters };
}

/** Whether two presets say the same, however their fields are ordered and whichever defaults they spell out. */
export function samePreset(first: Preset, second: Preset): boolean {
  return first === second || fingerprint(first) === fingerprint(second);
}

/** A text that two presets share exactly when they are the same. */
export function fingerprint(preset: Preset): string {
  const { name, category, tags, description, macros } = preset;
  const routes = preset.routes.map(({ source, target, amount, via }) => [source, target, amount, via]);
  return JSON.stringify([name, category, tags, description, macros, routes, Object.values(valuesOf(preset))]);
}
