import { type BaseContext, connect, ToneAudioNode } from 'tone';
import rackBinary from '../../generated/bus-kernel';
import outputBinary from '../../generated/output-kernel';
import processorsUrl from '../../worklets/fx.ts?worker&url';
import { lazyModule } from '../common/kernel-module';
import { loadWorklet } from '../common/worklet';
import type { ParameterId, ParameterValues } from '../patch/parameters';
import type { Quality } from '../patch/quality';
import { Output, Rack } from './kernel-nodes';
import { CONTROL_INPUT, TONE_EFFECTS } from './protocol';
import { loopLatencyFrames } from './space/loop-latency';
import { Slot } from './space/slot';

const rackModule = lazyModule(rackBinary);
const outputModule = lazyModule(outputBinary);

/**
 * The effects: rack → chorus → delay → reverb → limiter. They all follow the control frame on the audio
 * thread. The main thread only has to build the chorus and the delay, from Tone's nodes, before they are needed.
 */
export class Bus extends ToneAudioNode {
  readonly name = 'Bus';
  /** Takes the voice node's control frame. */
  readonly control: GainNode = this.context.createGain();
  onProcessorError?: () => void;
  /** Where the sound meets the output of each of Tone's effects. */
  private readonly junctions: GainNode[] = TONE_EFFECTS.map(() => this.context.createGain());
  private readonly slots: Slot[];

  private constructor(
    readonly input: Rack,
    readonly output: Output,
    values: ParameterValues,
    loopLatency: number,
  ) {
    super({ context: input.context });
    const { context, control } = this;
    const onError = (): void => this.onProcessorError?.();
    for (const node of [input, output]) {
      node.worklet.onError = onError;
      connect(control, node, 0, CONTROL_INPUT);
    }
    this.slots = TONE_EFFECTS.map((name, index) => {
      const source = this.junctions[index - 1] ?? input.output;
      const sink = source.connect(this.junctions[index]);
      return new Slot(name, { context, source, sink, control, loopLatency }, values, onError);
    });
    connect(this.junctions[TONE_EFFECTS.length - 1], output);
  }

  static async create(context: BaseContext, values: ParameterValues, quality: Quality): Promise<Bus> {
    const [rack, output, loopFrames] = await Promise.all([
      rackModule(),
      outputModule(),
      loopLatencyFrames(),
      loadWorklet(context, processorsUrl),
    ]);
    return new Bus(
      new Rack(context, rack, quality),
      new Output(context, output),
      values,
      loopFrames / context.sampleRate,
    );
  }

  /** Call at each change of the patch, with its time if it is not to happen now. */
  update(values: ParameterValues, time?: number): void {
    for (const slot of this.slots) slot.update(values, time);
  }

  /** Call for each step lock as it is scheduled, since it may switch on an effect that the patch has off. */
  expectLock(id: ParameterId, time: number): void {
    for (const slot of this.slots) if (id === `${slot.name}.on`) slot.expectLock(time);
  }

  setQuality(quality: Quality): void {
    this.input.setQuality(quality);
  }

  /** How far the limiter is turning the sound down. */
  gainReductionDb(): number {
    return this.output.gainReductionDb();
  }

  override dispose(): this {
    for (const slot of this.slots) slot.dispose();
    for (const node of [this.control, ...this.junctions]) node.disconnect();
    return super.dispose();
  }
}
