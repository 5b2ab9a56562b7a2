import { clamp } from '../../common/math';
import { steer } from '../../sequencer/clock-lock';
import { MAX_TEMPO, MIN_TEMPO } from '../../sequencer/song';
import { Part } from '../part';

/** The tempo shown, and given to the delay, moves only when the clock's has gone this far from it. */
const STEADY_BPM = 0.3;
/** At the slowest tempo, pulses are an eighth of a second apart. */
const SILENT_MS = 1000;

/** Lets another device's MIDI clock start, stop and pace the transport. */
export class ClockSync extends Part {
  /** The clock's tempo, while pulses are arriving. The song's own is left as it is. */
  tempo?: number;
  /** Whether the clock started the present run, and so keeps its position as well as its tempo. */
  isLeading = false;
  private silence?: ReturnType<typeof setTimeout>;

  override start(): void {
    const { input, sequencer } = this.studio;
    const { transport } = sequencer;
    const stopHearing = input.onClock(({ type, beat, time, tempo }) => {
      this.hearTempo(tempo);
      const pulse = { time, beat, tempo: clamp(tempo ?? transport.tempo, MIN_TEMPO, MAX_TEMPO) };
      if (type === 'stop' && this.isLeading) transport.stop();
      if (type === 'pulse' && this.isLeading && transport.playback) steer(transport.playback, pulse);
      if (type !== 'start') return;
      transport.run(pulse);
      this.isLeading = transport.playing;
    });
    this.onDispose(stopHearing);
    this.onDispose(transport.subscribe(() => (this.isLeading &&= transport.playing)));
    this.onDispose(() => clearTimeout(this.silence));
  }

  private hearTempo(tempo: number | undefined): void {
    if (tempo === undefined) return;
    clearTimeout(this.silence);
    this.silence = setTimeout(() => this.setTempo(undefined), SILENT_MS);
    const rounded = clamp(Math.round(tempo * 10) / 10, MIN_TEMPO, MAX_TEMPO);
    if (Math.abs(rounded - (this.tempo ?? 0)) >= STEADY_BPM) this.setTempo(rounded);
  }

  private setTempo(tempo: number | undefined): void {
    this.tempo = tempo;
    this.changed();
  }
}
