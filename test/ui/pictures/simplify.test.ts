import { expect, test } from 'vitest';
import { simplify } from '../../../src/ui/pictures/simplify';

test('a line keeps its corners, and the end where it doubles back', () => {
  const xs = [0, 1, 2, 3, 2, 1, 1, 1];
  const ys = [0, 0, 0, 0, 0, 0, 1, 2];
  const points = xs.map((x, n) => [x, ys[n]]);
  expect(simplify(points)).toEqual([0, 3, 5, 7].map((n) => points[n]));
});

test('a closed loop loses most of its points, and none of its shape', () => {
  const circle = Array.from({ length: 721 }, (_, n) =>
    [Math.cos, Math.sin].map((f) => 50 * f((n * Math.PI) / 360)),
  );
  const kept = simplify(circle);
  const sags = kept.slice(1).map(([x, y], n) => 50 - Math.hypot(x + kept[n][0], y + kept[n][1]) / 2);
  expect(kept.length).toBeLessThan(140);
  expect(Math.max(...sags)).toBeLessThan(0.1);
});
