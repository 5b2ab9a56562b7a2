import picturesKernel from '../../generated/pictures-kernel';
import { lazyModule } from '../common/kernel-module';
import { encodeValue } from '../patch/parameter';
import { PARAMETERS, type ParameterValues } from '../patch/parameters';

/** The exports of worklets/kernel/pictures.ts. Each `trace…` fills some rows, and returns their length. */
interface PicturesKernel {
  readonly memory: WebAssembly.Memory;
  init(): void;
  setParameter(index: number, value: number): void;
  /** Makes the parameters take effect. */
  settlePatch(): void;
  /** The byte address of one of five rows of `ROW_LENGTH` floats. */
  rowAddress(row: number): number;

  /** One row: the start of a note, as it leaves the sources. `samples` is a multiple of 64. */
  traceSources(pitch: number, rate: number, samples: number): number;
  /** Rows: the same once settled, then the output of shaper, folder, filter and GRU. */
  traceWaves(pitch: number, cutoff: number, rate: number, samples: number): number;
  /** Rows: a sine of amplitude `reach`, then the outputs for that sine and for ¾, ½ and ¼ of it. */
  traceShaperLoops(reach: number): number;
  traceFolderLoops(reach: number): number;
  traceGruLoops(reach: number): number;
  /** The same, where 1 is the level that the effects are made for. */
  traceTapeLoops(reach: number): number;
  /** Starts each of four rows with the filter's gain for a sine at one of four rising frequencies. */
  measureGains(cutoff: number, level: number, ...frequencies: number[]): void;
  /** Over one cycle of a sine at the cutoff. Rows: the poles' sum, their product, and cutoff ÷ rate. */
  tracePoles(cutoff: number, level: number): number;
  /** Rows, each as long as its knob says: attack, decay, release from the sustain level, and from the top. */
  traceEnvelope(index: number): number;
  /** Rows: the LFO once it has faded in, and ¾, ½ and ¼ of the way there. It must not be synced. */
  traceLfo(index: number, cycles: number, steps: number): number;
}

export const ROW_LENGTH = 4096;

const compile = lazyModule(picturesKernel);

/** A copy of the instrument's stages to take measurements on. It has no link with the audio thread. */
export class Bench {
  private readonly loaded: unknown[] = [];

  private constructor(private readonly kernel: PicturesKernel) {
    kernel.init();
  }

  static async create(): Promise<Bench> {
    const { exports } = await WebAssembly.instantiate(await compile());
    return new Bench(exports as unknown as PicturesKernel);
  }

  /** The kernel, set to `values`, but for the `exceptions`. */
  setTo(values: ParameterValues, exceptions: Partial<ParameterValues> = {}): PicturesKernel {
    for (const row of PARAMETERS) {
      const value = exceptions[row.id] ?? values[row.id];
      if (value !== this.loaded[row.index]) this.kernel.setParameter(row.index, encodeValue(row, value));
      this.loaded[row.index] = value;
    }
    this.kernel.settlePatch();
    return this.kernel;
  }

  /** Copies of the first `count` rows. */
  rows(count: number, length: number): Float32Array[] {
    return Array.from({ length: count }, (_, row) =>
      new Float32Array(this.kernel.memory.buffer, this.kernel.rowAddress(row), length).slice(),
    );
  }
}
