import processorKernel from '../../generated/processor-kernel';
import { lazyModule } from '../common/kernel-module';
import type { ProcessorKernel } from './kernel';
import { readSettings } from './read-settings';
import type { ProcessorKind, ProcessorSettings } from './settings';
import { STARTERS } from './starters';

export interface Processor {
  /** Returns the output for `input`, of any length, carrying on from the last call. */
  process(input: Float32Array): Float32Array;
}

const kernelModule = lazyModule(processorKernel);

/** One bad sample would stay in a recursion for good, so the whole input is checked before any of it runs. */
function checkInput(input: Float32Array): void {
  // Unlike `instanceof`, the tag also knows arrays from other frames and realms.
  if (input?.[Symbol.toStringTag] !== 'Float32Array') throw new Error('The input must be a Float32Array.');
  for (let n = 0; n < input.length; n++) {
    if (!Number.isFinite(input[n])) throw new Error(`Input sample ${n} must be finite, not ${input[n]}.`);
  }
}

/**
 * Runs one structure of the instrument's kernel, in mono, exactly as its equation is written: with no
 * oversampling, antialiasing, smoothing, drive scaling, DC blocking or make-up gain.
 * Rejects if the kind, a setting or the sample rate (in Hz) is unknown or out of range.
 *
 * @example
 * const filter = await createProcessor('biquad', { frequency: 1000, q: 10 }, 44100);
 * const output = filter.process(input);
 */
export async function createProcessor<Kind extends ProcessorKind>(
  kind: Kind,
  settings: ProcessorSettings[Kind],
  sampleRate: number,
): Promise<Processor> {
  const checked = readSettings(kind, settings, sampleRate);
  const instance = await WebAssembly.instantiate(await kernelModule());
  const kernel = instance.exports as unknown as ProcessorKernel;
  STARTERS[kind](kernel, checked, sampleRate);
  const block = new Float32Array(kernel.memory.buffer, kernel.blockAddress(), kernel.blockSamples());

  return {
    process(input) {
      checkInput(input);
      const output = new Float32Array(input.length);
      for (let start = 0; start < input.length; start += block.length) {
        const part = input.subarray(start, start + block.length);
        block.set(part);
        kernel.process(part.length);
        output.set(block.subarray(0, part.length), start);
      }
      return output;
    },
  };
}
