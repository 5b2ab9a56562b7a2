import { type BaseContext, ToneAudioNode } from 'tone';
import { gainToDb } from '../common/math';
import { WorkletNode } from '../common/worklet';
import { OVERSAMPLING, type Quality } from '../patch/quality';
import { CUT_OUTPUT, type KernelOptions, OUTPUT_PROCESSOR, RACK_PROCESSOR } from './protocol';

/** A kernel's worklet as a Tone node. Its first input is stereo audio, and its second the control frame. */
abstract class KernelNode<Message = never> extends ToneAudioNode {
  readonly worklet: WorkletNode<Message>;
  readonly input: AudioWorkletNode;
  readonly output: AudioWorkletNode;

  constructor(
    context: BaseContext,
    processor: string,
    outputChannelCount: number[],
    processorOptions: KernelOptions,
  ) {
    super({ context });
    this.worklet = new WorkletNode(context, processor, {
      numberOfInputs: 2,
      numberOfOutputs: outputChannelCount.length,
      outputChannelCount,
      processorOptions,
    });
    this.input = this.output = this.worklet.node;
  }

  override dispose(): this {
    this.worklet.dispose();
    return super.dispose();
  }
}

/** The subharmonic generator, exciter, hysteresis and lab, in the order that the control frame gives. */
export class Rack extends KernelNode<number> {
  readonly name = 'Rack';

  constructor(context: BaseContext, module: WebAssembly.Module, quality: Quality) {
    super(context, RACK_PROCESSOR, [2], { module, oversampling: OVERSAMPLING[quality] });
  }

  setQuality(quality: Quality): void {
    this.worklet.post(OVERSAMPLING[quality]);
  }
}

const SMALLEST_FFT = 32;

/** The reverb, the output level and the limiter. */
export class Output extends KernelNode {
  readonly name = 'Output';
  private meter?: AnalyserNode;
  private readonly cuts = new Float32Array(SMALLEST_FFT);

  constructor(context: BaseContext, module: WebAssembly.Module) {
    super(context, OUTPUT_PROCESSOR, [2, 1], { module });
  }

  /** The meter is connected at the first call, so a program that never asks pays nothing for it. */
  gainReductionDb(): number {
    if (!this.meter) {
      this.meter = this.context.createAnalyser();
      this.meter.fftSize = SMALLEST_FFT;
      this.output.connect(this.meter, CUT_OUTPUT);
    }
    this.meter.getFloatTimeDomainData(this.cuts);
    return Math.abs(gainToDb(1 - this.cuts[SMALLEST_FFT - 1]));
  }
}
