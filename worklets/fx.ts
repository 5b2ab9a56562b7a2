import {
  AUDIO_INPUT,
  CONTROL_INPUT,
  CUT_OUTPUT,
  type KernelOptions,
  OUTPUT_PROCESSOR,
  RACK_PROCESSOR,
  SIGNALS_PROCESSOR,
  type SignalsOptions,
} from '../src/fx/protocol';
import { isFrame } from '../src/patch/control-frame';
import { KernelRunner, type OutputKernel, type RackKernel } from './fx/kernel';
import type { Signals } from './fx/signals';
import { SPACE_SIGNALS } from './fx/space-signals';
import { Processor, register } from './scope';

type Buses = Float32Array[][];

/** Its message is a new oversampling factor. */
class RackProcessor extends Processor<number> {
  private readonly runner: KernelRunner<RackKernel>;

  constructor({ processorOptions }: { processorOptions: Required<KernelOptions> }) {
    super();
    this.runner = new KernelRunner(processorOptions.module, sampleRate);
    this.receive(processorOptions.oversampling);
  }

  protected override receive(oversampling: number): void {
    this.runner.kernel.setOversampling(oversampling);
  }

  process(inputs: Buses, outputs: Buses): boolean {
    this.runner.run(inputs[AUDIO_INPUT], inputs[CONTROL_INPUT][0], outputs[0]);
    return this.isAlive;
  }
}

class OutputProcessor extends Processor {
  private readonly runner: KernelRunner<OutputKernel>;

  constructor({ processorOptions }: { processorOptions: KernelOptions }) {
    super();
    this.runner = new KernelRunner(processorOptions.module, sampleRate);
  }

  process(inputs: Buses, outputs: Buses): boolean {
    this.runner.run(inputs[AUDIO_INPUT], inputs[CONTROL_INPUT][0], outputs[0]);
    outputs[CUT_OUTPUT][0]?.fill(this.runner.kernel.cut());
    return this.isAlive;
  }
}

class SignalsProcessor extends Processor {
  private readonly signals: Pick<Signals, 'follow' | 'write'>;

  constructor({ processorOptions }: { processorOptions: SignalsOptions }) {
    super();
    this.signals = new SPACE_SIGNALS[processorOptions.effect](processorOptions, sampleRate, (event) =>
      this.port.postMessage(event),
    );
  }

  process(inputs: Buses, outputs: Buses): boolean {
    const frame = inputs[0][0];
    if (isFrame(frame)) this.signals.follow(frame, currentFrame);
    this.signals.write(outputs);
    return this.isAlive;
  }
}

register(RACK_PROCESSOR, RackProcessor);
register(OUTPUT_PROCESSOR, OutputProcessor);
register(SIGNALS_PROCESSOR, SignalsProcessor);
