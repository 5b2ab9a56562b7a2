import { filterPoles, linearFilter, type Pole } from '../../../pictures/filter';
import type { Point } from '../area';
import { Memo } from '../memo';
import type { Painter } from '../painter';
import type { Pen } from '../pen';
import { filterInputs, operatingPoint, QUIET_LEVEL } from './filter-state';
import { DECADES } from './frequency-grid';

const RIM_POINTS = 96;
const CROSS = 4;
const LABEL_GAP = 12;

/**
 * The unit circle of the z-plane. At the stages' rate every pole is a speck beside z = 1, so the disc is
 * mapped onto itself, by (1 + s)/(1 − s), with s scaled to put the cutoff knob's frequency at the top.
 */
class Disc {
  readonly radius: number;

  constructor(private readonly pen: Pen) {
    this.radius = Math.min(pen.width / 2 - 3 * LABEL_GAP, pen.height / 2 - 1.5 * LABEL_GAP);
  }

  at(real: number, imaginary: number): Point {
    return [this.pen.width / 2 + real * this.radius, this.pen.height / 2 - imaginary * this.radius];
  }

  /** A pole and its conjugate, where the cutoff is `ratio` times the knob's. */
  pair({ growth, frequency }: Pole, ratio: number): Point[] {
    const [real, imaginary] = [growth * ratio, frequency * ratio];
    const norm = (1 - real) ** 2 + imaginary ** 2;
    return [1, -1].map((side) =>
      this.at((1 - real ** 2 - imaginary ** 2) / norm, (2 * side * imaginary) / norm),
    );
  }

  circle(size: number): Point[] {
    return Array.from({ length: RIM_POINTS + 1 }, (_, n) => {
      const angle = (2 * Math.PI * n) / RIM_POINTS;
      return this.at(size * Math.cos(angle), size * Math.sin(angle));
    });
  }
}

function drawRim(pen: Pen, disc: Disc, knobHz: number): void {
  pen.row(pen.height / 2, 0.6);
  pen.column(pen.width / 2, 0.6);
  pen.fill(disc.circle(1), 0.05);
  pen.stroke(disc.circle(0.5), 0.6, 1, pen.colors.line);
  pen.stroke(disc.circle(1), 0.5);
  for (const { hertz, label } of DECADES) {
    const angle = -2 * Math.atan(hertz / knobHz);
    const outside = (pixels: number): Point =>
      disc.at((1 + pixels / disc.radius) * Math.cos(angle), (1 + pixels / disc.radius) * Math.sin(angle));
    const [x, y] = outside(LABEL_GAP);
    pen.stroke([outside(-3), outside(3)], 0.8);
    pen.label(label, [x + 4 * Math.cos(angle), y + 4], 'center');
  }
}

function drawCross(pen: Pen, [x, y]: Point): void {
  for (const lean of [CROSS, -CROSS]) {
    const arm: Point[] = [
      [x - CROSS, y - lean],
      [x + CROSS, y + lean],
    ];
    pen.stroke(arm, 1, 1.5, pen.colors.text);
  }
}

/** Each sample of the cycle is a dot, so the path is brightest where the poles linger. */
function drawPaths(pen: Pen, disc: Disc, path: readonly Pole[][], ratio: number): void {
  for (const side of [0, 1]) {
    const points = [...path, path[0]].map((poles) => disc.pair(poles.at(-side) as Pole, ratio)[side]);
    pen.stroke(points, 0.13, 6);
    pen.stroke(points, 0.5);
    for (const point of points) pen.dot(point, 2, 0.6);
  }
}

export function polesPainter(): Painter {
  const driven = new Memo<Pole[][]>();
  const linear = new Memo<Pole[][]>();
  return {
    title: 'Filter poles',
    help: 'Crosses are a linear filter’s poles, and dots are where each cycle drags them. Nearer the rim rings more.',
    paint(pen, scene) {
      const { bench, values, knobs } = scene;
      const { cutoffHz: near, level } = operatingPoint(scene);
      const plain = linearFilter(values);
      const path = driven.of([near, level, ...filterInputs(values)], () =>
        filterPoles(bench, values, near, level),
      );
      const [resting] = linear.of([near, ...filterInputs(plain)], () =>
        filterPoles(bench, plain, near, QUIET_LEVEL),
      );
      const knobHz = knobs['filter.cutoff'];
      const ratio = scene.cutoffHz / knobHz;
      const draw = (): void => {
        const disc = new Disc(pen);
        drawRim(pen, disc, knobHz);
        pen.offLabel([7, 15]);
        drawPaths(pen, disc, path, ratio);
        for (const point of resting.flatMap((pole) => disc.pair(pole, ratio))) drawCross(pen, point);
      };
      pen.frame([path, resting, knobHz, ratio], draw, !values['filter.on']);
    },
  };
}
