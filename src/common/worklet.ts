import type { BaseContext } from 'tone';

const loading = new WeakMap<BaseContext, Map<string, Promise<void>>>();

/** Loads a processor, imported with `?worker&url`, once for each context. A failed load can be tried again. */
export function loadWorklet(context: BaseContext, url: string): Promise<void> {
  const modules = loading.get(context) ?? new Map<string, Promise<void>>();
  loading.set(context, modules);
  const loaded = modules.get(url) ?? addModule(context, url);
  modules.set(url, loaded);
  loaded.catch(() => modules.delete(url));
  return loaded;
}

async function addModule(context: BaseContext, url: string): Promise<void> {
  const worklet: AudioWorklet | undefined = context.rawContext.audioWorklet;
  if (!worklet || !isSecureContext)
    throw new Error('Crease needs AudioWorklet, which browsers offer only over https or on localhost.');
  await worklet.addModule(import.meta.env.DEV ? importerOf(url) : url);
}

/**
 * Tone's context wraps a module's text in a function, and lifts out only the imports that come first.
 * The dev server's unbundled modules do not survive that, so it gets a module that only imports them.
 */
function importerOf(url: string): string {
  const source = `import ${JSON.stringify(new URL(url, location.href))};`;
  return URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
}

/** The main thread's end of a `Processor` from worklets/scope.ts. Its module must be loaded first. */
export class WorkletNode<Sent = never, Received = never> {
  readonly node: AudioWorkletNode;
  onMessage?: (message: Received) => void;
  /** The processor threw, and will give only silence from now on. */
  onError?: (error: Error) => void;

  constructor(context: BaseContext, name: string, options: AudioWorkletNodeOptions) {
    this.node = context.createAudioWorkletNode(name, options);
    this.node.port.onmessage = ({ data }) => this.onMessage?.(data);
    this.node.onprocessorerror = ({ message }) =>
      this.onError?.(new Error(`The audio processor "${name}" stopped. ${message ?? ''}`.trim()));
  }

  post(message: Sent): void {
    this.node.port.postMessage(message);
  }

  dispose(): void {
    this.node.onprocessorerror = null;
    this.node.port.onmessage = null;
    this.node.port.postMessage(null);
    this.node.disconnect();
  }
}
