import { Metronome } from '../../sequencer/metronome';
import type { Stage } from '../../sequencer/playback';
import { BEATS_PER_BAR, TICKS_PER_BEAT } from '../../sequencer/timing';
import type { PlayEvent, TempoEvent } from '../../voice/player';
import type { Studio } from '../studio';

/** MIDI's song position counts sixteenths, so a receiver can join only on one. */
const SIXTEENTH_TICKS = TICKS_PER_BEAT / 4;

/** Everywhere that a running song goes: the engine, the arpeggiator, the metronome and the MIDI output. */
export class Outlets implements Stage {
  private readonly metronome = new Metronome();
  private isClocking = false;

  constructor(private readonly studio: Studio) {}

  play(events: readonly PlayEvent[]): void {
    this.studio.audio.player.schedule(events);
    for (const event of events) if ('data' in event) this.studio.input.output.send(event.data, event.time);
  }

  tempo(event: TempoEvent): void {
    const { audio, sequencer } = this.studio;
    // Following a clock means small changes of speed all the time, which would make the echoes warble.
    audio.player.schedule([{ ...event, tempo: sequencer.transport.tempo }]);
    sequencer.arp.follow(event);
  }

  pulse(time: number, tick: number): void {
    const { audio, input, sequencer } = this.studio;
    const beat = tick / TICKS_PER_BEAT;
    const isWanted = tick < 0 || sequencer.recorder.options.metronome;
    if (isWanted && Number.isInteger(beat) && audio.context) {
      this.metronome.click(audio.context, time, beat % BEATS_PER_BAR === 0);
    }
    if (!this.isClocking && tick >= 0 && tick % SIXTEENTH_TICKS === 0) {
      input.output.start(beat, time);
      this.isClocking = true;
    }
    if (this.isClocking) input.output.pulse(time);
  }

  stop(): void {
    this.isClocking = false;
    this.metronome.cancel();
    this.studio.input.output.stop();
  }
}
