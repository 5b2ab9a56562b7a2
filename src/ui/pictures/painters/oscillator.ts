import { parameter } from '../../../patch/parameters';
import { peakOf } from '../../../pictures/output';
import { type OscillatorId, oscillatorWave } from '../../../pictures/waves';
import { Area, MARGIN } from '../area';
import { Memo, valuesMatching } from '../memo';
import type { Painter } from '../painter';

/** A narrow pulse has no DC, so it peaks at nearly twice full scale. */
const MIN_REACH = 1.1;
/** Room for the panel's caption. */
const TOP = 20;

const shapeInputs = valuesMatching(/^osc.\.(?!level)|^osc\.(phaseMod|sync)/);

const HELP = {
  osc1: 'Two cycles at its level, bent by any phase modulation.',
  osc2: 'Its wave at its level, beside osc 1 in time, and restarted by any sync. A white line is the ring modulation.',
};

export function oscillatorPainter(id: OscillatorId): Painter {
  const shapes = new Memo<ReturnType<typeof oscillatorWave>>();
  return {
    title: `${parameter(`${id}.wave`).section.label} picture`,
    help: HELP[id],
    paint(pen, { bench, values }) {
      const level = values[`${id}.level`];
      const ringLevel = values['osc.ring'];
      const shape = shapes.of([ringLevel > 0, ...shapeInputs(values)], () =>
        oscillatorWave(bench, values, id),
      );
      const isUsed =
        level + ringLevel + (id === 'osc2' ? values['osc.phaseMod'] : Number(values['osc.sync'])) > 0;
      const draw = (): void => {
        const area = new Area(0, TOP, pen.width, pen.height - MARGIN);
        const reach = Math.max(MIN_REACH, peakOf(shape.wave));
        pen.row(area.y(0.5));
        pen.offLabel([pen.width - 7, 15], 'right');
        if (level < 1) pen.stroke(area.wave(shape.wave, reach), level > 0 ? 0.3 : 0.8, level > 0 ? 1 : 1.5);
        if (shape.ring) pen.stroke(area.wave(shape.ring, reach / ringLevel), 0.7, 1, pen.colors.text);
        if (level === 0) return;
        const points = area.wave(shape.wave, reach / level);
        pen.shade(points, area.y(0.5));
        pen.trace(points);
      };
      pen.frame([shape, level, ringLevel], draw, !isUsed);
    },
  };
}
