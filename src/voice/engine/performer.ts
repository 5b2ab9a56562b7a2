import { ARGS, OP, OPERATION, SENDER } from '../commands';
import type { VoiceKernel } from '../kernel';
import { CC, DATA_CENTRE, MAX_DATA, STATUS } from '../midi';
import { SOURCE, SOURCE_COUNT } from '../player';
import { Allocator } from './allocator';
import type { Channel } from './channel';
import { Channels } from './channels';
import { Controllers } from './controllers';
import type { LivePatch } from './live-patch';
import { Notes } from './notes';
import { Voices } from './voices';

/** What the soft pedal leaves of a new note's velocity. */
const SOFT_VELOCITY = 0.7;

/** Turns MIDI messages from every source into notes, and notes into voices. */
export class Performer {
  readonly channels = new Channels();
  readonly voices: Voices;
  /** Goes up whenever everything has been silenced, so that the bus can drop its tails. */
  silencings = 1;
  private readonly notes = new Notes(this.channels.get(SOURCE.api, 0));
  private readonly controllers: Controllers;
  private readonly allocator: Allocator;

  constructor(kernel: VoiceKernel, patch: LivePatch) {
    this.voices = new Voices(kernel, patch);
    this.controllers = new Controllers(kernel, this.channels, patch.layout.controlCodes);
    this.allocator = new Allocator(this.notes, this.voices, patch);
  }

  /** Takes a `midi` or `slide` command. */
  play(command: Float64Array): void {
    const status = command[ARGS] | 0;
    const first = command[ARGS + 1] & MAX_DATA;
    const second = command[ARGS + 2] & MAX_DATA;
    const id = command[ARGS + 3] | 0;
    const kind = status & 0xf0;
    const channel = this.channels.get(command[SENDER] | 0, status & 0x0f);

    if (kind === STATUS.noteOn && second > 0) this.strike(channel, first, second, id, command);
    else if (kind === STATUS.noteOn || kind === STATUS.noteOff) this.lift(channel, first, id);
    else {
      if (kind === STATUS.control) this.control(channel, first, second);
      else if (kind === STATUS.bend) this.controllers.bend(channel, first, second);
      else if (kind === STATUS.pressure) this.controllers.pressure(channel, first);
      else if (kind === STATUS.keyPressure) this.notes.setPressure(channel, first, second / MAX_DATA);
      this.voices.isStale = true;
    }
  }

  followPatch(): void {
    this.allocator.followPatch();
    this.voices.isStale = true;
  }

  setHold(hold: boolean): void {
    this.notes.setHold(hold);
    this.allocator.settle();
  }

  setZones(lower: number, upper: number): void {
    this.channels.setPortZones(lower, upper);
    this.followPatch();
  }

  /** Lets go of a source's keys and pedals. A port or a file is gone, so its controllers go too. */
  release(source: number): void {
    this.notes.forgetSource(source);
    this.controllers.liftPedals(source);
    this.allocator.settle();
    if (source !== SOURCE.file && source < SOURCE.firstPort) return;
    this.voices.detach(source);
    this.controllers.restore(source);
    // The arpeggiator has copies of a port's controllers.
    if (source >= SOURCE.firstPort) this.controllers.restore(SOURCE.arpeggiator);
    this.voices.isStale = true;
  }

  panic(): void {
    this.voices.cut();
    for (let source = 0; source < SOURCE_COUNT; source++) {
      this.notes.forgetSource(source);
      this.controllers.restore(source);
    }
    this.allocator.settle();
    this.silencings++;
  }

  private strike(channel: Channel, key: number, velocity: number, id: number, command: Float64Array): void {
    if (Number.isNaN(this.voices.pitches[key])) return;
    if (this.notes.isFull) {
      this.notes.remove(0);
      this.allocator.settle();
    }
    const note = this.notes.press(channel, key, id);
    note.velocity = (velocity / MAX_DATA) * (channel.isSoft ? SOFT_VELOCITY : 1);
    note.detune = command[ARGS + 4];
    note.slide = command[OPERATION] === OP.slide;
    note.pressure = 0;
    this.allocator.settle(note);
  }

  private lift(channel: Channel, key: number, id: number): void {
    // An MPE voice stops following at key-up, so it must first have what was sent before.
    if (channel.role === 'member') this.voices.catchUp();
    this.notes.lift(channel, key, id);
    this.allocator.settle();
  }

  private control(channel: Channel, controller: number, value: number): void {
    const isDown = value >= DATA_CENTRE;
    if (controller === CC.sustain) channel.sustain = isDown;
    else if (controller === CC.soft) channel.soft = isDown;
    else if (controller === CC.sostenuto) {
      if (isDown && !channel.sostenuto) this.notes.catchSostenuto(channel);
      channel.sostenuto = isDown;
    } else if (controller === CC.allSoundOff) this.silence(channel);
    else if (controller === CC.resetControllers) this.resetControllers(channel);
    else if (controller >= CC.allNotesOff) this.notes.liftAll(channel);
    else {
      this.controllers.change(channel, controller, value);
      // Of these, only a change of zones can take a pedal away from a note.
      if (controller !== CC.dataEntry) return;
    }
    this.allocator.settle();
  }

  private resetControllers(channel: Channel): void {
    this.controllers.reset(channel);
    this.notes.clearPressure(channel);
  }

  private silence(channel: Channel): void {
    this.notes.forget(channel);
    this.voices.cut(channel);
    if (this.voices.count() === 0) this.silencings++;
  }
}
