import { clamp } from '../../common/math';
import type { Point } from './area';

/** In pixels: too little to see, even on a dense screen. */
const TOLERANCE = 0.06;

/** The square of the distance from a point to the stretch between `from` and `to`. */
function strayOf(point: Point, from: Point, to: Point): number {
  const across = to[0] - from[0];
  const down = to[1] - from[1];
  const x = point[0] - from[0];
  const y = point[1] - from[1];
  const share = clamp((x * across + y * down) / (across * across + down * down || 1), 0, 1);
  return (x - share * across) ** 2 + (y - share * down) ** 2;
}

/** The same line through fewer points (Ramer, Douglas and Peucker). A canvas takes time for every join. */
export function simplify(points: readonly Point[]): Point[] {
  const kept = [points[0]];
  const follow = (first: number, last: number): void => {
    let furthest = first;
    let most = TOLERANCE ** 2;
    for (let n = first + 1; n < last; n++) {
      const stray = strayOf(points[n], points[first], points[last]);
      if (stray <= most) continue;
      furthest = n;
      most = stray;
    }
    if (furthest === first) {
      kept.push(points[last]);
    } else {
      follow(first, furthest);
      follow(furthest, last);
    }
  };
  follow(0, points.length - 1);
  return kept;
}
