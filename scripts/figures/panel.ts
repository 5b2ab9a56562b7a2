export type Point = readonly [x: number, y: number];

export interface Axis {
  label: string;
  range: readonly [min: number, max: number];
  ticks: readonly number[];
  isLog?: boolean;
}

export interface Series {
  /** Its name in the legend. */
  label?: string;
  points: Point[];
  /** A `guide` is a grey, dashed line, and `dust` is a cloud of very many points. The default is a line. */
  style?: 'guide' | 'dots' | 'stems' | 'dust';
}

export interface Panel {
  title: string;
  x: Axis;
  y: Axis;
  series: Series[];
}

export interface Figure {
  columns: number;
  /** Of each plot, in pixels. */
  height: number;
  panels: Panel[];
}

/** An axis from its first tick to its last. */
export function axis(label: string, ...ticks: number[]): Axis {
  return { label, range: [ticks[0], ticks[ticks.length - 1]], ticks };
}

/** An axis about zero, a little longer than its outer ticks. */
export function centred(label: string, tick: number, reach = 1.15 * tick): Axis {
  return { label, range: [-reach, reach], ticks: [-tick, 0, tick] };
}
