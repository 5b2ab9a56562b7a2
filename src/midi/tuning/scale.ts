import { quote } from '../../common/quote';
import { ScalaLines } from './scala-lines';

/** Degrees 1 and up, in cents above degree 0. The last is the period. */
export type Scale = readonly number[];

const CENTS_PER_OCTAVE = 1200;
const CENTS = /^[+-]?(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?(?![\d.]|\s*\/\s*\d)/i;
const RATIO = /^\+?(\d+)(?:\s*\/\s*(\d+))?(?![\d.]|e[+-]?\d|\s*\/)/i;

/** Reads a Scala .scl file. */
export function readScale(file: Uint8Array | string): Scale {
  const lines = new ScalaLines(file, 'scale (.scl)');
  lines.skipDescription();
  const count = lines.integer('the number of pitches', 1);
  const cents: number[] = [];
  while (cents.length < count) cents.push(readPitch(lines, `pitch ${cents.length + 1} of ${count}`));
  return cents;
}

/** The pitch of any degree, above or below the written ones, in cents above degree 0. */
export function centsAt(cents: Scale, degree: number): number {
  const periods = Math.floor(degree / cents.length);
  const step = degree - periods * cents.length;
  return periods * cents[cents.length - 1] + (step === 0 ? 0 : cents[step - 1]);
}

/** A value with a dot is in cents, and any other is a ratio. Text after the value is ignored. */
function readPitch(lines: ScalaLines, name: string): number {
  const line = lines.value(name).replace(/^−/, '-');
  // Read as the format says, "701,955" would be the ratio 701/1, and "7\12" the ratio 7/1.
  if (/^[+-]?\d+,\d/.test(line)) lines.fail(`${quote(line)} has a comma; cents are written with a dot`);
  if (/^[+-]?\d+[\\:]\d/.test(line))
    lines.fail(`${quote(line)} must be written in cents, or as a ratio like 3/2`);

  const [, top, bottom = '1'] = RATIO.exec(line) ?? [];
  const cents = Number(CENTS.exec(line)?.[0] ?? CENTS_PER_OCTAVE * Math.log2(Number(top) / Number(bottom)));
  if (Number.isFinite(cents)) return cents;
  return lines.fail(
    `${name} must be cents, like 701.955, or a ratio above zero, like 3/2, not ${quote(line)}`,
  );
}
