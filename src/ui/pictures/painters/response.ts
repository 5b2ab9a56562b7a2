import { clamp } from '../../../common/math';
import type { ParameterValues } from '../../../patch/parameters';
import { filterResponse, gainAt, linearFilter, type Response } from '../../../pictures/filter';
import { modeProblem } from '../../controls/relevance';
import { wake } from '../../frame-loop';
import type { Area, Point } from '../area';
import { type Handle, positionOf, specOf } from '../handle';
import { RationedMemo } from '../memo';
import type { Painter } from '../painter';
import type { Pen } from '../pen';
import { filterInputs, operatingPoint, QUIET_LEVEL } from './filter-state';
import { drawFrequencyGrid, hertzAt, labelFrequencies, xOfHertz } from './frequency-grid';
import { polesPainter } from './poles';

const BOTTOM_DB = -42;
const TOP_DB = 28;
const GRID_DB = [-36, -24, -12, 12, 24];
const GRID_MULTIPLES = [2, 3, 4, 5, 6, 7, 8, 9];

/** The linear lowpass's gain at its cutoff, at each end of the resonance knob. The handle rides on it. */
const RESONANCE_DB = { min: -5.3, max: 21.4 };

function shareOfDb(db: number): number {
  return (db - BOTTOM_DB) / (TOP_DB - BOTTOM_DB);
}

function handles(knobs: ParameterValues): Handle[] {
  if (!knobs['filter.on']) return [];
  const id = modeProblem('filter.gain', knobs) ? 'filter.resonance' : 'filter.gain';
  const { min, max } = id === 'filter.gain' ? specOf(id) : RESONANCE_DB;
  const span = shareOfDb(max) - shareOfDb(min);
  return [
    {
      name: 'Response handle',
      x: positionOf(knobs, 'filter.cutoff'),
      y: shareOfDb(min) + span * positionOf(knobs, id),
      across: { id: 'filter.cutoff', span: 1 },
      up: { id, span },
    },
  ];
}

/** The measured points that are in view, and one at each edge of the canvas. */
function pointsOf(pen: Pen, area: Area, response: Response, cutoffHz: number): Point[] {
  const [first, last] = [0, pen.width].map((x) => Math.log2(hertzAt(area, x) / cutoffHz));
  const inView = response.octaves.filter((octaves) => octaves > first && octaves < last);
  return [first, ...inView, last].map((octaves) => [
    (pen.width * (octaves - first)) / (last - first),
    area.y(clamp(shareOfDb(gainAt(response, octaves)), -2, 2)),
  ]);
}

function drawGrid(pen: Pen, area: Area): void {
  drawFrequencyGrid(pen, area, GRID_MULTIPLES);
  for (const db of GRID_DB) pen.row(area.y(shareOfDb(db)), 0.3);
  pen.row(area.y(shareOfDb(0)));
}

export function responsePainter(): Painter {
  const driven = new RationedMemo<Response>();
  const linear = new RationedMemo<Response>();
  return {
    title: 'Filter picture',
    help: 'Its response at the present level, and dashed, that of a linear filter. Drag it to move the filter.',
    other: { label: 'Poles', painter: polesPainter() },
    handles,
    paint(pen, scene) {
      const { bench, values, cutoffHz, note } = scene;
      const { cutoffHz: near, level } = operatingPoint(scene);
      const measure = (memo: RationedMemo<Response>, filter: ParameterValues, peak: number): Response =>
        memo.of(
          [near, peak, ...filterInputs(filter)],
          () => filterResponse(bench, filter, near, peak),
          () => wake(scene.studio),
        );
      const present = measure(driven, values, level);
      const reference = measure(linear, linearFilter(values), QUIET_LEVEL);
      const isOn = values['filter.on'];
      const area = pen.area();
      const draw = (): void => {
        const points = pointsOf(pen, area, present, cutoffHz);
        drawGrid(pen, area);
        pen.shade(points, pen.height);
        if (isOn) pen.reference(pointsOf(pen, area, reference, cutoffHz), 0.9);
        pen.trace(points);
        labelFrequencies(pen, area, pen.height - 5);
        pen.label('0 dB', [5, area.y(shareOfDb(0)) - 5]);
        pen.offLabel([7, 15]);
      };
      pen.frame([present, reference, cutoffHz], draw, !isOn);
      const height = clamp(shareOfDb(gainAt(present, 0)), 0, 1);
      return note && isOn ? [xOfHertz(area, cutoffHz), area.y(height)] : undefined;
    },
  };
}
