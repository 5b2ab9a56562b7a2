import { parameter } from '../../../patch/parameters';
import { type Loop, stageLoops } from '../../../pictures/loops';
import { peakOf } from '../../../pictures/output';
import { Area, MARGIN, type Point } from '../area';
import { Memo, valuesMatching } from '../memo';
import type { Painter } from '../painter';
import type { Pen } from '../pen';
import { roundRatio } from '../scene';

const FEEDS = { shaper: 'sources', folder: 'shaper', gru: 'filter' } as const;

const HELP = {
  shaper: 'Above, what comes out against what goes in. Below, the wave before and after.',
  folder:
    'Above, what comes out against what goes in; feedback opens a loop. Below, the wave before and after.',
  gru: 'Above, the loops that its memory opens in sines of four sizes. Below, the wave before and after.',
};

/** The share of the height that the waves take, where the box is tall enough for them. */
const WAVE_SHARE = 0.34;
const MIN_HEIGHT_FOR_WAVES = 120;
const HEADROOM = 1.05;
const REACH_STEPS_PER_OCTAVE = 8;
/** The tape is shown one to four times the level that it is made for. */
const TAPE_REACH = 4;

function pointsOf(area: Area, { x, y }: Loop, across: number, up: number): Point[] {
  const points: Point[] = [];
  for (let n = 0; n < x.length; n++) points.push([area.x(0.5 + x[n] / (2 * across)), area.level(y[n], up)]);
  return [...points, points[0]];
}

/** The first loop is the main one. The dashed diagonal is a stage that does nothing. */
function drawLoops(pen: Pen, area: Area, loops: readonly Loop[], reach: number, hasMemory: boolean): void {
  const up = HEADROOM * Math.max(1, peakOf(loops[0].y));
  const [main, ...inner] = loops.map((loop) => pointsOf(area, loop, reach, up));
  const corner = Float32Array.of(-1, 1).map((side) => side * Math.min(reach, up));
  pen.row(area.y(0.5));
  pen.box(new Area(area.x(0.5) - 0.5, 0, area.x(0.5) + 0.5, area.bottom + MARGIN), 1, pen.colors.line);
  pen.reference(pointsOf(area, { x: corner, y: corner }, reach, up).slice(0, 2), 0.45);
  if (hasMemory) {
    for (const points of [main, ...inner]) pen.fill(points, 0.1);
    for (const points of inner) pen.stroke(points, 0.5);
  } else {
    // From the sine's top to its bottom is once along the curve.
    pen.shade(main.slice(main.length / 4, (3 * main.length) / 4 + 1), area.y(0.5));
  }
  pen.trace(main);
  pen.offLabel([7, 15]);
}

function drawWaves(pen: Pen, top: number, before: Float32Array, after: Float32Array): void {
  const area = new Area(0, top + MARGIN, pen.width, pen.height - MARGIN);
  const reach = Math.max(1, peakOf(before), peakOf(after));
  pen.box(new Area(0, top, pen.width, pen.height), 0.14, pen.colors.line);
  pen.row(top);
  pen.stroke(area.wave(before, reach), 0.4, 1, pen.colors.dim);
  pen.stroke(area.wave(after, reach), 1, 1.5);
}

export function stagePainter(stage: keyof typeof FEEDS): Painter {
  const inputs = valuesMatching(new RegExp(`^${stage}\\.`));
  const traced = new Memo<Loop[]>();
  return {
    title: `${parameter(`${stage}.on`).section.label} picture`,
    help: HELP[stage],
    paint(pen, scene) {
      const { bench, values } = scene;
      const isOn = values[`${stage}.on`];
      const [before, after] = isOn ? [scene.waves[FEEDS[stage]], scene.waves[stage]] : [];
      const reach = roundRatio(Math.max(1, before ? peakOf(before) : 0), REACH_STEPS_PER_OCTAVE);
      const loops = traced.of([reach, ...inputs(values)], () => stageLoops(bench, values, stage, reach));
      const hasMemory = stage === 'gru' || (stage === 'folder' && values['folder.mode'] === 'feedback');
      const draw = (): void => {
        const hasWaves = before && after && pen.height >= MIN_HEIGHT_FOR_WAVES;
        const split = hasWaves ? Math.round(pen.height * (1 - WAVE_SHARE)) : pen.height;
        const side = hasMemory ? MARGIN : 0;
        const area = new Area(side, MARGIN, pen.width - side, split - MARGIN);
        drawLoops(pen, area, stage === 'gru' ? loops : [loops[0]], reach, hasMemory);
        if (hasWaves) drawWaves(pen, split, before, after);
      };
      pen.frame([loops, before, after], draw, !isOn);
    },
  };
}

export function hysteresisPainter(): Painter {
  const inputs = valuesMatching(/^hysteresis\./);
  const traced = new Memo<Loop[]>();
  return {
    title: 'Hysteresis picture',
    help: 'What comes out against what goes in, for sines of four sizes. The tape lags, which opens the loops.',
    paint(pen, { bench, values }) {
      const loops = traced.of(inputs(values), () => stageLoops(bench, values, 'hysteresis', TAPE_REACH));
      pen.frame([loops], () => drawLoops(pen, pen.area(), loops, TAPE_REACH, true), !values['hysteresis.on']);
    },
  };
}
