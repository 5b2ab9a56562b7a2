import { exp2, smoothStep } from '../math/functions';
import { Line } from '../math/ramp';
import {
  add,
  choose,
  div,
  greater,
  lesser,
  mix,
  mul,
  mulAdd,
  offset,
  one,
  roundDown,
  scale,
  splat,
  sub,
  zero,
} from '../math/vector';
import { Clock, SOURCE_OVERSAMPLING } from './clock';
import { BAND_LIMIT, chooseTables, FINE_STEPS, Table, TableReader } from './wavetables';

/** Phases are unsigned integers that wrap once a cycle, so they lose no precision on low notes. */
const PHASE_STEPS: f32 = 4294967296;

const A4_PITCH: f32 = 69;
const A4_HERTZ: f32 = 440;
const A4_OCTAVES_OF_ROOM: f32 = Mathf.log2(BAND_LIMIT / A4_HERTZ);

/** Just under half the rate, where a phase increment would overflow. */
const MAX_CYCLES_PER_SAMPLE: f32 = 0.49;

/** Hard sync crosses from the old cycle to the new in this time, which keeps the edge near the audio band. */
const SYNC_FADE_SECONDS: f32 = 60e-6;

/** Any number of cycles as a phase. */
export function toPhase(cycles: v128): v128 {
  return i32x4.shl(i32x4.trunc_sat_f32x4_s(scale(sub(cycles, roundDown(cycles)), FINE_STEPS)), 8);
}

function toCycles(phase: v128): v128 {
  return scale(f32x4.convert_i32x4_s(i32x4.shr_u(phase, 8)), 1 / FINE_STEPS);
}

/** A band-limited oscillator. A pulse is the difference of two saws. */
export class Oscillator {
  phase: v128 = zero();
  private increment: v128 = zero();
  private acceleration: v128 = zero();
  private pulseOffset: v128 = zero();
  private pulseOffsetSlope: v128 = zero();
  private tables: v128 = zero();
  /** After a lane changes table, the old one fades out over a block; a jump would tick. */
  private oldShare: v128 = zero();
  private oldShareSlope: v128 = zero();
  private isChangingTable: bool = false;
  private isPulse: bool = false;
  private reader: TableReader = new TableReader();
  private oldReader: TableReader = new TableReader();

  constructor() {
    this.reader.select(this.tables);
  }

  /** Heads for `pitch`, in semitones, across the next block. The `fresh` lanes start there. */
  tune(table: Table, pitch: v128, fresh: v128): void {
    const octaves = scale(offset(pitch, -A4_PITCH), 1.0 / 12);
    const cycles = scale(exp2(octaves), A4_HERTZ / (Clock.outputRate * <f32>SOURCE_OVERSAMPLING));
    const increment = i32x4.trunc_sat_f32x4_s(
      scale(lesser(cycles, splat(MAX_CYCLES_PER_SAMPLE)), PHASE_STEPS),
    );
    this.increment = choose(fresh, increment, this.increment);
    this.acceleration = slopeTo(increment, this.increment);
    this.isPulse = false;
    this.changeTables(chooseTables(table, sub(splat(A4_OCTAVES_OF_ROOM), octaves)), fresh);
  }

  /** After `tune` to the saw, makes it a pulse. `width` is from 0 to 1. */
  shapePulse(width: v128, fresh: v128): void {
    const pulseOffset = toPhase(width);
    this.pulseOffset = choose(fresh, pulseOffset, this.pulseOffset);
    this.pulseOffsetSlope = slopeTo(pulseOffset, this.pulseOffset);
    this.isPulse = true;
  }

  step(): void {
    this.increment = i32x4.add(this.increment, this.acceleration);
    this.phase = i32x4.add(this.phase, this.increment);
    if (this.isPulse) this.pulseOffset = i32x4.add(this.pulseOffset, this.pulseOffsetSlope);
    if (this.isChangingTable) this.oldShare = add(this.oldShare, this.oldShareSlope);
  }

  at(phase: v128): v128 {
    const wave = this.read(phase);
    return this.isPulse ? sub(wave, this.read(i32x4.add(phase, this.pulseOffset))) : wave;
  }

  /** Adds a block of the wave to `output`, where no other oscillator acts on it. */
  addTo(output: StaticArray<v128>, samples: i32, level: Line, weight: f32): void {
    if (level.isUsed && !this.isChangingTable) {
      this.addSteadily(output, samples, scale(level.start, weight), scale(level.slope, weight));
      return;
    }
    for (let n = 0; n < samples; n++) {
      this.step();
      if (level.isUsed)
        output[n] = mulAdd(this.at(this.phase), scale(level.at(splat(<f32>(n + 1))), weight), output[n]);
    }
  }

  /** The wave when `master` restarts it on every cycle. */
  syncedTo(master: Oscillator): v128 {
    const masterStep = greater(f32x4.convert_i32x4_s(master.increment), one());
    const ratio = div(f32x4.convert_i32x4_s(this.increment), masterStep);
    const sinceRestart = toCycles(master.phase);
    const fadeSamples = SYNC_FADE_SECONDS * Clock.outputRate * <f32>SOURCE_OVERSAMPLING;
    const fadeCycles = lesser(scale(masterStep, fadeSamples / PHASE_STEPS), one());
    const restarted = this.at(toPhase(mul(sinceRestart, ratio)));
    const continued = this.at(toPhase(mul(offset(sinceRestart, 1), ratio)));
    return mix(continued, restarted, smoothStep(lesser(div(sinceRestart, fadeCycles), one())));
  }

  /** `step` and `at` for a block on one table, with the state in registers. */
  private addSteadily(output: StaticArray<v128>, samples: i32, gain: v128, gainSlope: v128): void {
    const reader = this.reader;
    const isPulse = this.isPulse;
    let increment = this.increment;
    let phase = this.phase;
    let pulseOffset = this.pulseOffset;
    for (let n = 0; n < samples; n++) {
      increment = i32x4.add(increment, this.acceleration);
      phase = i32x4.add(phase, increment);
      let wave = reader.read(phase);
      if (isPulse) {
        pulseOffset = i32x4.add(pulseOffset, this.pulseOffsetSlope);
        wave = sub(wave, reader.read(i32x4.add(phase, pulseOffset)));
      }
      gain = add(gain, gainSlope);
      output[n] = mulAdd(wave, gain, output[n]);
    }
    this.increment = increment;
    this.phase = phase;
    this.pulseOffset = pulseOffset;
  }

  private read(phase: v128): v128 {
    const wave = this.reader.read(phase);
    return this.isChangingTable ? mix(wave, this.readOld(phase), this.oldShare) : wave;
  }

  private readOld(phase: v128): v128 {
    return this.oldReader.read(phase);
  }

  private changeTables(tables: v128, fresh: v128): void {
    this.isChangingTable = v128.any_true(v128.xor(tables, this.tables));
    if (!this.isChangingTable) return;
    this.oldReader.select(choose(fresh, tables, this.tables));
    this.reader.select(tables);
    this.tables = tables;
    this.oldShare = one();
    this.oldShareSlope = splat(-1 / <f32>(Clock.frames * SOURCE_OVERSAMPLING));
  }
}

/** The step per sample that takes an integer from `now` to `target` in one block. */
function slopeTo(target: v128, now: v128): v128 {
  const distance = f32x4.convert_i32x4_s(i32x4.sub(target, now));
  return i32x4.trunc_sat_f32x4_s(scale(distance, 1 / <f32>(Clock.frames * SOURCE_OVERSAMPLING)));
}
