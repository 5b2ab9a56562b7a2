import type { ChoiceSpec, NumberSpec, ParameterSpec, ToggleSpec, Unit } from '../parameter';

/** Who reads a section: each voice, the note logic in front of the voices, or the effects bus. */
export type Scope = 'voice' | 'play' | 'bus';

export interface Section {
  id: string;
  label: string;
  scope: Scope;
}

type Range = readonly [min: number, max: number];
type Extras = Partial<Pick<NumberSpec, 'taper' | 'step' | 'modulated'>>;

/** A continuous parameter. It is linear and can be modulated unless `extras` says otherwise. */
export function number(
  label: string,
  unit: Unit,
  [min, max]: Range,
  initial: number,
  help: string,
  extras: Extras = {},
): NumberSpec {
  return {
    kind: 'number',
    label,
    unit,
    min,
    max,
    default: initial,
    help,
    taper: 'linear',
    modulated: true,
    ...extras,
  };
}

/** A continuous parameter from 0 to 100%. */
export function amount(label: string, initial: number, help: string, extras: Extras = {}): NumberSpec {
  return number(label, '%', [0, 1], initial, help, extras);
}

/** A whole number, which cannot be modulated. */
export function count(label: string, unit: Unit, range: Range, initial: number, help: string): NumberSpec {
  return number(label, unit, range, initial, help, { step: 1, modulated: false });
}

export function choice<Option extends string>(
  label: string,
  options: Readonly<Record<Option, string>>,
  initial: NoInfer<Option>,
  help: string,
  codes?: Readonly<Record<NoInfer<Option>, number>>,
): ChoiceSpec<Option> {
  return { kind: 'choice', label, options, default: initial, help, codes };
}

export function toggle(label: string, initial: boolean, help: string): ToggleSpec {
  return { kind: 'toggle', label, default: initial, help };
}

type Prefixed<Id extends string, Specs> = {
  [Name in keyof Specs & string as `${Id}.${Name}`]: Specs[Name] & { section: Section };
};

/** Gives each parameter its full id, `section.name`. */
export function section<Id extends string, Specs extends Record<string, ParameterSpec>>(
  id: Id,
  label: string,
  scope: Scope,
  specs: Specs,
): Prefixed<Id, Specs> {
  const owner: Section = { id, label, scope };
  const entries = Object.entries(specs).map(([name, spec]) => [`${id}.${name}`, { ...spec, section: owner }]);
  return Object.fromEntries(entries);
}
