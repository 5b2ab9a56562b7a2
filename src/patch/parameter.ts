import { clamp } from '../common/math';

/** Values in `%` are stored as fractions: 0.5 shows as 50%. */
export type Unit = '' | '%' | 'Hz' | 's' | 'dB' | 'st' | 'ct' | 'oct' | '×';

/** How knob travel maps to a value. `log` needs a positive minimum; `cubic` suits ranges that start at 0. */
export type Taper = 'linear' | 'log' | 'cubic';
export const TAPERS: readonly Taper[] = ['linear', 'log', 'cubic'];

interface Described {
  label: string;
  /** One line, in a musician's words. */
  help: string;
}

export interface NumberSpec extends Described {
  kind: 'number';
  unit: Unit;
  min: number;
  max: number;
  default: number;
  taper: Taper;
  /** Knobs move in steps of this size. Modulation stays continuous. */
  step?: number;
  /** Whether a modulation route may target it. */
  modulated: boolean;
}

export interface ChoiceSpec<Option extends string = string> extends Described {
  kind: 'choice';
  /** Each stored name, with its label, in the order shown. */
  options: Readonly<Record<Option, string>>;
  default: Option;
  /** The number that the kernel gets for each option, where that is not its place in the list. */
  codes?: Readonly<Record<Option, number>>;
}

export interface ToggleSpec extends Described {
  kind: 'toggle';
  default: boolean;
}

export type ParameterSpec = NumberSpec | ChoiceSpec | ToggleSpec;
export type ParameterValue = number | string | boolean;

/** The value at `position`, from 0 to 1, along a knob's travel. Ignores `step`. */
export function fromPosition({ min, max, taper }: NumberSpec, position: number): number {
  const travel = clamp(position, 0, 1);
  if (taper === 'log') return clamp(min * (max / min) ** travel, min, max);
  return clamp(min + (max - min) * (taper === 'cubic' ? travel ** 3 : travel), min, max);
}

export function toPosition({ min, max, taper }: NumberSpec, value: number): number {
  const bounded = clamp(value, min, max);
  if (taper === 'log') return Math.log(bounded / min) / Math.log(max / min);
  const share = (bounded - min) / (max - min);
  return taper === 'cubic' ? Math.cbrt(share) : share;
}

/** A value as the kernel takes it: a number in real units, 0 or 1, or the option's code. */
export function encodeValue(spec: ParameterSpec, value: ParameterValue): number {
  if (spec.kind !== 'choice') return Number(value);
  return spec.codes?.[String(value)] ?? Object.keys(spec.options).indexOf(String(value));
}

/** What the parameter accepts, to complete "must be …" in an error. */
export function describeRange(spec: ParameterSpec): string {
  if (spec.kind === 'toggle') return 'true or false';
  if (spec.kind === 'choice') return `one of ${Object.keys(spec.options).join(', ')}`;
  const unit = spec.unit === '' || spec.unit === '%' ? '' : ` ${spec.unit}`;
  return `${isCount(spec) ? 'a whole number' : 'a number'} from ${spec.min} to ${spec.max}${unit}`;
}

export function accepts(spec: ParameterSpec, value: unknown): value is ParameterValue {
  if (spec.kind === 'toggle') return typeof value === 'boolean';
  if (spec.kind === 'choice') return typeof value === 'string' && Object.hasOwn(spec.options, value);
  if (typeof value !== 'number' || (isCount(spec) && !Number.isInteger(value))) return false;
  return value >= spec.min && value <= spec.max;
}

function isCount(spec: NumberSpec): boolean {
  return spec.step === 1 && !spec.modulated;
}
