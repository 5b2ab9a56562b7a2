import { type EngineOptions, VoiceEngine } from '../src/voice/engine/engine';
import {
  OUTPUT,
  QUANTUM,
  STOP_PARAMETER,
  VOICE_PROCESSOR,
  type VoiceReport,
  WATCHED_VOICE_PROCESSOR,
} from '../src/voice/protocol';
import { Processor, register } from './scope';

type Buffers = Float32Array[][];

const QUANTA_PER_REPORT = 256;

class VoiceProcessor extends Processor<number[]> {
  private readonly engine: VoiceEngine;

  constructor({ processorOptions }: { processorOptions: EngineOptions }) {
    super();
    this.engine = new VoiceEngine(processorOptions, sampleRate);
    this.engine.performer.channels.onZones = (lower, upper) => this.report({ zones: { lower, upper } });
  }

  process(_inputs: Buffers, outputs: Buffers, _parameters: Record<string, Float32Array>): boolean {
    const { engine } = this;
    engine.render(currentFrame);
    // A browser may give an unconnected output no channels.
    outputs[OUTPUT.audio][0]?.set(engine.left);
    outputs[OUTPUT.audio][1]?.set(engine.right);
    if (outputs[OUTPUT.control].length > 0) engine.writeControl(outputs[OUTPUT.control][0]);
    if (outputs.length > OUTPUT.telemetry && outputs[OUTPUT.telemetry].length > 0)
      engine.writeTelemetry(outputs[OUTPUT.telemetry][0]);
    return this.isAlive;
  }

  protected override receive(records: number[]): void {
    this.engine.receive(records);
  }

  protected report(report: VoiceReport): void {
    this.port.postMessage(report);
  }
}

class WatchedVoiceProcessor extends VoiceProcessor {
  static readonly parameterDescriptors = [{ name: STOP_PARAMETER, automationRate: 'k-rate' }];
  private quanta = 0;

  override process(inputs: Buffers, outputs: Buffers, parameters: Record<string, Float32Array>): boolean {
    if (parameters[STOP_PARAMETER][0] > 0) return false;
    if (++this.quanta % QUANTA_PER_REPORT === 0)
      this.report({ renderedSeconds: (this.quanta * QUANTUM) / sampleRate });
    return super.process(inputs, outputs, parameters);
  }
}

register(VOICE_PROCESSOR, VoiceProcessor);
register(WATCHED_VOICE_PROCESSOR, WatchedVoiceProcessor);
