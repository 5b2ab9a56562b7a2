import type { KeyAction } from '../../arp/key-action';
import type { ArpNote } from '../../arp/note';
import { createNote } from '../../sequencer/song';
import { Take, type TakeOptions } from '../../sequencer/take';
import { BEATS_PER_BAR } from '../../sequencer/timing';
import { SOURCE } from '../../voice/player';
import { Part } from '../part';

export interface RecordOptions extends TakeOptions {
  countIn: boolean;
  metronome: boolean;
}

/** Writes what is played into the song: in real time while it runs, or a step at a time at the cursor. */
export class Recorder extends Part {
  mode: 'off' | 'live' | 'step' = 'off';
  options: RecordOptions = { countIn: true, metronome: false, overdub: true, quantise: true };
  private take?: Take;
  /** The keys of the chord being entered, by source and pitch, and its step in the undo history. */
  private readonly down = new Set<string>();
  private chord = {};

  override start(): void {
    const { transport, arp } = this.studio.sequencer;
    arp.onNote = (note) => this.hearArp(note);
    const followTransport = (): void => {
      if (this.mode === 'live' && !transport.playing) this.setMode('off');
      else this.endTake();
    };
    this.onDispose(transport.subscribe(followTransport));
  }

  configure(options: Partial<RecordOptions>): void {
    this.options = { ...this.options, ...options };
    this.changed();
  }

  /** Punches in or out of a running song, or starts a stopped one. */
  toggleLive(): void {
    const { transport } = this.studio.sequencer;
    const isStarting = this.mode !== 'live';
    this.setMode(isStarting ? 'live' : 'off');
    if (isStarting && !transport.playing) void transport.play(this.options.countIn ? BEATS_PER_BAR : 0);
  }

  toggleStep(): void {
    this.setMode(this.mode === 'step' ? 'off' : 'step');
  }

  /** Moves step entry on by the length of a new note. */
  rest(): void {
    const { editor } = this.studio.sequencer;
    const step = editor.cursor.step + Math.max(1, Math.round(editor.pen.length));
    editor.moveCursor({ ...editor.cursor, step: step % editor.pattern.steps });
  }

  /** With the arpeggiator on, a take holds its figure rather than the keys. */
  hear(action: KeyAction, source: number): void {
    const { sequencer, sound } = this.studio;
    if (this.mode === 'step') this.enter(action, source);
    if (action.kind === 'press' && sound.values['arp.on']) return;
    this.currentTake()?.play(action, source, sequencer.transport.heardTime());
  }

  private hearArp({ time, end, ...key }: ArpNote): void {
    const take = this.currentTake();
    take?.play({ kind: 'press', ...key }, SOURCE.arpeggiator, time);
    take?.play({ kind: 'lift', ...key }, SOURCE.arpeggiator, end);
  }

  /** Keys that overlap make one chord, and the cursor moves on when the last is let go. */
  private enter(action: KeyAction, source: number): void {
    const { editor } = this.studio.sequencer;
    if (action.kind === 'press') {
      const { pitch, velocity } = action;
      const note = createNote(editor.cursor.step, pitch, { ...editor.pen, velocity });
      if (this.down.size === 0) this.chord = {};
      this.down.add(`${source} ${pitch}`);
      editor.replace('Step entry', [], [note], this.chord);
      editor.moveCursor(note);
    } else if (action.kind === 'clear') this.down.clear();
    else if (
      action.kind === 'lift' &&
      this.down.delete(`${source} ${action.pitch}`) &&
      this.down.size === 0
    ) {
      editor.select([]);
      this.rest();
    }
  }

  private currentTake(): Take | undefined {
    const { working, transport } = this.studio.sequencer;
    if (this.mode !== 'live' || !transport.playback) return undefined;
    this.take ??= new Take(working, transport.playback, transport.order, () => this.options);
    return this.take;
  }

  private endTake(): void {
    this.take?.finish(this.studio.sequencer.transport.heardTime());
    this.take = undefined;
  }

  private setMode(mode: Recorder['mode']): void {
    this.endTake();
    this.down.clear();
    this.mode = mode;
    this.changed();
  }
}
