import { clamp, gainToDb } from '../../../common/math';
import { peakOf } from '../../../pictures/output';
import { Area } from '../area';
import type { Painter } from '../painter';
import type { Pen } from '../pen';
import { Listener, samplesOf } from './listener';

const BOTTOM_DB = -54;
const TICKS_DB = [-48, -36, -24, -12, -6];
const FALL_DB_PER_SECOND = 40;
const HOLD_SECONDS = 1.2;
/** Less limiting than this is not worth a warning. */
const NOTICEABLE_DB = 0.1;
const BAR_GAP = 2;

interface Side {
  db: number;
  heldDb: number;
  heldSeconds: number;
}

interface Levels {
  sides: Side[];
  limitingDb: number;
}

function follow(peakDb: number, last: Side | undefined, seconds: number): Side {
  const db = Math.max(peakDb, BOTTOM_DB, (last?.db ?? BOTTOM_DB) - FALL_DB_PER_SECOND * seconds);
  const holds = last && last.heldDb > db && last.heldSeconds < HOLD_SECONDS;
  return holds
    ? { db, heldDb: last.heldDb, heldSeconds: last.heldSeconds + seconds }
    : { db, heldDb: db, heldSeconds: 0 };
}

function drawBar(pen: Pen, bar: Area, side: Side | undefined, limitingDb: number): void {
  const xOf = (db: number): number => bar.x(clamp(1 - db / BOTTOM_DB, 0, 1));
  const between = (left: number, right: number): Area => new Area(left, bar.top, right, bar.bottom);
  pen.box(bar, 0.7, pen.colors.line);
  if (side && side.heldDb > BOTTOM_DB) {
    pen.box(between(bar.left, xOf(side.db)), 1);
    pen.box(between(xOf(side.heldDb) - 1.5, xOf(side.heldDb)), 1, pen.colors.text);
  }
  if (limitingDb > NOTICEABLE_DB) pen.box(between(xOf(-limitingDb) - 3, bar.right), 1, pen.colors.warning);
  for (const db of TICKS_DB) pen.box(between(xOf(db) - 0.5, xOf(db) + 0.5), 0.6, pen.colors.well);
}

export function meterPainter(): Painter {
  const listener = new Listener<Levels>();
  return {
    title: 'Output meter',
    help: 'Left and right peaks, from −54 dB to full scale. Yellow from the right is what the limiter takes off.',
    paint(pen, scene) {
      const levels = listener.listen(scene, (analysers, last, seconds) => ({
        sides: samplesOf(analysers).map((samples, n) =>
          follow(gainToDb(peakOf(samples)), last?.sides[n], seconds),
        ),
        limitingDb: scene.studio.audio.synth?.gainReductionDb() ?? 0,
      }));
      pen.frame([levels], () => {
        const { left, top, right, bottom } = pen.area(5, pen.height / 4);
        const middle = pen.height / 2;
        const bars = [
          new Area(left, top, right, middle - BAR_GAP / 2),
          new Area(left, middle + BAR_GAP / 2, right, bottom),
        ];
        for (const [n, bar] of bars.entries()) drawBar(pen, bar, levels?.sides[n], levels?.limitingDb ?? 0);
      });
    },
  };
}
