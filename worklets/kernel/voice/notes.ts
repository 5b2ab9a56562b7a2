import { P, SOURCE_COUNT, Source } from '../generated/table';
import { bipolar, branch } from '../math/random';
import {
  add,
  below,
  choose,
  except,
  flushTiny,
  greater,
  laneMask,
  laneOf,
  mul,
  mulAdd,
  offset,
  one,
  only,
  splat,
  sub,
  zero,
} from '../math/vector';
import { Clock } from './clock';
import { Envelope } from './envelope';
import { Glide } from './glide';
import { freeLfos, readMacros } from './globals';
import { createLfos, LFO_COUNT, Lfo } from './lfo';
import { applyMatrix } from './matrix';
import { knob } from './patch';

export const MIDDLE_C: f32 = 60;
/** The key source reaches 1 this many keys above middle C. */
const KEY_SPAN: f32 = 60;

const CUT_SECONDS: f32 = 0.004;

/** What the player sets for each note. These follow the modulation sources in one array, and glide like them. */
export enum Input {
  bendSemitones = SOURCE_COUNT,
  gain,
  pan,
  count,
}

/** What is drawn from each note's seed. The LFOs take the numbers below these. */
export enum Draw {
  random = LFO_COUNT,
  noise,
  oscillators = noise + 2,
}

/** Four notes, one to a lane: their pitches, their controllers, and the modulators that they run. */
export class Notes {
  /** Masks. A lane is fresh from its note's start until the end of its first block. */
  sounding: v128 = zero();
  fresh: v128 = zero();
  private held: v128 = zero();
  private cut: v128 = zero();

  /** In semitones, with glide, bend and transposition. */
  pitch: v128 = zero();
  /** Falls from 1 to 0 once a note is cut. */
  fade: v128 = zero();
  /** In seconds. */
  age: v128 = zero();
  seed: v128 = zero();

  /** Indexed by `Source` and `Input`. */
  values: StaticArray<v128> = new StaticArray<v128>(Input.count);
  private wanted: StaticArray<v128> = new StaticArray<v128>(Input.count);
  private glide: Glide = new Glide();
  private lfos: StaticArray<Lfo> = createLfos();
  private ampEnvelope: Envelope = new Envelope(P.ampEnvAttack);
  private filterEnvelope: Envelope = new Envelope(P.filterEnvAttack);
  private modEnvelope: Envelope = new Envelope(P.modEnvAttack);

  start(lane: i32, pitch: f32, fromPitch: f32, key: f32, velocity: f32, seed: v128): void {
    const mask = laneMask(lane);
    this.sounding = v128.or(this.sounding, mask);
    this.fresh = v128.or(this.fresh, mask);
    this.cut = except(mask, this.cut);
    this.fade = choose(mask, one(), this.fade);
    this.age = except(mask, this.age);
    this.seed = choose(mask, seed, this.seed);
    this.ampEnvelope.clear(mask);
    this.filterEnvelope.clear(mask);
    this.modEnvelope.clear(mask);

    for (let index = 0; index < Input.count; index++) this.set(lane, index, index === Input.gain ? 1 : 0);
    this.wanted[Source.random] = bipolar(branch(this.seed, Draw.random));
    this.glide.jump(mask, fromPitch);
    this.move(lane, pitch, key, true, 0);
    this.retrigger(lane, velocity);
  }

  move(lane: i32, pitch: f32, key: f32, glides: bool, minGlideSeconds: f32): void {
    if (glides) this.glide.aim(laneMask(lane), pitch, minGlideSeconds);
    else this.glide.jump(laneMask(lane), pitch);
    this.set(lane, Source.key, (key - MIDDLE_C) / KEY_SPAN);
  }

  retrigger(lane: i32, velocity: f32): void {
    const mask = laneMask(lane);
    this.held = v128.or(this.held, mask);
    this.ampEnvelope.trigger(mask);
    this.filterEnvelope.trigger(mask);
    this.modEnvelope.trigger(mask);
    this.set(lane, Source.velocity, velocity);
  }

  release(lane: i32): void {
    this.held = except(laneMask(lane), this.held);
  }

  fadeOut(lane: i32): void {
    this.cut = v128.or(this.cut, laneMask(lane));
  }

  set(lane: i32, index: i32, value: f32): void {
    this.wanted[index] = choose(laneMask(lane), splat(value), this.wanted[index]);
  }

  /** For choosing a voice to reuse. Cut notes come first, then released ones, then held ones. */
  loudness(lane: i32): f32 {
    const level = mul(this.ampEnvelope.level, this.fade);
    return laneOf(add(level, except(this.cut, offset(only(this.held, one()), 1))), lane);
  }

  /** For display: the segment that an envelope is in, or the cycles that an LFO has run. */
  progressOf(source: Source): v128 {
    if (source >= Source.lfo1) return this.lfos[source - Source.lfo1].elapsedCycles;
    if (source === Source.ampEnv) return this.ampEnvelope.segment(this.held);
    return (source === Source.filterEnv ? this.filterEnvelope : this.modEnvelope).segment(this.held);
  }

  /** Moves on by one block, and leaves every `knob` modulated for these notes. */
  advance(): void {
    this.glideInputs();
    if (v128.any_true(this.fresh)) this.startModulators();
    // The modulators' own knobs can be modulated, so the matrix sees their values of one block ago.
    applyMatrix(this.values);
    this.advanceModulators();
    this.advancePitch();
    this.fade = greater(sub(this.fade, only(this.cut, splat(Clock.seconds / CUT_SECONDS))), zero());
  }

  /** After a block has been rendered, frees the lanes that have reached silence, and the `broken` ones. */
  retire(broken: v128): void {
    const isAudible = v128.or(this.held, below(zero(), this.ampEnvelope.level));
    this.sounding = except(broken, only(v128.and(isAudible, below(zero(), this.fade)), this.sounding));
    this.fresh = zero();
  }

  private glideInputs(): void {
    for (let index = Source.velocity; index < Input.count; index++) {
      const wanted = this.wanted[index];
      const distance = flushTiny(except(this.fresh, sub(this.values[index], wanted)));
      this.values[index] = mulAdd(distance, splat(1 - Clock.glide), wanted);
    }
    readMacros(this.values);
  }

  private startModulators(): void {
    for (let index = 0; index < LFO_COUNT; index++)
      this.lfos[index].start(this.fresh, this.seed, freeLfos[index]);
    for (let source = Source.ampEnv; source <= Source.lfo3; source++) {
      this.values[source] = except(this.fresh, this.values[source]);
    }
    // A first pass finds these notes' fade-in times, so that an LFO with none acts from the first sample.
    applyMatrix(this.values);
    this.readLfos(offset(this.age, 1e-6));
  }

  private advanceModulators(): void {
    this.age = offset(this.age, Clock.seconds);
    this.values[Source.ampEnv] = this.ampEnvelope.advance(this.held);
    this.values[Source.filterEnv] = this.filterEnvelope.advance(this.held);
    this.values[Source.modEnv] = this.modEnvelope.advance(this.held);
    for (let index = 0; index < LFO_COUNT; index++) this.lfos[index].advance(false);
    this.readLfos(this.age);
  }

  private readLfos(age: v128): void {
    for (let index = 0; index < LFO_COUNT; index++)
      this.values[Source.lfo1 + index] = this.lfos[index].valueAt(age);
  }

  private advancePitch(): void {
    this.glide.advance();
    const shift = mulAdd(knob(P.pitchFine), splat(0.01), knob(P.pitchTranspose));
    this.pitch = add(this.glide.pitch, add(this.values[Input.bendSemitones], shift));
  }
}
