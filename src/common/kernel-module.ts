/** Returns a function that compiles a kernel from generated/ on first use, and then reuses the module. */
export function lazyModule(base64: string): () => Promise<WebAssembly.Module> {
  let module: Promise<WebAssembly.Module> | undefined;
  return () => {
    module ??= WebAssembly.compile(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)));
    return module;
  };
}
