import { bandLevels } from '../../../pictures/output';
import type { Area, Point } from '../area';
import type { Painter } from '../painter';
import { drawFrequencyGrid, hertzAt, labelFrequencies } from './frequency-grid';
import { Listener } from './listener';

const BOTTOM_DB = -90;
const TOP_DB = 0;
const FALL_DB_PER_SECOND = 90;
/** An analyser reads a full-scale sine this far down: a half for one side of the spectrum, and 0.42 for its window. */
const ANALYSER_LOSS_DB = 13.56;
/** Silence reads as minus infinity, which cannot be blended. */
const FLOOR_DB = 2 * BOTTOM_DB;

/** The level in each pixel across, in dB. */
function levelsOf(analyser: AnalyserNode, area: Area): Float32Array {
  const bins = new Float32Array(analyser.frequencyBinCount);
  analyser.getFloatFrequencyData(bins);
  const binHz = analyser.context.sampleRate / analyser.fftSize;
  const edges = Array.from({ length: Math.ceil(area.right) + 2 }, (_, x) => hertzAt(area, x - 0.5) / binHz);
  return bandLevels(
    bins.map((db) => Math.max(db + ANALYSER_LOSS_DB, FLOOR_DB)),
    edges,
  );
}

export function spectrumPainter(): Painter {
  const listener = new Listener<Float32Array>();
  return {
    title: 'Spectrum',
    help: 'The output from 20 Hz to 20 kHz, over the 90 dB under full scale.',
    paint(pen, scene) {
      if (pen.width === 0) return;
      const area = pen.area(0, 0);
      const levels = listener.listen(scene, (analysers, last, seconds) => {
        const right = levelsOf(analysers.right, area);
        const fallen = (x: number): number => (last?.[x] ?? FLOOR_DB) - FALL_DB_PER_SECOND * seconds;
        return levelsOf(analysers.left, area).map((db, x) => Math.max(db, right[x], fallen(x)));
      });
      pen.frame([levels], () => {
        drawFrequencyGrid(pen, area);
        labelFrequencies(pen, area, 13);
        if (!levels) return;
        const points = Array.from(
          levels,
          (db, x): Point => [x, area.y((db - BOTTOM_DB) / (TOP_DB - BOTTOM_DB))],
        );
        pen.shade(points, pen.height);
        pen.fill([[0, pen.height], ...points, [pen.width, pen.height]], 0.14);
        pen.stroke(points, 1, 1.25);
      });
    },
  };
}
