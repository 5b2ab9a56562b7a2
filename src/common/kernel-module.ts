/** The kernels are gzipped before they become base64, which a server's own compression does little for. */
async function compile(base64: string): Promise<WebAssembly.Module> {
  const packed = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

/** Returns a function that compiles a kernel from generated/ on first use, and then reuses the module. */
export function lazyModule(base64: string): () => Promise<WebAssembly.Module> {
  let module: Promise<WebAssembly.Module> | undefined;
  return () => {
    module ??= compile(base64);
    return module;
  };
}
