import { clamp } from '../../common/math';
import { fromPosition, type ParameterSpec, type ParameterValue, toPosition } from '../../patch/parameter';

/** Where a value lies along a control's travel, from 0 to 1, for any kind of parameter. */
export function positionOf(spec: ParameterSpec, value: ParameterValue): number {
  if (spec.kind === 'number') return toPosition(spec, Number(value));
  const options = optionsOf(spec);
  return options.indexOf(value) / (options.length - 1);
}

/** The value at a place along the travel. Options share the travel equally. */
export function valueAt(spec: ParameterSpec, position: number): ParameterValue {
  if (spec.kind !== 'number') {
    const options = optionsOf(spec);
    // A switch is on from 64, as a pedal is.
    return options[clamp(Math.floor(position * options.length), 0, options.length - 1)];
  }
  const value = fromPosition(spec, position);
  return spec.step ? clamp(Math.round(value / spec.step) * spec.step + 0, spec.min, spec.max) : value;
}

/** How many steps there are from end to end, or undefined if the parameter is continuous. */
export function notchesOf(spec: ParameterSpec): number | undefined {
  if (spec.kind !== 'number') return optionsOf(spec).length - 1;
  return spec.step && (spec.max - spec.min) / spec.step;
}

function optionsOf(spec: ParameterSpec): ParameterValue[] {
  return spec.kind === 'choice' ? Object.keys(spec.options) : [false, true];
}
