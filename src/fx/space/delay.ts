import { connect, connectSeries, Delay } from 'tone';
import { LONGEST_ECHO_SECONDS } from '../echo';
import { type Place, SpaceEffect } from './space-effect';

/** Tone's delay lines, in a loop that filters each echo and can swap its sides. */
export class DelayEffect extends SpaceEffect<'delay'> {
  constructor(place: Place) {
    super('delay', place);
    const { context } = this;
    // The lines are shorter by what the browser adds to each repeat, so the first echo waits that long here.
    const entry = this.own(new Delay({ context, delayTime: place.loopLatency }));
    const { input, output } = this.stereoLine(LONGEST_ECHO_SECONDS, [['time'], ['time']]);
    const wet = this.gain('wet');
    connect(entry, input);
    connectSeries(output, this.filter('lowpass', 'tone'), this.filter('highpass', 'lowCut'), wet);
    connectSeries(wet, this.gain('feedback'), input);
    connectSeries(this.swapSides(wet), this.gain('crossFeedback'), input);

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
