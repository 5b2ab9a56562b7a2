import { connect, connectSeries, Delay } from 'tone';
import { LONGEST_ECHO_SECONDS } from '../echo';
import { type Place, SpaceEffect } from './space-effect';

/** Tone's delay line, in a loop that filters each echo and can swap its sides. */
export class DelayEffect extends SpaceEffect<'delay'> {
  constructor(place: Place) {
    super('delay', place);
    const { context } = this;
    // The line is shorter by what the browser adds to each repeat, so the first echo waits that long here.
    const entry = this.own(new Delay({ context, delayTime: place.loopLatency }));
    const line = this.own(new Delay({ context, maxDelay: LONGEST_ECHO_SECONDS }));
    const wet = this.gain('wet');
    this.drive(line.delayTime, 'time');
    connectSeries(entry, line, this.filter('lowpass', 'tone'), this.filter('highpass', 'lowCut'), wet);
    connectSeries(wet, this.gain('feedback'), line);
    connectSeries(this.swapSides(wet), this.gain('crossFeedback'), line);

    // A merger mixes each of its inputs down to mono.
    const leftOnly = this.own(context.createChannelMerger(2));
    connectSeries(this.tap(this.gain('sendLeft')), leftOnly, entry);
    connect(this.tap(this.gain('send')), entry);
    wet.connect(place.sink);
  }

  private swapSides(node: AudioNode): AudioNode {
    const splitter = this.own(this.context.createChannelSplitter(2));
    const merger = this.own(this.context.createChannelMerger(2));
    node.connect(splitter);
    splitter.connect(merger, 0, 1);
    splitter.connect(merger, 1, 0);
    return merger;
  }
}
