import { MOD_SOURCES } from '../../../patch/modulation';
import type { ParameterValues } from '../../../patch/parameters';
import {
  type EnvelopeId,
  type EnvelopeShape,
  envelopeShape,
  shareAtLevel,
} from '../../../pictures/modulators';
import type { Area, Point } from '../area';
import { type Handle, positionOf } from '../handle';
import { Memo, valuesMatching } from '../memo';
import type { Painter } from '../painter';
import type { Pen } from '../pen';

type Segment = 'attack' | 'decay' | 'release';

/**
 * Times run from half a millisecond to half a minute, so a segment's width follows its knob, not its
 * seconds. These are shares of the plot: the least, and what the knob's whole travel adds.
 */
const LEAST_WIDTH = { attack: 0, decay: 0.04, release: 0.02 };
const SPAN = { attack: 0.26, decay: 0.34, release: 0.28 };
const KEY_UP = 0.7;

type Layout = Record<Segment, { start: number; end: number }>;

function layoutOf(values: ParameterValues, id: EnvelopeId): Layout {
  const from = (start: number, segment: Segment): Layout[Segment] => ({
    start,
    end: start + LEAST_WIDTH[segment] + SPAN[segment] * positionOf(values, `${id}.${segment}`),
  });
  const attack = from(0, 'attack');
  return { attack, decay: from(attack.end, 'decay'), release: from(KEY_UP, 'release') };
}

function handlesOf(knobs: ParameterValues, id: EnvelopeId): Handle[] {
  const layout = layoutOf(knobs, id);
  const handle = (name: string, segment: Segment, y: number): Handle => ({
    name: `${name} of ${MOD_SOURCES[id].label.toLowerCase()}`,
    x: layout[segment].end,
    y,
    across: { id: `${id}.${segment}`, span: SPAN[segment] },
  });
  return [
    handle('Peak', 'attack', 1),
    { ...handle('Corner', 'decay', knobs[`${id}.sustain`]), up: { id: `${id}.sustain`, span: 1 } },
    handle('Tail', 'release', 0),
  ];
}

function pointsOf(area: Area, { start, end }: Layout[Segment], levels: Float32Array): Point[] {
  const step = (end - start) / (levels.length - 1);
  return Array.from(levels, (level, n) => [area.x(start + n * step), area.y(level)]);
}

function drawShape(pen: Pen, area: Area, layout: Layout, shape: EnvelopeShape): void {
  const points = (['attack', 'decay', 'release'] as const).flatMap((segment) =>
    pointsOf(area, layout[segment], shape[segment]),
  );
  pen.row(area.y(0));
  for (const level of [0.5, 1]) pen.row(area.y(level), 0.4);
  for (const share of [layout.attack.end, layout.decay.end, KEY_UP]) pen.column(area.x(share), 0.5);
  pen.shade(points, area.y(0));
  pen.reference(pointsOf(area, layout.release, shape.earlyRelease), 0.45);
  pen.trace(points);
}

/** How far across the plot a note is, to judge by its level. */
function progress(layout: Layout, shape: EnvelopeShape, segment: Segment, level: number): number {
  const isEarly = segment === 'release' && level > shape.release[0];
  const { start, end } = layout[segment];
  const share = shareAtLevel(isEarly ? shape.earlyRelease : shape[segment], level);
  const isSustaining = segment === 'decay' && share === 1;
  return isSustaining ? (end + KEY_UP) / 2 : start + (end - start) * share;
}

export function envelopePainter(id: EnvelopeId): Painter {
  const inputs = valuesMatching(new RegExp(`^${id}\\.`));
  const shapes = new Memo<EnvelopeShape>();
  return {
    title: `${MOD_SOURCES[id].label} picture`,
    help: 'Drag its points. The dot is the newest note, and the dashed line a release before the decay.',
    handles: (knobs) => handlesOf(knobs, id),
    paint(pen, { bench, values, note }) {
      const shape = shapes.of(inputs(values), () => envelopeShape(bench, values, id));
      const area = pen.area();
      const layout = layoutOf(values, id);
      pen.frame([shape], () => drawShape(pen, area, layout, shape));
      return (
        note && [
          area.x(progress(layout, shape, note.segments[id], note.sources[id])),
          area.y(note.sources[id]),
        ]
      );
    },
  };
}
