import { type BaseContext, connect, Delay, disconnect, type InputNode } from 'tone';
import { WorkletNode } from '../../common/worklet';
import { FIRST_BUS_INDEX, PARAMETERS } from '../../patch/parameters';
import {
  SIGNALS,
  SIGNALS_PROCESSOR,
  type SignalName,
  type SignalsEvent,
  type SignalsOptions,
  type SpaceEffectName,
} from '../protocol';

/** Where an effect joins the bus. The sound passes from `source` to `sink` whether or not it is there. */
export interface Place {
  context: BaseContext;
  source: AudioNode;
  sink: AudioNode;
  control: AudioNode;
  /** In seconds; see loop-latency.ts. */
  loopLatency: number;
}

/** A lowpass or highpass takes its Q in dB. This one has no peak, which a feedback loop would build on. */
const FLAT_Q_DB = -3.02;

/**
 * One of Tone's effects, beside the bus's path. It adds its own sound and subtracts some of the dry one,
 * so with its signals at rest it can be connected or disposed unheard.
 */
export abstract class SpaceEffect<Effect extends SpaceEffectName = SpaceEffectName> {
  readonly signals: WorkletNode<never, SignalsEvent>;
  /** Whether the control frame has it on, which a lock or a timed change may do when the patch does not. */
  isPlaying = false;
  protected readonly context: BaseContext;
  private readonly cleanUps: (() => void)[] = [];

  constructor(
    private readonly effect: Effect,
    protected readonly place: Place,
  ) {
    this.context = place.context;
    const rows = PARAMETERS.filter(({ section }) => section.id === effect);
    const slots = Object.fromEntries(rows.map(({ id, index }) => [id, index - FIRST_BUS_INDEX]));
    this.signals = new WorkletNode(this.context, SIGNALS_PROCESSOR, {
      numberOfOutputs: SIGNALS[effect].length,
      outputChannelCount: SIGNALS[effect].map(() => 1),
      processorOptions: { effect, slots, loopLatency: place.loopLatency } satisfies SignalsOptions,
    });
    this.signals.onMessage = (event) => {
      this.isPlaying = event === 'on';
    };
    this.tap(this.gain('dryCut')).connect(place.sink);
    place.control.connect(this.signals.node);
  }

  dispose(): void {
    this.place.control.disconnect(this.signals.node);
    for (const cleanUp of this.cleanUps) cleanUp();
    this.signals.dispose();
  }

  /** Feeds a node with the sound that reaches this place. */
  protected tap<Node extends InputNode>(node: Node): Node {
    connect(this.place.source, node);
    this.cleanUps.unshift(() => disconnect(this.place.source, node));
    return node;
  }

  /** Keeps a node, to be freed with the effect. */
  protected own<Node extends AudioNode | { dispose(): unknown }>(node: Node): Node {
    this.cleanUps.push(() => ('dispose' in node ? node.dispose() : node.disconnect()));
    return node;
  }

  /** Adds one of the signals to a parameter. */
  protected drive(target: InputNode, signal: SignalName<Effect>): void {
    const names: readonly string[] = SIGNALS[this.effect];
    connect(this.signals.node, target, names.indexOf(signal));
  }

  protected gain(signal: SignalName<Effect>): GainNode {
    const node = this.own(this.context.createGain());
    node.gain.value = 0;
    this.drive(node.gain, signal);
    return node;
  }

  /**
   * A mono delay line for each side, whose time is the sum of that side's signals. One line for both would
   * start as mono, and Chromium would hold the audio thread for milliseconds to allocate it again.
   */
  protected stereoLine(
    maxDelay: number,
    sides: [left: SignalName<Effect>[], right: SignalName<Effect>[]],
  ): { input: AudioNode; output: AudioNode } {
    const { context } = this;
    const input = this.own(context.createChannelSplitter(2));
    const output = this.own(context.createChannelMerger(2));
    for (const [side, signals] of sides.entries()) {
      const line = this.own(new Delay({ context, maxDelay }));
      for (const signal of signals) this.drive(line.delayTime, signal);
      connect(input, line, side);
      connect(line, output, 0, side);
    }
    return { input, output };
  }

  protected filter(type: 'lowpass' | 'highpass', signal: SignalName<Effect>): BiquadFilterNode {
    const node = this.own(this.context.createBiquadFilter());
    node.type = type;
    node.Q.value = FLAT_Q_DB;
    node.frequency.value = 0;
    this.drive(node.frequency, signal);
    return node;
  }
}
