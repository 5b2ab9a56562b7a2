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
    this.port.onmessage = ({ data }: MessageEvent<Message | null>) => {
      if (data !== null) return this.receive(data);
      this.isAlive = false;
      this.port.close();
    };
  }

  protected receive(_message: Message): void {}
}

type ProcessorClass = new (options: never) => AudioWorkletProcessor;

/**
 * Tone's context shadows `registerProcessor` with a version that copies the list of inputs in every
 * quantum. Going through the global object keeps that garbage off the audio thread.
 */
export function register(name: string, processor: ProcessorClass): void {
  Reflect.get(globalThis, 'registerProcessor')(name, processor);
}
