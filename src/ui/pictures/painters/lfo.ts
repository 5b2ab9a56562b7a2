import { MOD_SOURCES } from '../../../patch/modulation';
import { type LfoId, lfoShapes } from '../../../pictures/modulators';
import type { Area, Point } from '../area';
import { Memo } from '../memo';
import type { Painter } from '../painter';
import type { Pen } from '../pen';

const CYCLES = 2;
const RANDOM_CYCLES = 8;
const RANDOM_SHAPES = ['sampleHold', 'smoothRandom'];
const TRAIL_MS = 4000;

/** Each note draws its own random values, so while notes sound, the picture is what they have drawn. */
class Trail {
  private readings: { time: number; value: number }[] = [];

  /** Takes a reading, and returns the last few seconds. */
  extend(area: Area, now: number, value: number, hasSteps: boolean): Point[] {
    const readings = [...this.readings.filter(({ time }) => time > now - TRAIL_MS), { time: now, value }];
    this.readings = readings;
    return readings.flatMap((reading, n) => {
      const heights = hasSteps && n > 0 ? [readings[n - 1].value, reading.value] : [reading.value];
      const x = area.x((reading.time - readings[0].time) / TRAIL_MS);
      return heights.map((height): Point => [x, area.level(height, 1)]);
    });
  }
}

function drawLine(pen: Pen, area: Area, points: readonly Point[], columns: number): void {
  pen.row(area.y(0.5));
  for (let column = 0; column <= columns; column++) pen.column(area.x(column / columns), 0.5);
  pen.shade(points, area.y(0.5));
  pen.trace(points);
}

export function lfoPainter(id: LfoId): Painter {
  const traced = new Memo<Float32Array[]>();
  const trail = new Trail();
  return {
    title: `${MOD_SOURCES[id].label} picture`,
    help: 'Its shape, with fainter lines for the fade-in. The dot is the newest note.',
    paint(pen, { bench, values, note, now }) {
      const area = pen.area();
      const shape = values[`${id}.shape`];
      const isRandom = RANDOM_SHAPES.includes(shape);
      if (note && isRandom) {
        const points = trail.extend(area, now, note.sources[id], shape === 'sampleHold');
        pen.frame([points], () => drawLine(pen, area, points, TRAIL_MS / 1000));
        return points.at(-1);
      }
      const cycles = isRandom ? RANDOM_CYCLES : CYCLES;
      const fades = values[`${id}.fade`] > 0;
      const shapes = traced.of([shape, fades], () => lfoShapes(bench, values, id, cycles));
      pen.frame([shapes], () => {
        const [whole, ...fading] = shapes.map((samples) => area.wave(samples, 1));
        drawLine(pen, area, whole, cycles);
        if (fades) for (const points of fading) pen.stroke(points, 0.25);
      });
      return note && [area.x((note.lfoCycles[id] % cycles) / cycles), area.level(note.sources[id], 1)];
    },
  };
}
