import { type BaseContext, connect, type InputNode } from 'tone';
import kernelBinary from '../../generated/voice-kernel';
import workletUrl from '../../worklets/voice.ts?worker&url';
import { lazyModule } from '../common/kernel-module';
import { loadWorklet, WorkletNode } from '../common/worklet';
import { type Command, flatten, OP, pack } from './commands';
import { Dispatcher } from './dispatcher';
import { AT_ONCE, frameAt, settingCommand } from './encode';
import type { EngineOptions } from './engine/engine';
import { LAYOUT } from './layout';
import { Outbox } from './outbox';
import {
  OUTPUT,
  QUANTUM,
  STOP_PARAMETER,
  VOICE_PROCESSOR,
  type VoiceReport,
  WATCHED_VOICE_PROCESSOR,
} from './protocol';
import { createTelemetry, decodeTelemetry, type Telemetry } from './telemetry';

/** Commands go to the audio thread this far ahead, so only a stall as long as this makes them late. */
const HORIZON_SECONDS = 2;

const loadKernel = lazyModule(kernelBinary);

/** The main thread's side of the voice worklet. It takes commands at any time, also before `start`. */
export class VoiceNode {
  onZones?: (lower: number, upper: number) => void;
  /** Set it before an offline render starts, to follow it. Only then can `dispose` cut the render short. */
  onProgress?: (renderedSeconds: number) => void;
  onError?: (error: Error) => void;
  private worklet?: WorkletNode<number[], VoiceReport>;
  private targets?: { audio: InputNode; control: InputNode };
  private readonly dispatcher = new Dispatcher();
  private readonly outbox = new Outbox((commands) => this.worklet?.post(flatten(commands)));
  private readonly analyser?: AnalyserNode;
  private readonly telemetryFrame = new Float32Array(QUANTUM);
  private readonly readings = createTelemetry();
  private readonly pump = (): void => this.send([]);

  private constructor(
    private readonly context: BaseContext,
    private readonly module: WebAssembly.Module,
    private oversampling: number,
  ) {
    if (context.isOffline) return;
    this.analyser = context.createAnalyser();
    this.analyser.fftSize = QUANTUM;
    context.on('tick', this.pump);
  }

  static async create(context: BaseContext, oversampling: number): Promise<VoiceNode> {
    const [module] = await Promise.all([loadKernel(), loadWorklet(context, workletUrl)]);
    return new VoiceNode(context, module, oversampling);
  }

  /** The frame of `time`, or of now. An offline context's now is where Tone's clock has got to. */
  frameOf(time?: number): number {
    if (time === undefined && !this.context.isOffline) return AT_ONCE;
    return frameAt(time ?? this.context.currentTime, this.context.sampleRate);
  }

  /**
   * Makes the processor, or a new one in place of one that died. Port messages race with an offline
   * render, so offline this comes last, and hands over the whole performance with the options.
   */
  start(): void {
    const { context, module, oversampling, dispatcher } = this;
    // Nothing can be cancelled out of a score, so a live one has only what happens at once.
    const horizon = context.isOffline ? Number.POSITIVE_INFINITY : AT_ONCE + 1;
    const score = pack([...dispatcher.recap(), ...dispatcher.dispatch([], horizon)]);
    const outputChannelCount = this.analyser ? [2, 1, 1] : [2, 1];
    this.worklet?.dispose();
    this.worklet = new WorkletNode(context, this.onProgress ? WATCHED_VOICE_PROCESSOR : VOICE_PROCESSOR, {
      numberOfInputs: 0,
      numberOfOutputs: outputChannelCount.length,
      outputChannelCount,
      processorOptions: { module, layout: LAYOUT, oversampling, score } satisfies EngineOptions,
    });
    this.worklet.onError = (error) => this.onError?.(error);
    this.worklet.onMessage = (report) => {
      if ('zones' in report) this.onZones?.(report.zones.lower, report.zones.upper);
      else this.onProgress?.(report.renderedSeconds);
    };
    this.wire();
    this.pump();
  }

  /** Sends the sound and the control frame to these inputs, in place of any before. */
  route(audio: InputNode, control: InputNode): void {
    this.targets = { audio, control };
    this.worklet?.node.disconnect();
    this.wire();
  }

  send(commands: readonly Command[]): void {
    const isListening = this.worklet && !this.context.isOffline;
    const due = this.dispatcher.dispatch(commands, isListening ? this.horizon() : AT_ONCE);
    this.outbox.add(due);
  }

  /** Drops what a source, or `EVERYONE`, has queued, and lets go of its notes. */
  cancel(sender: number): void {
    const frame = this.frameOf();
    this.dispatcher.cancel(sender, frame);
    this.configure(OP.cancel, sender);
  }

  /** Sends one command that takes effect now. */
  configure(op: number, ...args: number[]): void {
    this.send([settingCommand(this.frameOf(), op, ...args)]);
  }

  setOversampling(oversampling: number): void {
    this.oversampling = oversampling;
    this.configure(OP.oversampling, oversampling);
  }

  /** Always the same object, refreshed. */
  telemetry(): Telemetry {
    this.analyser?.getFloatTimeDomainData(this.telemetryFrame);
    decodeTelemetry(this.telemetryFrame, this.readings);
    return this.readings;
  }

  dispose(): void {
    const stop = this.worklet?.node.parameters.get(STOP_PARAMETER);
    if (stop) stop.value = 1;
    this.context.off('tick', this.pump);
    this.worklet?.dispose();
    this.worklet = undefined;
  }

  private horizon(): number {
    return frameAt(this.context.currentTime + HORIZON_SECONDS, this.context.sampleRate);
  }

  private wire(): void {
    if (!this.worklet || !this.targets) return;
    const { node } = this.worklet;
    connect(node, this.targets.audio, OUTPUT.audio);
    connect(node, this.targets.control, OUTPUT.control);
    if (this.analyser) node.connect(this.analyser, OUTPUT.telemetry);
  }
}
