import { isAddressed, masterOf, passesAnyFilter } from '../midi/channel-filter';
import type { ClockEvent } from '../midi/clock/follower';
import { ComputerKeys } from '../midi/computer-keys';
import { HeldNotes } from '../midi/held-notes';
import type { Mapping } from '../midi/learn/mapping';
import { ReservedControllers } from '../midi/learn/reserved';
import type { MidiOutput } from '../midi/output';
import type { ParameterId } from '../patch/parameters';
import { channelOf, kindOf, type Message } from '../voice/message';
import { CC, DATA_CENTRE, MAX_DATA, STATUS } from '../voice/midi';
import { SOURCE } from '../voice/player';
import { Devices } from './input/devices';
import { Learner } from './input/learner';
import { Tuner } from './input/tuner';
import { Part } from './part';

/**
 * Where the controllers that shape the sound rest. Once one is learnt, nothing else could bring it
 * back there.
 */
const RESTING_VALUES: Readonly<Record<number, number>> = {
  [CC.wheel]: 0,
  [CC.volume]: MAX_DATA,
  [CC.pan]: DATA_CENTRE,
  [CC.expression]: MAX_DATA,
  [CC.timbre]: 0,
};

/** Everything played live, from ports, the screen or the computer's keys, on its way to the sequencer. */
export class InputPart extends Part {
  readonly devices = new Devices(this.studio);
  /** Changes with learning and mappings alone, while this part also changes at every note. */
  readonly learner = new Learner(this.studio);
  readonly tuner = new Tuner(this.studio);
  readonly keys = new ComputerKeys((data) => this.play(data, SOURCE.computerKeys));
  private readonly held = new HeldNotes();
  private readonly reserved = new Map<number, ReservedControllers>();

  override start(): void {
    for (const part of [this.devices, this.tuner]) {
      part.start();
      this.onDispose(() => part.dispose());
    }
    for (const state of [this.learner, this.keys]) this.onDispose(state.subscribe(() => this.changed()));
    const listening = new AbortController();
    const { surface } = this.studio.options;
    this.onDispose(() => listening.abort());
    this.keys.listen(surface, listening.signal);
    this.listen(
      surface,
      ['keydown'],
      (event) => (event as KeyboardEvent).key === 'Escape' && this.cancelLearn(),
    );
  }

  get heldNotes(): ReadonlySet<number> {
    return this.held.notes;
  }

  get octave(): number {
    return this.keys.octave;
  }

  get velocity(): number {
    return this.keys.velocity;
  }

  get learning(): ParameterId | undefined {
    return this.learner.learning;
  }

  get frequencies(): readonly number[] {
    return this.tuner.frequencies;
  }

  get output(): MidiOutput {
    return this.devices.output;
  }

  /** Plays a channel message as it is. */
  play(data: Message, source: number): void {
    this.studio.sequencer.receive(data, source);
    if (this.held.receive(data, source)) this.changed();
  }

  /** Mappings come before the channel choice, so that knobs and keys can be on different channels. */
  playFromPort(data: Message, source: number, timestamp: number): void {
    const { settings, audio, library } = this.studio;
    if (kindOf(data) === STATUS.control && this.offerToLearner(data, source, timestamp)) return;
    if (!isAddressed(data, settings.values.channel, audio.mpe) && !passesAnyFilter(data)) return;
    if (kindOf(data) !== STATUS.program) this.play(data, source);
    else if (settings.values.programChange) library.openProgram(data[1]);
  }

  /** Lets go of a source's keys and pedals. */
  release(source: number): void {
    this.studio.sequencer.release(source);
    this.held.release(source);
    this.reserved.delete(source);
    this.changed();
  }

  panic(): void {
    this.studio.sequencer.panic();
    this.studio.audio.player.panic();
    this.output.releaseNotes();
    this.held.clear();
    this.changed();
  }

  setOctave(octave: number): void {
    this.keys.setOctave(octave);
  }

  learn(id: ParameterId): void {
    this.learner.learn(id);
    // With no MIDI, asking again either brings it or says why no knob will ever answer.
    if (this.devices.ports.problem) void this.devices.connect();
  }

  cancelLearn(): void {
    if (this.learning) this.learner.learn(undefined);
  }

  mappingFor(id: ParameterId): Mapping | undefined {
    return this.learner.mappingFor(id);
  }

  forget(id: ParameterId): void {
    this.learner.forget(id);
  }

  importTuning(files: readonly File[]): Promise<void> {
    return this.tuner.importFiles(files);
  }

  /** Tells of the incoming MIDI clock, in audio time, until the returned function is called. */
  onClock(listener: (event: ClockEvent) => void): () => void {
    return this.devices.clockIn.listen(listener);
  }

  private offerToLearner(data: Message, source: number, time: number): boolean {
    const [channel, controller, value] = [channelOf(data), data[1], data[2]];
    const reserved = this.reserved.get(source) ?? new ReservedControllers();
    this.reserved.set(source, reserved);
    const shapesMpeNote = controller === CC.timbre && masterOf(channel, this.studio.audio.mpe) !== undefined;
    if (reserved.claims(data) || shapesMpeNote) return false;
    if (this.learning && controller in RESTING_VALUES)
      this.play([data[0], controller, RESTING_VALUES[controller]], source);
    return this.learner.receive({ channel: channel + 1, controller, value, time });
  }
}
