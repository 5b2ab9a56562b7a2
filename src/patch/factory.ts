import type { Preset } from './preset';
import { parsePreset } from './read-preset';

const files = import.meta.glob('../../presets/*.json', { eager: true, import: 'default' });

/** The sounds that come with Crease, in the order of their MIDI programs. The first is the opening sound. */
export const factoryPresets: readonly Preset[] = Object.keys(files)
  .sort()
  .map((path) => parsePreset(files[path]));
