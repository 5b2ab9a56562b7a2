// SVG path data, kept short.
import { clamp } from '../../src/common/math';
import type { Series } from './panel';

export type Pixel = readonly [x: number, y: number];

/** Points that lie within this many pixels of a straight line are left out. */
const STRAIGHT = 0.15;

function pair([x, y]: Pixel): string {
  return `${Number(x.toFixed(1))} ${Number(y.toFixed(1))}`;
}

/** The Ramer-Douglas-Peucker simplification. */
function simplified(pixels: Pixel[]): Pixel[] {
  if (pixels.length < 3) return pixels;
  const [first, last] = [pixels[0], pixels[pixels.length - 1]];
  const [dx, dy] = [last[0] - first[0], last[1] - first[1]];
  const distances = pixels.map(([x, y]) => {
    const along = clamp(((x - first[0]) * dx + (y - first[1]) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
    return Math.hypot(x - first[0] - along * dx, y - first[1] - along * dy);
  });
  const furthest = distances.indexOf(Math.max(...distances));
  if (distances[furthest] < STRAIGHT) return [first, last];
  return [...simplified(pixels.slice(0, furthest + 1)), ...simplified(pixels.slice(furthest)).slice(1)];
}

/** Fills each pixel that holds a point, as runs down each column. */
function dust(pixels: Pixel[]): string {
  const columns = new Map<number, Set<number>>();
  for (const [x, y] of pixels) {
    const rows = columns.get(Math.floor(x)) ?? new Set();
    columns.set(Math.floor(x), rows.add(Math.floor(y)));
  }
  let path = '';
  for (const [x, rows] of columns) {
    path += `M${x + 0.5} 0`;
    let pen = 0;
    for (const start of [...rows].filter((y) => !rows.has(y - 1)).sort((a, b) => a - b)) {
      let end = start;
      while (rows.has(end)) end++;
      path += `m0 ${start - pen}v${end - start}`;
      pen = end;
    }
  }
  return path;
}

/** `floor` is the bottom of the plot, where stems stand. */
export function seriesPath(pixels: Pixel[], style: Series['style'], floor: number): string {
  if (style === 'dust') return dust(pixels);
  if (style === 'dots') return pixels.map((pixel) => `M${pair(pixel)}h0`).join('');
  if (style === 'stems') return pixels.map((pixel) => `M${pair(pixel)}V${floor}`).join('');
  return `M${simplified(pixels).map(pair).join(' ')}`;
}
