import { arpeggiate } from '../../arp/arpeggiate';
import { SOURCE } from '../../voice/player';
import { Part } from '../part';
import { phraseFor } from './phrases';

/** Long enough for a change of preset to have settled. */
const LEAD_IN_SECONDS = 0.08;

/** Plays a phrase on the working sound. */
export class Audition extends Part {
  /** Whether the browser plays each sound as it is picked. */
  automatic = false;

  toggleAutomatic(): void {
    this.automatic = !this.automatic;
    this.changed();
  }

  async play(): Promise<void> {
    const { audio, sound } = this.studio;
    // If audio cannot start, it has said why itself.
    await audio.ensureStarted().catch(() => {});
    if (!audio.context) return;
    const phrase = phraseFor(sound.preset.category);
    const events = arpeggiate(phrase, sound.values, Math.max(...phrase.map(({ time }) => time)));
    const start = audio.context.currentTime + LEAD_IN_SECONDS;
    this.stop();
    audio.player.schedule(
      events.map((event) => ({ ...event, time: start + event.time, source: SOURCE.audition })),
    );
  }

  stop(): void {
    this.studio.audio.player.cancel(SOURCE.audition);
  }
}
