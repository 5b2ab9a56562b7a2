// TypeScript's libraries do not describe the AudioWorkletGlobalScope.
declare global {
  const sampleRate: number;
  const currentFrame: number;
  class AudioWorkletProcessor {
    readonly port: MessagePort;
  }
}

/** A processor that takes messages from its `WorkletNode`, and ends when that is disposed. */
export abstract class Processor<Message = never> extends AudioWorkletProcessor {
  /** What `process` returns. The browser frees a processor only once that has been false. */
  protected isAlive = true;

  constructor() {
    super();
    this.port.onmessage = ({ data }: MessageEvent<Message | null>) =>
      data === null ? this.end() : this.receive(data);
  }

  protected receive(_message: Message): void {}

  /**
   * Chromium never frees the processors of an offline context, and has room for only about 125
   * WebAssembly memories in a page. So a processor that ends lets go of all that it holds.
   */
  private end(): void {
    this.port.close();
    for (const field of Object.keys(this)) Reflect.deleteProperty(this, field);
    Object.assign(this, { isAlive: false, process: () => false });
  }
}

type ProcessorClass = new (options: never) => AudioWorkletProcessor;

/**
 * Tone's context shadows `registerProcessor` with a version that copies the list of inputs in every
 * quantum. Going through the global object keeps that garbage off the audio thread.
 */
export function register(name: string, processor: ProcessorClass): void {
  Reflect.get(globalThis, 'registerProcessor')(name, processor);
}
