import { PARAMETERS } from './parameters';
import { createPreset, type Preset, valuesOf } from './preset';

/** The preset as it is stored: its parameters in the table's order, less those at their defaults. */
export function tidyPreset(preset: Preset): Preset {
  const values = valuesOf(preset);
  const changed = PARAMETERS.filter((row) => values[row.id] !== row.default);
  return createPreset({
    ...preset,
    parameters: Object.fromEntries(changed.map(({ id }) => [id, values[id]])),
  });
}

export function writePreset(preset: Preset): string {
  return `${JSON.stringify(tidyPreset(preset), null, 2)}\n`;
}
