import type { Category, Preset } from '../../patch/preset';

export function categoryLabel(category: Category): string {
  return category[0].toUpperCase() + category.slice(1);
}

/** A file may hold a blank name, which would leave nothing to click on. */
export function shownName({ name }: Preset): string {
  return name.trim() || 'Untitled';
}

const HUES: Record<Category, string> = {
  bass: '--hue-shaper',
  lead: '--hue-folder',
  pad: '--hue-filter',
  keys: '--hue-osc',
  pluck: '--hue-mod',
  percussion: '--hue-amp',
  texture: '--hue-gru',
  effect: '--hue-effects',
  other: '--dim',
};

/** An inline style that sets `--hue` to the category's colour. */
export function categoryHue(category: Category): string {
  return `--hue: var(${HUES[category]})`;
}
