import asc from 'assemblyscript/asc';

// The stub runtime is a bump allocator with no collector: the kernel sets its memory aside once.
const FLAGS = [
  '-O3',
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--noAssert',
  '--uncheckedBehavior',
  'always',
  '--use',
  'abort=',
  // This warns of vectors in any module's exports, though only the entry's reach JavaScript.
  '--disableWarning',
  '112',
];

/** Compiles one AssemblyScript entry file to a WebAssembly binary that needs no imports. */
export async function compile(entry: string): Promise<Uint8Array> {
  let binary: Uint8Array = new Uint8Array();
  const { error, stderr } = await asc.main([entry, '--outFile', 'kernel.wasm', ...FLAGS], {
    writeFile(_name, contents) {
      binary = contents as Uint8Array;
    },
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr.toString()}`);
  return binary;
}
