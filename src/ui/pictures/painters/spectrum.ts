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

/** The louder side's level in each pixel across, in dB. */
function levelsOf(analysers: readonly AnalyserNode[], area: Area): Float32Array {
  const [{ context, fftSize, frequencyBinCount }] = analysers;
  const [left, right] = analysers.map((analyser) => {
    const bins = new Float32Array(frequencyBinCount);
    analyser.getFloatFrequencyData(bins);
    return bins;
  });
  for (let n = 0; n < left.length; n++) left[n] = Math.max(left[n], right[n], FLOOR_DB) + ANALYSER_LOSS_DB;
  const binHz = context.sampleRate / fftSize;
  return bandLevels(
    left,
    Array.from({ length: Math.ceil(area.right) + 2 }, (_, x) => hertzAt(area, x - 0.5) / binHz),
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
      const levels = listener.listen(scene, ({ left, right }, last, seconds) => {
        const fallen = (x: number): number => (last?.[x] ?? FLOOR_DB) - FALL_DB_PER_SECOND * seconds;
        return levelsOf([left, right], area).map((db, x) => Math.max(db, fallen(x)));
      });
      pen.frame([levels], () => {
        drawFrequencyGrid(pen, area);
        labelFrequencies(pen, area, 13);
        if (!levels) return pen.label('Spectrum', [6, pen.height - 6]);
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
