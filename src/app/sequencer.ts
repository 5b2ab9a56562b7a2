import { Arpeggiator } from '../arp/arpeggiator';
import { keyAction } from '../arp/key-action';
import type { ParameterValue } from '../patch/parameter';
import type { ParameterId } from '../patch/parameters';
import { WorkingSong } from '../sequencer/working-song';
import { Part } from './part';
import { Autosave } from './sequencer/autosave';
import { Editor } from './sequencer/editor';
import { Exports } from './sequencer/exports';
import { FileDeck, isMidiFile } from './sequencer/file-deck';
import { Recorder } from './sequencer/recorder';
import { Songs } from './sequencer/songs';
import { StepHold } from './sequencer/step-hold';
import { Tape } from './sequencer/tape';
import { Transport } from './sequencer/transport';

/** The song and all that plays, edits and keeps it. Live notes and knobs pass through here on their way in. */
export class SequencerPart extends Part {
  readonly working = new WorkingSong(this.studio.history);
  readonly arp = new Arpeggiator(this.studio.audio.player, () => this.now());
  readonly editor = new Editor(this.studio);
  readonly hold = new StepHold(this.studio);
  readonly transport = new Transport(this.studio);
  readonly recorder = new Recorder(this.studio);
  readonly deck = new FileDeck(this.studio);
  readonly songs = new Songs(this.studio);
  readonly autosave = new Autosave(this.studio);
  readonly exports = new Exports(this.studio);
  readonly tape = new Tape(this.studio);

  override start(): void {
    const { editor, hold, transport, recorder, deck, songs, autosave, exports, tape, working } = this;
    for (const part of [editor, hold, transport, recorder, deck, songs, autosave, exports, tape]) {
      part.start();
      this.onDispose(() => part.dispose());
    }
    for (const shown of [hold, transport, deck]) this.onDispose(shown.subscribe(() => this.changed()));
    const { sound, audio } = this.studio;
    for (const state of [sound, audio, working]) this.onDispose(state.subscribe(() => this.configureArp()));
    this.configureArp();
  }

  /** Whether the song or a MIDI file is playing. */
  get playing(): boolean {
    return this.transport.playing || this.deck.playing;
  }

  togglePlay(): void {
    if (this.playing) this.stop();
    else if (this.deck.file) void this.deck.play();
    else void this.transport.play();
  }

  stop(): void {
    this.transport.stop();
    this.deck.stop();
  }

  /** A live message, from a port or a keyboard. */
  receive(data: ArrayLike<number>, source: number): void {
    this.arp.send(data, source);
    const action = keyAction(data);
    if (action) this.recorder.hear(action, source);
  }

  release(source: number): void {
    this.studio.audio.player.cancel(source);
    this.arp.release(source);
    this.recorder.hear({ kind: 'clear', channel: 0 }, source);
  }

  panic(): void {
    this.stop();
    this.arp.reset();
    // The engine is about to drop every lock, so the knobs must stop showing them.
    this.hold.letGo();
  }

  /** A knob has been turned: it locks the held step, or else changes the sound. */
  turn(id: ParameterId, value: ParameterValue): void {
    if (this.hold.takes(id)) this.hold.lock(id, value);
    else this.studio.sound.set(id, value);
  }

  lockedValue(id: ParameterId): ParameterValue | undefined {
    return this.hold.locks[id];
  }

  /** Takes a song or a MIDI file. Never rejects: the outcome is shown as a notice. */
  async importFile(file: File): Promise<void> {
    try {
      if (await isMidiFile(file)) await this.deck.load(file);
      else await this.songs.importFile(file);
    } catch (error) {
      this.studio.notices.fail(`Could not open "${file.name}".`, error);
    }
  }

  /** The audio clock, which stands at 0 until audio has started. */
  now(): number {
    return this.studio.audio.context?.currentTime ?? 0;
  }

  /** The keyboard's Hold button latches the figure too. */
  private configureArp(): void {
    const { sound, audio } = this.studio;
    const values = audio.hold ? { ...sound.values, 'arp.latch': true } : sound.values;
    this.arp.configure(values, this.working.song.swing);
  }
}
