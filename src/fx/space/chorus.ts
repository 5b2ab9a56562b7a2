import { connect, connectSeries, Delay } from 'tone';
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
    const { context } = this;
    const splitter = this.tap(this.own(context.createChannelSplitter(2)));
    const merger = this.own(context.createChannelMerger(2));
    for (const [side, sweep] of (['leftSweep', 'rightSweep'] as const).entries()) {
      const line = this.own(new Delay({ context, maxDelay: LINE_SECONDS }));
      this.drive(line.delayTime, 'time');
      this.drive(line.delayTime, sweep);
      connect(splitter, line, side);
      connect(line, merger, 0, side);
    }
    connectSeries(merger, this.gain('feedback'), splitter);
    connectSeries(merger, this.gain('wet'), place.sink);
  }
}
