import { MOD_SOURCES } from '../../../patch/modulation';
import { type LfoId, lfoShapes } from '../../../pictures/modulators';
import { MARGIN, type Point } from '../area';
import { Memo } from '../memo';
import type { Painter } from '../painter';
import type { Pen } from '../pen';

const CYCLES = 2;
const RANDOM_CYCLES = 8;
const RANDOM_SHAPES = ['sampleHold', 'smoothRandom'];

/** Where an LFO was, in cycles, and its value there. */
type Reading = readonly [cycles: number, value: number];

/** Each note draws its own random values, so while one sounds, the picture is what it has drawn. */
class Trail {
  readings: readonly Reading[] = [];

  add(cycles: number, value: number): void {
    const isKept = ([at]: Reading): boolean => at < cycles && at > cycles - RANDOM_CYCLES;
    const isNewNote = cycles < (this.readings.at(-1)?.[0] ?? 0);
    this.readings = [...(isNewNote ? [] : this.readings.filter(isKept)), [cycles, value]];
  }

  points(pen: Pen, hasSteps: boolean): Point[] {
    const area = pen.area(MARGIN);
    const [[first]] = this.readings;
    const at = (cycles: number, value: number): Point => [
      area.x((cycles - first) / RANDOM_CYCLES),
      area.level(value, 1),
    ];
    return this.readings.flatMap(([cycles, value], n) =>
      hasSteps && n > 0 ? [at(cycles, this.readings[n - 1][1]), at(cycles, value)] : [at(cycles, value)],
    );
  }
}

export function lfoPainter(id: LfoId): Painter {
  const traced = new Memo<Float32Array[]>();
  const trail = new Trail();
  return {
    title: `${MOD_SOURCES[id].label} picture`,
    help: 'Its shape, with fainter lines for the fade-in. The dot is the newest note.',
    paint(pen, { bench, values, note }) {
      const shape = values[`${id}.shape`];
      const isRandom = RANDOM_SHAPES.includes(shape);
      const count = isRandom ? RANDOM_CYCLES : CYCLES;
      const fades = values[`${id}.fade`] > 0;
      const shapes = traced.of([shape, fades], () => lfoShapes(bench, values, id, count));
      const cycles = note?.lfoCycles[id];
      const value = note?.sources[id] ?? 0;
      if (cycles !== undefined && isRandom) trail.add(cycles, value);
      else trail.readings = [];

      pen.frame([shapes, cycles, value], () => {
        const area = pen.area();
        const [whole, ...fading] = shapes.map((samples) => area.wave(samples, 1));
        const drawn = trail.readings.length > 0 ? trail.points(pen, shape === 'sampleHold') : undefined;
        pen.row(area.y(0.5));
        for (let cycle = 0; cycle <= count; cycle++) pen.column(area.x(cycle / count), 0.5);
        if (fades && !drawn) for (const points of fading) pen.stroke(points, 0.25);
        pen.shade(drawn ?? whole, area.y(0.5));
        pen.trace(drawn ?? whole);
        if (cycles !== undefined)
          pen.marker(drawn?.at(-1) ?? [area.x((cycles % count) / count), area.level(value, 1)]);
      });
    },
  };
}
