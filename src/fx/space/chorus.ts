import { Chorus, Delay, LFO } from 'tone';
import { CHORUS_SWEEP } from '../protocol';
import { type Place, SpaceEffect } from './space-effect';

/**
 * Tone's chorus. Its `depth` and `delayTime` are plain properties that jump, and would crackle under a
 * knob, so those two are moved through the signals of the LFOs and delay lines that it is made of.
 */
export class ChorusEffect extends SpaceEffect<'chorus'> {
  constructor(place: Place) {
    // Tone sets a new node's values one look-ahead from now, and it must stay unheard until then.
    const { context } = place;
    const chorus = new Chorus({ context, frequency: 0, delayTime: CHORUS_SWEEP * 1000, depth: 1, wet: 1 });
    const startTime = context.now();
    super('chorus', place, startTime);
    this.own(chorus);

    const parts = Object.values(chorus);
    for (const [side, lfo] of parts.filter((part) => part instanceof LFO).entries()) {
      // Any other phase needs a periodic wave, which Tone shares between contexts of different rates.
      lfo.phase = 0;
      this.drive(lfo.amplitude, side === 0 ? 'leftSwing' : 'rightSwing');
    }
    for (const line of parts.filter((part) => part instanceof Delay)) this.drive(line.delayTime, 'time');
    this.drive(chorus.frequency, 'rate');
    this.drive(chorus.feedback, 'feedback');
    this.tap(chorus).start(startTime).chain(this.gain('wet'), place.sink);
  }
}
