import { toPosition } from '../../../patch/parameter';
import type { Area } from '../area';
import { specOf } from '../handle';
import type { Pen } from '../pen';

/** Frequencies run across a plot as they run round the cutoff knob. */
const AXIS = specOf('filter.cutoff');

export const DECADES = [
  { hertz: 100, label: '100' },
  { hertz: 1000, label: '1k' },
  { hertz: 10000, label: '10k' },
] as const;

/** The frequency at `x`, which may lie outside the area. */
export function hertzAt({ left, right }: Area, x: number): number {
  return AXIS.min * (AXIS.max / AXIS.min) ** ((x - left) / (right - left));
}

export function xOfHertz(area: Area, hertz: number): number {
  return area.x(toPosition(AXIS, hertz));
}

/** Call after drawing the plot, with the height of the labels. */
export function labelFrequencies(pen: Pen, area: Area, y: number): void {
  for (const { hertz, label } of DECADES) pen.label(label, [xOfHertz(area, hertz) - 3, y], 'right');
}

export function drawFrequencyGrid(pen: Pen, area: Area, multiples: readonly number[] = []): void {
  for (const { hertz } of DECADES) {
    pen.column(xOfHertz(area, hertz), 0.8);
    for (const multiple of multiples) pen.column(xOfHertz(area, (hertz * multiple) / 10), 0.3);
  }
}
