import { clamp, dbToGain } from '../../../common/math';
import { excerpt, peakOf, steadyStart } from '../../../pictures/output';
import { lowestSemitones } from '../../../pictures/waves';
import { hertzOf, MIDDLE_C } from '../../../voice/midi';
import type { Painter } from '../painter';
import type { Scene } from '../scene';
import { Listener, samplesOf } from './listener';

const CYCLES = 3;
const MIN_SPAN = 64;
/** The rest of the analyser's samples are room to find a start in. */
const MAX_SPAN_SHARE = 0.55;
/** The key source is 0 at middle C, and 1 this many keys above. */
const KEY_SPAN = 60;

/** The scale follows the level down, but slowly and only so far, so that a note is seen to decay. */
const MIN_REACH = 0.04;
const FALL_DB_PER_SECOND = 5;

interface Trace {
  sides: Float32Array[];
  span: number;
  reach: number;
}

/** A few cycles of the newest note, in samples. An effect's tail keeps the span of the note before it. */
function spanOf({ studio, knobs }: Scene, { context, fftSize }: AnalyserNode, last?: Trace): number {
  const { voices, sources } = studio.audio.telemetry();
  if (voices === 0 && last) return last.span;
  const pitch = MIDDLE_C + KEY_SPAN * sources.key + knobs['pitch.transpose'] + lowestSemitones(knobs);
  return clamp(
    (CYCLES * context.sampleRate) / hertzOf(Math.round(pitch)),
    MIN_SPAN,
    MAX_SPAN_SHARE * fftSize,
  );
}

export function scopePainter(): Painter {
  const listener = new Listener<Trace>();
  return {
    title: 'Scope',
    help: 'Three cycles of the output, scaled to fit. A fainter line is the quieter side.',
    paint(pen, scene) {
      const trace = listener.listen(scene, (analysers, last, seconds) => {
        const [left, right] = samplesOf(analysers);
        // A clear margin keeps the two sides of a wide sound from trading places all the time.
        const samples = peakOf(right) > 2 * peakOf(left) ? [right, left] : [left, right];
        const span = spanOf(scene, analysers.left, last);
        const start = steadyStart(samples[0], span, last?.sides[0]);
        const sides = samples.map((side) => excerpt(side, start, span));
        const fallen = (last?.reach ?? 0) * dbToGain(-FALL_DB_PER_SECOND * seconds);
        return { sides, span, reach: Math.max(MIN_REACH, fallen, ...samples.map(peakOf)) };
      });
      pen.frame([trace], () => {
        const area = pen.area(0, 7);
        pen.row(area.y(0.5));
        if (!trace) {
          pen.label('Scope', [6, pen.height - 6]);
          return pen.stroke(area.wave(new Float32Array(2), 1), 0.5, 1.5);
        }
        const [main, other] = trace.sides.map((side) => area.wave(side, trace.reach));
        pen.stroke(other, 0.35);
        pen.trace(main);
      });
    },
  };
}
