import { clamp } from '../../common/math';
import type { NumberSpec, Unit } from '../../patch/parameter';

/** For each unit, what may follow a typed number, and what that multiplies it by. */
const SUFFIXES: Record<Unit, Record<string, number>> = {
  '': { '': 1 },
  '%': { '': 0.01, '%': 0.01 },
  Hz: { '': 1, hz: 1, k: 1000, khz: 1000 },
  s: { '': 1, s: 1, sec: 1, m: 0.001, ms: 0.001 },
  dB: { '': 1, db: 1 },
  st: { '': 1, st: 1, ct: 0.01, oct: 12 },
  ct: { '': 1, c: 1, ct: 1, st: 100 },
  oct: { '': 1, oct: 1, st: 1 / 12 },
  '×': { '': 1, x: 1, '×': 1 },
};

const SIGNED_UNITS: readonly Unit[] = ['%', 'dB', 'st', 'ct', 'oct'];

/** A value as a musician reads it: "1.20 kHz", "250 ms", "−6.0 dB". */
export function formatValue(spec: NumberSpec, value: number): string {
  const text = formatSize(spec, Math.abs(value));
  if (Number.parseFloat(text) === 0) return text;
  if (value < 0) return `−${text}`;
  return spec.min < 0 && SIGNED_UNITS.includes(spec.unit) ? `+${text}` : text;
}

function formatSize({ unit, step }: NumberSpec, size: number): string {
  const rounded = Number(size.toPrecision(3));
  if (unit === '%') return `${Number((size * 100).toFixed(size < 0.1 ? 1 : 0))}%`;
  if (unit === 'Hz' && rounded >= 1000) return `${threeFigures(size / 1000)} kHz`;
  if (unit === 's' && rounded < 1) return `${Number(threeFigures(size * 1000))} ms`;
  const suffix = unit === '' || unit === '×' ? unit : ` ${unit}`;
  if (step !== undefined) return `${Number(size.toFixed(2))}${suffix}`;
  if (unit === 'ct') return `${Number(size.toFixed(1))}${suffix}`;
  return `${unit === 'dB' || unit === 'oct' ? size.toFixed(1) : threeFigures(size)}${suffix}`;
}

function threeFigures(size: number): string {
  if (size >= 99.95) return size.toFixed(0);
  return size.toFixed(size >= 9.995 ? 1 : 2);
}

/** Reads a typed value such as "1.2k", "1,5" or "250 ms" into the range, or gives undefined. */
export function parseValue(spec: NumberSpec, typed: string): number | undefined {
  const text = typed.toLowerCase().replace(/\s/g, '').replace(/[−–]/, '-');
  const [, digits, suffix] = /^([+-]?(?:\d+[.,]?\d*|[.,]\d+))(.*)$/.exec(text) ?? [];
  if (digits === undefined || !Object.hasOwn(SUFFIXES[spec.unit], suffix)) return undefined;
  const value = readDigits(spec, digits, suffix) * SUFFIXES[spec.unit][suffix];
  // Nobody means 250 seconds where the longest time is 30.
  const meantMilliseconds = spec.unit === 's' && suffix === '' && value > spec.max;
  const meant = meantMilliseconds ? value / 1000 : value;
  const isWhole = spec.step !== undefined && !spec.modulated;
  return isWhole ? snap(spec, meant) : clamp(Number(meant.toPrecision(10)), spec.min, spec.max);
}

/** A comma is a decimal mark, except in a frequency written like "12,000". */
function readDigits({ unit }: NumberSpec, digits: string, suffix: string): number {
  const groupsThousands = unit === 'Hz' && !suffix.startsWith('k') && /^[1-9]\d?,\d{3}$/.test(digits);
  return Number(digits.replace(',', groupsThousands ? '' : '.'));
}

/** The nearest value that a knob stops at. Five figures are finer than any drag, and keep files readable. */
export function snap({ min, max, step }: NumberSpec, value: number): number {
  const stepped = step === undefined ? Number(value.toFixed(12)) : Math.round(value / step) * step;
  // Adding 0 turns −0 into 0.
  return clamp(Number(stepped.toPrecision(5)), min, max) + 0;
}
