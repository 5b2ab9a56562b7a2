import { clamp } from '../../common/math';
import type { VoiceKernel } from '../kernel';
import type { Layout } from '../layout';
import { BEND, type Channel, EXPRESSION, PRESSURE, TIMBRE, WHEEL } from './channel';
import type { Note } from './notes';

/** What the engine knows about one of the kernel's voices. */
export class Voice {
  /** `free` includes a voice that has been cut and is fading. */
  state: 'free' | 'held' | 'released' = 'free';
  /** Rises with each start and release, so the lowest is the oldest. */
  age = 0;
  note: Note | undefined = undefined;
  /** Whose controllers it follows. A cancelled source's voices die away as they are, following none. */
  channel: Channel | undefined = undefined;
  key = 0;
  detune = 0;

  // An MPE channel passes to another note after key-up, so the voice keeps the last values that were its own.
  private bend = 0;
  private pressure = 0;
  private timbre = 0;

  constructor(
    private readonly kernel: VoiceKernel,
    private readonly layout: Layout,
    readonly slot: number,
  ) {}

  get isSounding(): boolean {
    return this.state !== 'free' && this.kernel.isSounding(this.slot) !== 0;
  }

  take(note: Note, age: number): void {
    this.state = 'held';
    this.age = age;
    this.note = note;
    this.channel = note.channel;
    this.key = note.key;
    this.detune = note.detune;
  }

  release(age: number): void {
    this.kernel.releaseVoice(this.slot);
    this.state = 'released';
    this.age = age;
    this.note = undefined;
  }

  cut(): void {
    this.kernel.cutVoice(this.slot);
    this.state = 'free';
    this.note = undefined;
  }

  /** Passes its channel's controllers to the kernel, combined with those of the channel's master. */
  follow(patchBendRange: number): void {
    const { kernel, slot, channel, note } = this;
    if (!channel) return;
    if (channel.role !== 'member' || note?.isDown) {
      this.bend = channel.controls[BEND];
      this.pressure = channel.controls[PRESSURE];
      this.timbre = channel.controls[TIMBRE];
    }
    let { bend, pressure, timbre } = this;
    let { pan, volume } = channel;
    let wheel = channel.wheelHolder.controls[WHEEL];
    let expression = channel.controls[EXPRESSION];
    let semitones = channel.semitones(bend, patchBendRange);

    const { master } = channel;
    if (master) {
      semitones += master.semitones(master.controls[BEND], patchBendRange);
      bend = clamp(bend + master.controls[BEND], -1, 1);
      pan = clamp(pan + master.pan, -1, 1);
      pressure = Math.max(pressure, master.controls[PRESSURE]);
      timbre = Math.max(timbre, master.controls[TIMBRE]);
      wheel = Math.max(wheel, master.wheelHolder.controls[WHEEL]);
      expression *= master.controls[EXPRESSION];
      volume *= master.volume;
    }

    const { controlCodes, keyPressureCode } = this.layout;
    kernel.setVoiceBend(slot, semitones);
    // General MIDI gives volume and expression a square law: 40·log10(value / 127) dB.
    kernel.setVoiceMix(slot, (volume * expression) ** 2, pan);
    kernel.setVoiceSource(slot, controlCodes[WHEEL], wheel);
    kernel.setVoiceSource(slot, controlCodes[BEND], bend);
    kernel.setVoiceSource(slot, controlCodes[PRESSURE], pressure);
    kernel.setVoiceSource(slot, controlCodes[TIMBRE], timbre);
    kernel.setVoiceSource(slot, controlCodes[EXPRESSION], expression);
    if (note) kernel.setVoiceSource(slot, keyPressureCode, note.pressure);
  }
}
