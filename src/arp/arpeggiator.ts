import { clamp } from '../common/math';
import { DEFAULT_VALUES, type ParameterValues } from '../patch/parameters';
import { DEFAULT_TEMPO, type MidiEvent, type Player, SOURCE, type TempoEvent } from '../voice/player';
import { dropLifted, liftSource, NO_CHORD } from './chord';
import { isExpression, keyAction } from './key-action';
import { type ArpNote, endOf, startOf } from './note';
import { type ArpInput, type ArpState, applyInput, idleState, planNotes } from './plan';
import { arpSettings } from './settings';

/** Enough for a timer that fires every 50 ms to be 100 ms late. */
export const LOOK_AHEAD_SECONDS = 0.15;
/** The keys of a chord never land together, so its first step waits this long for the rest. */
const GATHER_SECONDS = 0.015;
/** A queued note this near to now may have started before a cancellation could reach it. */
const IMMINENT_SECONDS = 0.004;
const SAME_TIME_SECONDS = 1e-6;

/**
 * Stands in front of a player, and turns the keys sent through it into a figure while the patch asks
 * for one. Steps are queued ahead, and taken back if the keys change before they sound.
 */
export class Arpeggiator {
  /** Told of each note once it has started. */
  onNote?: (note: ArpNote) => void;
  private settings = arpSettings(DEFAULT_VALUES);
  /** The state as of now, and the inputs that are still in the future. */
  private state: ArpState = idleState(DEFAULT_TEMPO);
  private inputs: ArpInput[] = [];
  private queued: ArpNote[] = [];
  /** The last note queued, until its note-off is. That waits, so that it never follows the next note-on. */
  private open?: ArpNote;
  private closedUntil = 0;
  private plannedUntil = 0;
  private gatherUntil = 0;

  constructor(
    private readonly player: Pick<Player, 'send' | 'schedule' | 'cancel'>,
    private readonly now: () => number,
  ) {}

  /** Call whenever the patch or the song's swing changes. */
  configure(values: Readonly<ParameterValues>, swing?: number): void {
    this.settings = arpSettings(values, swing);
    this.state = { ...this.state, chord: dropLifted(this.state.chord, this.settings.latch) };
    this.pump();
  }

  /** Plays a message now, or at `time`. */
  send(data: ArrayLike<number>, source: number, time?: number): void {
    const action = keyAction(data);
    const pressed = action?.kind === 'press';
    if (!(pressed && this.settings.on)) this.forward(data, source, time);
    // Also while it is off, or the figure would start with the bend and volume that it last had.
    if (isExpression(data)) this.forward(data, SOURCE.arpeggiator, time);
    if (action || time !== undefined) this.take({ time: time ?? this.liveTime(pressed), data, source });
  }

  /** Follows a tempo, without passing it on. With a `beat` the figure locks to the song; without, it runs free. */
  follow(tempo: TempoEvent): void {
    this.inputs = this.inputs.filter((input) => !('tempo' in input && input.time >= tempo.time));
    this.take(tempo);
  }

  /** Lifts the keys and pedal of one source. */
  release(source: number): void {
    this.inputs = this.inputs.filter((input) => 'tempo' in input || input.source !== source);
    this.state = { ...this.state, chord: liftSource(this.state.chord, source, this.settings.latch) };
    this.pump();
  }

  /** Forgets every key, latched or not. */
  reset(): void {
    this.inputs = this.inputs.filter((input) => 'tempo' in input);
    this.state = { ...this.state, chord: NO_CHORD };
    this.takeBack();
  }

  /** Queues the coming steps. Call it at least every 50 ms. */
  pump(): void {
    const now = this.now();
    // After a stall, the steps that were missed are played late rather than lost, up to a look-ahead's worth.
    const from = clamp(this.plannedUntil, now - LOOK_AHEAD_SECONDS, now - SAME_TIME_SECONDS);
    this.plannedUntil = now + LOOK_AHEAD_SECONDS;
    const started = this.queued.filter(({ time }) => time < now - SAME_TIME_SECONDS);
    this.queued = this.queued.slice(started.length);
    this.queue(planNotes(this.state, this.inputs, this.settings, from, this.plannedUntil), now);
    while (this.inputs.length > 0 && this.inputs[0].time < now) {
      this.state = applyInput(this.state, this.inputs.shift() as ArpInput, this.settings);
    }
    for (const note of started) this.onNote?.(note);
  }

  private queue(plan: readonly ArpNote[], now: number): void {
    const isStale = !this.queued.every((note, index) => isSameNote(note, plan[index]));
    const isImminent = this.queued.some(({ time }) => time < now + IMMINENT_SECONDS);
    // A note-off that is queued already would cut short a new chord's first note.
    const isEarly = this.unqueued(plan).some(({ time }) => time < this.closedUntil - SAME_TIME_SECONDS);
    if (isEarly || (isStale && !isImminent)) this.takeBack();
    const events: MidiEvent[] = [];
    for (const note of this.unqueued(plan)) {
      events.push(...this.close(note.time), startOf(note));
      this.queued.push(note);
      this.open = note;
    }
    if (this.open && this.open.end < this.plannedUntil) events.push(...this.close(this.open.end));
    if (events.length > 0) this.player.schedule(events);
  }

  private unqueued(plan: readonly ArpNote[]): ArpNote[] {
    const last = this.queued.at(-1)?.time ?? Number.NEGATIVE_INFINITY;
    return plan.filter(({ time }) => time > last + SAME_TIME_SECONDS);
  }

  private close(latest: number): MidiEvent[] {
    if (!this.open) return [];
    const end = endOf(this.open, latest);
    [this.open, this.closedUntil] = [undefined, end.time];
    return [end];
  }

  private takeBack(): void {
    this.player.cancel(SOURCE.arpeggiator);
    [this.queued, this.open, this.closedUntil] = [[], undefined, 0];
    for (const input of this.inputs) {
      if ('data' in input && isExpression(input.data))
        this.forward(input.data, SOURCE.arpeggiator, input.time);
    }
  }

  private take(input: ArpInput): void {
    this.inputs.splice(this.inputs.findLastIndex(({ time }) => time <= input.time) + 1, 0, input);
    this.pump();
  }

  private liveTime(pressed: boolean): number {
    const now = this.now();
    const time =
      pressed && now + IMMINENT_SECONDS < this.gatherUntil ? this.gatherUntil : now + GATHER_SECONDS;
    this.gatherUntil = pressed ? time : 0;
    return time;
  }

  private forward(data: ArrayLike<number>, source: number, time: number | undefined): void {
    if (time === undefined) this.player.send(data, source);
    else this.player.schedule([{ time, data, source }]);
  }
}

function isSameNote(note: ArpNote, other: ArpNote | undefined): boolean {
  return note.pitch === other?.pitch && Math.abs(note.time - other.time) < SAME_TIME_SECONDS;
}
