import { LOOK_AHEAD_SECONDS } from '../arp/arpeggiator';
import { isNoteOn } from '../voice/message';
import type { PlayEvent, TempoEvent } from '../voice/player';
import type { BeatClock } from './beat-clock';
import { timed } from './cues';
import type { Order, Pass } from './passes';
import type { Song } from './song';
import { SongReader } from './song-reader';
import { PULSE_TICKS, stepOfTick, TICKS_PER_BEAT } from './timing';

/** After the page has been frozen, notes later than this are left out, rather than all struck at once. */
const TOO_LATE_SECONDS = 0.5;

/** Where a run's output goes. Everything is handed over ahead of its time. */
export interface Stage {
  play(events: readonly PlayEvent[]): void;
  tempo(event: TempoEvent): void;
  /** Each pulse of MIDI clock. Ticks are negative during a count-in. */
  pulse(time: number, tick: number): void;
}

export interface Place {
  pass: Pass;
  /** In steps, with swing taken out. */
  position: number;
}

/** One run of a song, from start to stop. Each pump takes up exactly where the last left off. */
export class Playback {
  readonly reader: SongReader;
  /** Everything before this time has been handed over, so a change of tempo can only start here. */
  horizon: number;
  tempo: number;
  private readonly firstTick: number;
  private nextPulse: number;

  constructor(
    private readonly clock: BeatClock,
    private readonly stage: Stage,
    private readonly song: () => Song,
    order: Order,
    start: Required<TempoEvent>,
  ) {
    this.firstTick = Math.round(start.beat * TICKS_PER_BEAT);
    this.nextPulse = Math.ceil(this.firstTick / PULSE_TICKS) * PULSE_TICKS;
    this.reader = new SongReader(order, this.firstTick);
    this.horizon = start.time;
    this.tempo = start.tempo;
    clock.start(start.time, start.tempo);
    stage.tempo(start);
  }

  /** Hands over whatever has come within the look-ahead. Call it at least every 50 ms. */
  pump(): void {
    const now = this.clock.now();
    this.horizon = Math.max(this.horizon, now + LOOK_AHEAD_SECONDS);
    const until = this.tickAt(this.horizon);
    for (; this.nextPulse < until; this.nextPulse += PULSE_TICKS) {
      this.stage.pulse(this.timeOf(this.nextPulse), this.nextPulse);
    }
    const events = this.reader.read(this.song(), until).map((cue) => timed(cue, (tick) => this.timeOf(tick)));
    const worthPlaying = events.filter((event) => !isMissed(event, now));
    if (worthPlaying.length > 0) this.stage.play(worthPlaying);
  }

  setTempo(tempo: number): void {
    if (tempo === this.tempo) return;
    this.pump();
    this.tempo = tempo;
    this.clock.setTempo(tempo, this.horizon);
    this.stage.tempo({ time: this.horizon, tempo, beat: this.tickAt(this.horizon) / TICKS_PER_BEAT });
  }

  tickAt(time: number): number {
    return this.firstTick + this.clock.beatAt(time) * TICKS_PER_BEAT;
  }

  /** The place in the song at a recent time. Before the first step, its position is negative. */
  placeAt(time: number): Place {
    const tick = this.tickAt(time);
    const { passes } = this.reader;
    const pass = passes.findLast(({ startTick }) => startTick <= tick) ?? passes[0];
    const { patterns, swing } = this.song();
    return { pass, position: stepOfTick(patterns[pass.pattern], swing, tick - pass.startTick) };
  }

  private timeOf(tick: number): number {
    return this.clock.timeOf((tick - this.firstTick) / TICKS_PER_BEAT);
  }
}

export function isMissed(event: PlayEvent, now: number): boolean {
  return event.time < now - TOO_LATE_SECONDS && 'data' in event && isNoteOn(event.data);
}
