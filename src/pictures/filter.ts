import { gainToDb } from '../common/math';
import type { ParameterValues } from '../patch/parameters';
import type { Bench } from './kernel';

/** The gain for sines some octaves from the cutoff. The octaves rise. */
export interface Response {
  octaves: number[];
  db: number[];
}

/** A pole as ln(z) over the cutoff's angle: a linear filter's lies at about (−1/2Q, 1). */
export interface Pole {
  growth: number;
  frequency: number;
}

const LANES = 4;
const MAX_HERTZ = 26000;
const FLOOR_DB = -120;

/** Further from the cutoff than this, a response runs straight. */
const MEASURED_OCTAVES = 5;
const STEPS_BELOW = 28;
const STEPS_ABOVE = 47;

/** Crowds the steps round the cutoff, where a peak can be a twentieth of an octave wide. */
function spread(share: number): number {
  return MEASURED_OCTAVES * (0.25 * share + 0.75 * share ** 3);
}

const OCTAVES = Array.from({ length: STEPS_BELOW + 1 + STEPS_ABOVE }, (_, index) =>
  spread((index - STEPS_BELOW) / (index < STEPS_BELOW ? STEPS_BELOW : STEPS_ABOVE)),
);

/** The same filter with nothing to bend it. Both band models start from the chaos band's resonator. */
export function linearFilter(values: ParameterValues): ParameterValues {
  const model = values['filter.model'];
  if (model.endsWith('Bandpass'))
    return { ...values, 'filter.model': 'chaosBandpass', 'filter.bandCurve': 'hard', 'filter.drive': -24 };
  const shape = model === 'sallenKey' ? 'lowpass' : values['filter.shape'];
  return { ...values, 'filter.model': 'biquad', 'filter.structure': 'linear', 'filter.shape': shape };
}

/** The filter's gain for steady sines whose peak is `level`. */
export function filterResponse(
  bench: Bench,
  values: ParameterValues,
  cutoffHz: number,
  level: number,
): Response {
  const kernel = bench.setTo(values);
  const frequencies = OCTAVES.map((octaves) => cutoffHz * 2 ** octaves);
  const db: number[] = [];
  while (frequencies[db.length] < MAX_HERTZ) {
    kernel.measureGains(cutoffHz, level, ...frequencies.slice(db.length, db.length + LANES));
    db.push(...bench.rows(LANES, 1).map(([gain]) => Math.max(gainToDb(gain), FLOOR_DB)));
  }
  return { octaves: OCTAVES.slice(0, db.length), db };
}

/** The gain at any distance from the cutoff, along straight lines. Beyond the measured points it never rises. */
export function gainAt({ octaves, db }: Response, distance: number): number {
  const after = octaves.findIndex((point, index) => index > 0 && point >= distance);
  const end = after < 0 ? octaves.length - 1 : after;
  const share = (distance - octaves[end - 1]) / (octaves[end] - octaves[end - 1]);
  const line = db[end - 1] + share * (db[end] - db[end - 1]);
  return Math.min(line, Math.max(db[end - 1], db[end]));
}

/** The roots of p² − sum·p + product. Of a complex pair, only the upper one is given. */
function roots(sum: number, product: number, cutoffAngle: number): Pole[] {
  const middle = sum / 2;
  const gap = middle ** 2 - product;
  const pole = (real: number, imaginary: number): Pole => ({
    growth: Math.log(Math.max(Math.hypot(real, imaginary), Number.EPSILON)) / cutoffAngle,
    frequency: Math.atan2(imaginary, real) / cutoffAngle,
  });
  if (gap < 0) return [pole(middle, Math.sqrt(-gap))];
  return [pole(middle + Math.sqrt(gap), 0), pole(middle - Math.sqrt(gap), 0)];
}

/** Everywhere that the poles go during one cycle of a sine at the cutoff whose peak is `level`. */
export function filterPoles(
  bench: Bench,
  values: ParameterValues,
  cutoffHz: number,
  level: number,
): Pole[][] {
  const [sums, products, cycles] = bench.rows(3, bench.setTo(values).tracePoles(cutoffHz, level));
  return Array.from(sums, (sum, n) => roots(sum, products[n], 2 * Math.PI * cycles[n]));
}
