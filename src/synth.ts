import {
  BaseContext,
  getContext,
  type Param,
  ToneAudioNode,
  type ToneAudioNodeOptions,
  type Unit,
  Volume,
} from 'tone';
import { Arpeggiator } from './arp/arpeggiator';
import { checkedQuality, checkMidi, checkRange, checkValues } from './checks';
import { clamp } from './common/math';
import { quoteArgument } from './common/quote';
import { Instrument } from './instrument';
import { factoryPresets } from './patch/factory';
import type { ParameterValues } from './patch/parameters';
import type { Preset } from './patch/preset';
import type { Quality } from './patch/quality';
import { parsePreset } from './patch/read-preset';
import { followTransport } from './transport-tempo';
import { controlChange, isSystem, noteOff } from './voice/message';
import { CC, CHANNEL_COUNT, MAX_DATA, pitchOf, STATUS } from './voice/midi';
import { SOURCE } from './voice/player';
import { frequenciesOf, type TuningOption } from './voice/tuning';

export interface CreaseSynthOptions {
  /** A Tone context, live or offline. Tone's current one by default. */
  context?: BaseContext;
  /** The first of `factoryPresets` by default. */
  preset?: Preset;
  quality?: Quality;
  tuning?: TuningOption;
}

/** Note names such as 'C4', or frequencies in Hz. */
type Notes = Unit.Frequency | readonly Unit.Frequency[];

/** One note of the trigger methods: the nearest key, and an id that keeps it apart from others on that key. */
interface Pitch {
  key: number;
  detune: number;
  id: number;
}

const MAX_NOTE_ID = 2 ** 30;

/** Crease as a Tone instrument: its voices, arpeggiator and effects. It takes its tempo from the Transport. */
export class CreaseSynth extends ToneAudioNode<ToneAudioNodeOptions & ParameterValues> {
  readonly name = 'CreaseSynth';
  readonly input = undefined;
  readonly output: Volume = new Volume({ context: this.context });
  /** In decibels, after the limiter. */
  readonly volume: Param<'decibels'> = this.output.volume;
  private readonly arp: Arpeggiator;
  private readonly stopFollowing: () => void;
  private readonly pump = (): void => this.arp.pump();
  private lastId = 0;

  private constructor(private readonly instrument: Instrument) {
    if (!(instrument instanceof Instrument)) throw new Error('Make one with `await CreaseSynth.create()`.');
    super({ context: instrument.context });
    instrument.connect(this.output);
    instrument.onFailure = reportError;
    this.arp = new Arpeggiator(instrument, () => this.immediate());
    this.arp.configure(instrument.values);
    this.stopFollowing = followTransport(this.context, (tempo) => {
      instrument.schedule([tempo]);
      this.arp.follow(tempo);
    });
    this.context.on('tick', this.pump);
  }

  static async create(options: CreaseSynthOptions = {}): Promise<CreaseSynth> {
    const { context = getContext(), preset = factoryPresets[0], quality, tuning } = options ?? {};
    if (!(context instanceof BaseContext))
      throw new Error("The context must be one of Tone's, such as Tone.getContext() or new Tone.Context().");
    if (context.state === 'closed') throw new Error('The context has been closed.');
    const frequencies = tuning === undefined ? undefined : frequenciesOf(tuning);
    const instrument = await Instrument.create(context, parsePreset(preset), checkedQuality(quality));
    if (frequencies) instrument.setTuning(frequencies);
    return new CreaseSynth(instrument);
  }

  /** Starts notes. Velocity runs from 0 to 1. */
  triggerAttack(notes: Notes, time?: Unit.Time, velocity: Unit.NormalRange = 1): this {
    const start = this.seconds(time);
    checkRange('The velocity', velocity, [0, 1]);
    for (const pitch of this.pitches(notes)) this.play(STATUS.noteOn, pitch, start, velocity);
    return this;
  }

  triggerRelease(notes: Notes, time?: Unit.Time): this {
    const end = this.seconds(time);
    for (const { key } of this.pitches(notes)) this.arp.send(noteOff(key), SOURCE.api, end);
    return this;
  }

  /** A list of durations gives one to each note, and its last to any that are left. */
  triggerAttackRelease(
    notes: Notes,
    duration: Unit.Time | readonly Unit.Time[],
    time?: Unit.Time,
    velocity: Unit.NormalRange = 1,
  ): this {
    const start = this.seconds(time);
    checkRange('The velocity', velocity, [0, 1]);
    const lengths = listOf(duration).map((length) => this.seconds(length ?? Number.NaN, 'duration'));
    if (lengths.length === 0) throw new Error('The list of durations is empty.');
    for (const [index, pitch] of this.pitches(notes).entries()) {
      this.play(STATUS.noteOn, pitch, start, velocity);
      this.play(STATUS.noteOff, pitch, start + lengths[Math.min(index, lengths.length - 1)], 0);
    }
    return this;
  }

  /** Releases every note, and lifts the pedals. */
  releaseAll(time?: Unit.Time): this {
    const end = this.seconds(time);
    for (let channel = 0; channel < CHANNEL_COUNT; channel++) {
      for (const controller of [CC.sustain, CC.sostenuto, CC.allNotesOff])
        this.arp.send(controlChange(controller, 0, channel), SOURCE.api, end);
    }
    return this;
  }

  /** Plays one MIDI message. With no time it plays at once, without Tone's look-ahead. */
  midi(data: ArrayLike<number>, time?: Unit.Time): this {
    const when = this.optionalSeconds(time);
    checkMidi(data);
    if (!isSystem(data)) this.arp.send(Array.from(data), SOURCE.api, when);
    return this;
  }

  /** Sets parameters by id, in real units. If one is wrong, it throws and sets none. */
  override set(values: Partial<ParameterValues>, time?: Unit.Time): this {
    const when = this.optionalSeconds(time);
    checkValues(values);
    this.instrument.change(values, when);
    return this.configureArp(when);
  }

  /** Every parameter, as last set or loaded. */
  override get(): ToneAudioNodeOptions & ParameterValues {
    // As with Tone's own nodes, the context is in the type but not in the result, which `set` can take back.
    return { ...this.instrument.values } as ToneAudioNodeOptions & ParameterValues;
  }

  /** Changes the whole sound. Held notes go on, in the new sound. */
  load(preset: Preset, time?: Unit.Time): this {
    const when = this.optionalSeconds(time);
    this.instrument.load(parsePreset(preset), when);
    return this.configureArp(when);
  }

  override dispose(): this {
    if (this.disposed) return this;
    this.stopFollowing();
    this.context.off('tick', this.pump);
    this.instrument.dispose();
    return super.dispose();
  }

  private play(status: number, { key, detune, id }: Pitch, time: number, velocity: number): void {
    const data = [status, key, Math.ceil(velocity * MAX_DATA)];
    if (this.instrument.values['arp.on']) this.arp.send(data, SOURCE.api, time);
    else this.instrument.schedule([{ time, data, id, detune }]);
  }

  private configureArp(time: number | undefined): this {
    const { values } = this.instrument;
    const configure = (): void => (this.disposed ? undefined : this.arp.configure(values));
    if (time === undefined || time <= this.now()) configure();
    else this.context.setTimeout(configure, time - this.now());
    return this;
  }

  private pitches(notes: Notes): Pitch[] {
    return listOf(notes).map((note) => {
      const pitch = note === undefined || note === null ? Number.NaN : pitchOf(this.toFrequency(note));
      if (!(pitch > -1 && pitch < MAX_DATA + 1))
        throw new Error(
          `A note is a name from "C-1" to "G9", or a frequency from 8 to 12544 Hz, not ${quoteArgument(note)}.`,
        );
      const key = clamp(Math.round(pitch), 0, MAX_DATA);
      this.lastId = (this.lastId % MAX_NOTE_ID) + 1;
      return { key, detune: pitch - key, id: this.lastId };
    });
  }

  private optionalSeconds(time: Unit.Time | undefined): number | undefined {
    if (this.disposed) throw new Error('This CreaseSynth has been disposed.');
    return time === undefined ? undefined : this.seconds(time);
  }

  private seconds(time: Unit.Time | undefined, what = 'time'): number {
    if (this.disposed) throw new Error('This CreaseSynth has been disposed.');
    const seconds = this.toSeconds(time);
    if (Number.isFinite(seconds) && seconds >= 0) return seconds;
    throw new Error(
      `A ${what} is 0 or more seconds, or Tone's notation such as "8n", not ${quoteArgument(time)}.`,
    );
  }
}

function listOf<Item>(items: Item | readonly Item[]): readonly Item[] {
  return Array.isArray(items) ? items : [items as Item];
}
