import { FilterModel, P, Source } from '../generated/table';
import { dbToGain, exp2 } from '../math/functions';
import { add, clamp, lesser, mul, offset, scale, splat } from '../math/vector';
import { BandpassFilter } from './bandpass-filter';
import { BiquadFilter } from './biquad-filter';
import { Clock } from './clock';
import { MIDDLE_C, Notes } from './notes';
import { knob, setting } from './patch';

const MIN_CUTOFF: f32 = 10;
const MAX_CUTOFF: f32 = 20000;
/** At unusually low sample rates, the cutoff stays under this share of the stages' rate. */
const MAX_CYCLES: f32 = 0.25;

/** The cutoff in Hz, after key tracking, the envelope and velocity. */
export function cutoffOf(notes: Notes): v128 {
  const tracking = mul(knob(P.filterKeyTrack), scale(offset(notes.pitch, -MIDDLE_C), 1.0 / 12));
  const sweep = mul(knob(P.filterEnvelope), notes.values[Source.filterEnv]);
  const touch = mul(knob(P.filterVelocity), offset(notes.values[Source.velocity], -1));
  const cutoff = mul(knob(P.filterCutoff), exp2(add(add(tracking, sweep), touch)));
  return lesser(clamp(cutoff, MIN_CUTOFF, MAX_CUTOFF), splat(MAX_CYCLES * Clock.stageRate));
}

function isBandpass(): bool {
  return setting(P.filterModel) >= FilterModel.chaosBandpass;
}

/** Whichever filter model is chosen. */
export class FilterStage {
  biquad: BiquadFilter = new BiquadFilter();
  bandpass: BandpassFilter = new BandpassFilter();

  prepare(cutoff: v128, fresh: v128): void {
    const drive = dbToGain(knob(P.filterDrive));
    if (isBandpass()) this.bandpass.prepare(cutoff, drive, fresh);
    else this.biquad.prepare(cutoff, drive, fresh);
  }

  step(): void {
    if (isBandpass()) this.bandpass.controls.step();
    else this.biquad.step();
  }

  tick(x: v128): v128 {
    return isBandpass() ? this.bandpass.tick(x) : this.biquad.tick(x);
  }
}
