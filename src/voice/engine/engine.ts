// Everything in this folder runs on the audio thread. It sets its objects aside once, and loops by
// index, because iterators and callbacks would allocate.
import { PANIC_SLOT, TEMPO_SLOT } from '../../patch/control-frame';
import { ARGS, EVERYONE, FRAME, OP, OPERATION, RECORD_LENGTH } from '../commands';
import type { VoiceKernel } from '../kernel';
import type { Layout } from '../layout';
import { DEFAULT_TEMPO, SOURCE } from '../player';
import { QUANTUM } from '../protocol';
import { LivePatch } from './live-patch';
import { Performer } from './performer';
import { CommandQueue } from './queue';

export interface EngineOptions {
  module: WebAssembly.Module;
  layout: Layout;
  oversampling: number;
  /** Packed commands in order of frame: the first sound and, offline, the whole performance. */
  score: Float64Array;
}

/** Runs commands on their own samples, and the kernel in between. It knows nothing of the browser. */
export class VoiceEngine {
  /** The last quantum's audio. */
  readonly left: Float32Array;
  readonly right: Float32Array;
  readonly performer: Performer;
  private readonly kernel: VoiceKernel;
  private readonly patch: LivePatch;
  private readonly queue: CommandQueue;
  private readonly busValues: Float32Array;
  private readonly sourceValues: Float32Array;
  private readonly status: Float32Array;
  private readonly command = new Float64Array(RECORD_LENGTH);
  private tempo = DEFAULT_TEMPO;
  /** The first frame that has not been rendered. */
  private frame = 0;

  constructor({ module, layout, oversampling, score }: EngineOptions, sampleRate: number) {
    const kernel = new WebAssembly.Instance(module).exports as unknown as VoiceKernel;
    kernel.init(sampleRate, oversampling);
    kernel.setTempo(this.tempo);
    const view = (address: number, length: number) => new Float32Array(kernel.memory.buffer, address, length);
    this.left = view(kernel.leftAddress(), QUANTUM);
    this.right = view(kernel.rightAddress(), QUANTUM);
    this.busValues = view(kernel.busValuesAddress(), layout.busValueCount);
    this.sourceValues = view(kernel.sourceValuesAddress(), layout.sourceCount);
    this.status = view(kernel.statusAddress(), layout.statusLength);
    this.kernel = kernel;
    this.patch = new LivePatch(kernel, layout);
    this.performer = new Performer(kernel, this.patch);
    this.queue = new CommandQueue(score);
  }

  /** Takes flattened commands. Those that are due run now, so no flood of live messages can fill the queue. */
  receive(records: readonly number[]): void {
    const { command, queue } = this;
    for (let offset = 0; offset < records.length; offset += RECORD_LENGTH) {
      this.runDue(this.frame);
      for (let field = 0; field < RECORD_LENGTH; field++) command[field] = records[offset + field];
      if (command[FRAME] > this.frame) {
        queue.push(command);
        if (!queue.isFull) continue;
        // Playing the earliest command too soon does less harm than losing one.
        queue.pop(command);
      }
      this.run();
    }
  }

  /** Renders the quantum that starts at `clockFrame`. */
  render(clockFrame: number): void {
    // Chromium sometimes reports the same frame for two quanta running.
    const start = Math.max(clockFrame, this.frame);
    for (let offset = 0; offset < QUANTUM; ) {
      this.runDue(start + offset);
      this.performer.voices.catchUp();
      const frames = this.queue.framesToNext(start + offset, QUANTUM - offset);
      this.kernel.render(offset, frames);
      offset += frames;
    }
    this.frame = start + QUANTUM;
    this.kernel.observe();
  }

  /** What the bus needs to know, as one quantum of samples. */
  writeControl(frame: Float32Array): void {
    frame.set(this.busValues);
    frame[TEMPO_SLOT] = this.tempo;
    frame[PANIC_SLOT] = this.performer.silencings;
  }

  writeTelemetry(frame: Float32Array): void {
    frame.set(this.status);
    frame.set(this.sourceValues, this.status.length);
  }

  private runDue(frame: number): void {
    while (this.queue.framesToNext(frame, 1) === 0) {
      this.queue.pop(this.command);
      this.run();
    }
  }

  private run(): void {
    const { command, kernel, patch, performer } = this;
    const op = command[OPERATION];
    const a = command[ARGS];
    const b = command[ARGS + 1];
    if (op === OP.midi || op === OP.slide) performer.play(command);
    else if (op === OP.set || op === OP.lock) {
      if (op === OP.set) patch.set(a, b);
      else patch.lock(a, b);
      if (patch.shapesPlaying(a)) performer.followPatch();
    } else if (op === OP.route)
      kernel.setRoute(a, b, command[ARGS + 2], command[ARGS + 3], command[ARGS + 4]);
    else if (op === OP.switchPatch) kernel.switchPatch();
    else if (op === OP.tempo) this.setTempo(a, b);
    else if (op === OP.tune) performer.voices.tune(a, b);
    else if (op === OP.hold) performer.setHold(a !== 0);
    else if (op === OP.zones) performer.setZones(a, b);
    else if (op === OP.oversampling) kernel.setOversampling(a);
    else if (op === OP.voiceCap) this.setVoiceCap(a);
    else if (op === OP.cancel) this.cancel(a);
  }

  private setTempo(tempo: number, beat: number): void {
    this.tempo = tempo;
    this.kernel.setTempo(tempo);
    if (!Number.isNaN(beat)) this.kernel.setBeat(beat);
  }

  private setVoiceCap(voices: number): void {
    this.patch.voiceCap = voices;
    this.performer.followPatch();
  }

  private cancel(source: number): void {
    this.queue.cancel(source);
    if (source === EVERYONE) this.performer.panic();
    else this.performer.release(source);
    if (source === EVERYONE || source === SOURCE.sequencer) {
      this.patch.unlockAll();
      this.performer.followPatch();
    }
  }
}
