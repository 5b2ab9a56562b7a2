import { P, SubWave } from '../generated/table';
import { Line } from '../math/ramp';
import { branch } from '../math/random';
import { add, except, mul, mulAdd, offset, scale, splat, zero } from '../math/vector';
import { Clock, SOURCE_OVERSAMPLING } from './clock';
import { Noise } from './noise';
import { Draw, Notes } from './notes';
import { Oscillator, toPhase } from './oscillator';
import { OscillatorPair } from './oscillator-pair';
import { isOn, knob, setting } from './patch';
import { copiesPerSide, detuneOf, identityOf, MAX_COPIES_PER_SIDE, weightOf } from './unison';
import { Table } from './wavetables';

/** How far osc 2 can push the phase of osc 1, each way. */
const MAX_PHASE_MOD_CYCLES: f32 = 2;

/** Everything that feeds one strip: its unison copies of both oscillators, the sub, and noise. */
export class Sources {
  private pairs: StaticArray<OscillatorPair> = new StaticArray<OscillatorPair>(MAX_COPIES_PER_SIDE);
  private sub: Oscillator = new Oscillator();
  private noise: Noise = new Noise();
  private firstLevel: Line = new Line();
  private secondLevel: Line = new Line();
  private ringLevel: Line = new Line();
  private phaseMod: Line = new Line();
  private subLevel: Line = new Line();
  private noiseLevel: Line = new Line();

  constructor(private side: i32) {
    for (let copy = 0; copy < MAX_COPIES_PER_SIDE; copy++) this.pairs[copy] = new OscillatorPair();
  }

  /** Fills `output`. The `fresh` lanes jump to their settings. A source whose level stays at zero is not run. */
  render(notes: Notes, fresh: v128, output: StaticArray<v128>): void {
    const samples = Clock.frames * SOURCE_OVERSAMPLING;
    this.firstLevel.aim(knob(P.osc1Level), samples, fresh);
    this.secondLevel.aim(knob(P.osc2Level), samples, fresh);
    this.ringLevel.aim(knob(P.oscRing), samples, fresh);
    this.phaseMod.aim(scale(knob(P.oscPhaseMod), MAX_PHASE_MOD_CYCLES), samples, fresh);
    this.subLevel.aim(knob(P.subLevel), samples, fresh);
    this.noiseLevel.aim(knob(P.noiseLevel), samples, fresh);
    if (v128.any_true(fresh)) {
      this.sub.phase = except(fresh, this.sub.phase);
      this.noise.start(fresh, branch(notes.seed, Draw.noise + this.side));
    }

    for (let n = 0; n < samples; n++) output[n] = zero();
    for (let copy = 0; copy < copiesPerSide(); copy++) {
      this.pairs[copy].prepare(notes, fresh, identityOf(this.side, copy), detuneOf(this.side, copy));
      this.addPair(this.pairs[copy], weightOf(copy), output, samples);
    }
    if (this.subLevel.isUsed) this.addSub(notes, fresh, output, samples);
    if (this.noiseLevel.isUsed) this.addNoise(output, samples);
  }

  private addPair(pair: OscillatorPair, weight: f32, output: StaticArray<v128>, samples: i32): void {
    const first = pair.first;
    const second = pair.second;

    const isSynced = isOn(P.oscSync);
    const hasRing = this.ringLevel.isUsed;
    const hasPhaseMod = this.phaseMod.isUsed;

    if (!isSynced && !hasRing && !hasPhaseMod) {
      first.addTo(output, samples, this.firstLevel, weight);
      second.addTo(output, samples, this.secondLevel, weight);
      return;
    }
    const hasSecond = this.secondLevel.isUsed || hasRing || hasPhaseMod;
    let steps = zero();
    for (let n = 0; n < samples; n++) {
      steps = offset(steps, 1);
      first.step();
      second.step();
      let b = zero();
      if (hasSecond) b = isSynced ? second.syncedTo(first) : second.at(second.phase);
      const a = first.at(
        hasPhaseMod ? i32x4.add(first.phase, toPhase(mul(b, this.phaseMod.at(steps)))) : first.phase,
      );
      let sum = add(mul(a, this.firstLevel.at(steps)), mul(b, this.secondLevel.at(steps)));
      if (hasRing) sum = mulAdd(mul(a, b), this.ringLevel.at(steps), sum);
      output[n] = mulAdd(sum, splat(weight), output[n]);
    }
  }

  private addSub(notes: Notes, fresh: v128, output: StaticArray<v128>, samples: i32): void {
    const sub = this.sub;
    const wave = setting(P.subWave);
    const table = wave === SubWave.sine ? Table.sine : wave === SubWave.triangle ? Table.triangle : Table.saw;
    sub.tune(table, offset(notes.pitch, 12 * <f32>setting(P.subOctave)), fresh);
    if (wave === SubWave.square) sub.shapePulse(splat(0.5), fresh);
    sub.addTo(output, samples, this.subLevel, 1);
  }

  private addNoise(output: StaticArray<v128>, samples: i32): void {
    this.noise.prepare();
    for (let n = 0; n < samples; n++) {
      output[n] = mulAdd(this.noise.tick(), this.noiseLevel.at(splat(<f32>(n + 1))), output[n]);
    }
  }
}
