// One cycle of each wave, at many bandwidths. A nonlinear stage multiplies its input's bandwidth, so
// oversampling only helps if the oscillators stop at the top of the audio band, whatever the rate.
import { inverseFft } from '../math/fft';
import { ROUNDER } from '../math/functions';
import { clamp, mix, mul, offset, roundDown, scale, splat, sub, zero } from '../math/vector';

export enum Table {
  sine,
  triangle,
  saw,
  count,
}

/** No harmonic lies above this. Those above FLAT_SHARE of it fade out, which keeps edges from ringing. */
export const BAND_LIMIT: f32 = 22000;
const FLAT_SHARE = 0.6;

/** Level n holds the harmonics below 2^(n / LEVELS_PER_OCTAVE): none at level 0, and 1023 at the top. */
const LEVELS_PER_OCTAVE = 4;
const LEVELS = 10 * LEVELS_PER_OCTAVE + 1;

/** A phase is an unsigned integer that wraps once a cycle. Its top 24 bits fit a float exactly. */
export const FINE_STEPS: f32 = 16777216;

const MIN_SIZE = 2048;
const MAX_SIZE = 32768;

const addresses = new StaticArray<usize>(Table.count * LEVELS);
const sizes = new StaticArray<i32>(Table.count * LEVELS);

/** The amplitude of sin(kθ). Every wave starts at zero, rising, and peaks near ±1. */
function harmonic(table: Table, k: i32): f64 {
  if (table === Table.saw) return (k & 1 ? 2 : -2) / (Math.PI * k);
  if (table === Table.triangle) return k & 1 ? (k & 2 ? -8 : 8) / (Math.PI * Math.PI * k * k) : 0;
  return k === 1 ? 1 : 0;
}

function taper(share: f64): f64 {
  return share < FLAT_SHARE ? 1 : 0.5 + 0.5 * Math.cos((Math.PI * (share - FLAT_SHARE)) / (1 - FLAT_SHARE));
}

/** Long enough to keep the error of linear interpolation 100 dB down. It grows as limit³/size⁴ for a saw. */
function sizeFor(table: Table, limit: f64): i32 {
  const needed = table === Table.saw ? 180 * Math.pow(limit, 0.75) : table === Table.triangle ? 4 * limit : 0;
  let size = MIN_SIZE;
  while (size < needed && size < MAX_SIZE) size *= 2;
  return size;
}

export function buildWavetables(): void {
  const real = new StaticArray<f64>(MAX_SIZE);
  const imaginary = new StaticArray<f64>(MAX_SIZE);
  for (let index = 0; index < addresses.length; index++) {
    const table = index / LEVELS;
    const limit = Math.pow(2, <f64>(index % LEVELS) / LEVELS_PER_OCTAVE);
    const size = sizeFor(table, limit);
    real.fill(0, 0, size);
    imaginary.fill(0, 0, size);
    for (let k = 1; k < limit; k++) real[k] = harmonic(table, k) * taper(k / limit);
    inverseFft(real, imaginary, size);

    // The first sample comes again at the end, so that interpolation never has to wrap.
    const samples = new StaticArray<f32>(size + 1);
    for (let n = 0; n <= size; n++) samples[n] = <f32>imaginary[n % size];
    addresses[index] = changetype<usize>(samples);
    sizes[index] = size;
  }
}

function gather(column: usize, rows: v128): v128 {
  const at = i32x4.add(i32x4.splat(<i32>column), i32x4.shl(rows, 2));
  return i32x4(
    load<i32>(i32x4.extract_lane(at, 0)),
    load<i32>(i32x4.extract_lane(at, 1)),
    load<i32>(i32x4.extract_lane(at, 2)),
    load<i32>(i32x4.extract_lane(at, 3)),
  );
}

/** Which table each lane plays, given how many octaves its note lies under the band limit. */
export function chooseTables(table: Table, octavesOfRoom: v128): v128 {
  const level = clamp(scale(octavesOfRoom, <f32>LEVELS_PER_OCTAVE), 0, <f32>(LEVELS - 1));
  return i32x4.add(i32x4.trunc_sat_f32x4_s(level), i32x4.splat(table * LEVELS));
}

/** Reads a table in each lane. */
export class TableReader {
  private origin: v128 = zero();
  private samplesPerStep: v128 = zero();

  select(tables: v128): void {
    // `read` turns floats into indices by adding ROUNDER, whose bits are taken off again here.
    this.origin = i32x4.sub(gather(changetype<usize>(addresses), tables), i32x4.shl(splat(ROUNDER), 2));
    this.samplesPerStep = scale(
      f32x4.convert_i32x4_s(gather(changetype<usize>(sizes), tables)),
      1 / FINE_STEPS,
    );
  }

  read(phase: v128): v128 {
    const position = mul(f32x4.convert_i32x4_s(i32x4.shr_u(phase, 8)), this.samplesPerStep);
    const whole = roundDown(position);
    const at = i32x4.add(this.origin, i32x4.shl(offset(whole, ROUNDER), 2));
    // Each load fetches one lane's sample and the next.
    const front = v128.load64_lane(i32x4.extract_lane(at, 1), v128.load64_zero(i32x4.extract_lane(at, 0)), 1);
    const back = v128.load64_lane(i32x4.extract_lane(at, 3), v128.load64_zero(i32x4.extract_lane(at, 2)), 1);
    const samples = v128.shuffle<f32>(front, back, 0, 2, 4, 6);
    const successors = v128.shuffle<f32>(front, back, 1, 3, 5, 7);
    return mix(samples, successors, sub(position, whole));
  }
}
