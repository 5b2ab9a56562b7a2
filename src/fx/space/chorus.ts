import { connectSeries } from 'tone';
import { type Place, SpaceEffect } from './space-effect';

/** Longer than the longest time with its sweep. */
const LINE_SECONDS = 0.05;

/**
 * One of Tone's delay lines for each side, swept in opposite directions. Tone's `Chorus` is the same circuit
 * in 80 nodes, and 30 of them run on for good after it is disposed, since a `Signal` never stops its source.
 */
export class ChorusEffect extends SpaceEffect<'chorus'> {
  constructor(place: Place) {
    super('chorus', place);
    const { input, output } = this.stereoLine(LINE_SECONDS, [
      ['time', 'leftSweep'],
      ['time', 'rightSweep'],
    ]);
    connectSeries(output, this.gain('feedback'), this.tap(input));
    connectSeries(output, this.gain('wet'), place.sink);
  }
}
