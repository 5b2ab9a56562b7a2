import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { POOL_BYTES, poolConstants } from './constant-pool';

const FLAGS = [
  ['-O3'],
  ['--enable', 'simd'],
  // A bump allocator with no collector: the kernels set their memory aside once.
  ['--runtime', 'stub'],
  ['--memoryBase', String(POOL_BYTES)],
  ['--noAssert'],
  ['--uncheckedBehavior', 'always'],
  ['--use', 'abort='],
  // This warns of vectors in any module's exports, though only the entry's reach JavaScript.
  ['--disableWarning', '112'],
].flat();

/** In expression nodes. A call spills every vector register, so curves and stages are inlined up to this size. */
const INLINE_SIZE = 250;

const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SIMD128, SignExt } = binaryen.Features;
const FEATURES = BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SIMD128 | SignExt;

function tune(binary: Uint8Array): Uint8Array {
  const compiled = binaryen.readBinary(binary);
  compiled.setFeatures(FEATURES);
  binaryen.setOptimizeLevel(3);
  binaryen.setAlwaysInlineMaxSize(INLINE_SIZE);
  compiled.runPasses(['inlining-optimizing']);

  const pooled = binaryen.parseText(poolConstants(compiled.emitText()));
  pooled.setFeatures(FEATURES);
  return pooled.emitBinary();
}

/** Compiles one AssemblyScript entry file to a WebAssembly binary that needs no imports. */
export async function compile(entry: string, isRealTime: boolean): Promise<Uint8Array> {
  let binary: Uint8Array = new Uint8Array();
  const { error, stderr } = await asc.main([entry, '--outFile', 'kernel.wasm', ...FLAGS], {
    writeFile(_name, contents) {
      binary = contents as Uint8Array;
    },
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr.toString()}`);
  return isRealTime ? tune(binary) : binary;
}
