import type { BaseContext } from 'tone';

const BAR_HZ = 1760;
const BEAT_HZ = 1320;
const LEVEL = 0.2;
const DECAY_SECONDS = 0.008;
const LENGTH_SECONDS = 0.08;

/** Clicks that go straight to the speakers, so that they miss the effects and any recording. */
export class Metronome {
  private readonly waiting = new Set<GainNode>();

  click(context: BaseContext, time: number, startsBar: boolean): void {
    if (time < context.currentTime - LENGTH_SECONDS) return;
    const [tone, envelope] = [context.createOscillator(), context.createGain()];
    tone.frequency.value = startsBar ? BAR_HZ : BEAT_HZ;
    envelope.gain.value = LEVEL;
    envelope.gain.setTargetAtTime(0, Math.max(0, time), DECAY_SECONDS);
    tone.connect(envelope).connect(context.rawContext.destination);
    tone.onended = () => {
      envelope.disconnect();
      this.waiting.delete(envelope);
    };
    tone.start(Math.max(0, time));
    tone.stop(time + LENGTH_SECONDS);
    this.waiting.add(envelope);
  }

  cancel(): void {
    for (const envelope of this.waiting) envelope.disconnect();
    this.waiting.clear();
  }
}
