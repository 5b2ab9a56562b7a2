import { FRAME_LENGTH, isFrame, PANIC_SLOT } from '../../src/patch/control-frame';

/** What worklets/kernel/bus.ts and output.ts both export. */
interface BlockKernel {
  readonly memory: WebAssembly.Memory;
  /** Call once, first. Sets aside all memory. */
  init(sampleRate: number): void;
  /** Changes both channels in place, as the control frame says. */
  process(): void;
  /** Byte addresses of 128 floats each. */
  leftAddress(): number;
  rightAddress(): number;
  controlsAddress(): number;
}

export interface RackKernel extends BlockKernel {
  /** 2, 4 or 8. Safe under held notes. */
  setOversampling(oversampling: number): void;
}

export interface OutputKernel extends BlockKernel {
  /** The share of the signal that is being taken away, from 0 to 1. */
  cut(): number;
}

/** Runs a kernel of the bus, one quantum at a time. */
export class KernelRunner<Kernel extends BlockKernel> {
  readonly kernel: Kernel;
  private readonly controls: Float32Array;
  private readonly channels: readonly Float32Array[];

  constructor(module: WebAssembly.Module, sampleRate: number) {
    const kernel = new WebAssembly.Instance(module).exports as unknown as Kernel;
    kernel.init(sampleRate);
    const view = (address: number): Float32Array =>
      new Float32Array(kernel.memory.buffer, address, FRAME_LENGTH);
    this.kernel = kernel;
    this.controls = view(kernel.controlsAddress());
    this.channels = [view(kernel.leftAddress()), view(kernel.rightAddress())];
  }

  /** An input with no channels is silence. Without a frame the last one holds; before any, nothing is written. */
  run(
    input: readonly Float32Array[],
    frame: Float32Array | undefined,
    output: readonly Float32Array[],
  ): void {
    if (isFrame(frame)) this.controls.set(frame);
    else if (this.controls[PANIC_SLOT] === 0) return;
    for (let side = 0; side < 2; side++) {
      if (input.length > 0) this.channels[side].set(input[side] ?? input[0]);
      else this.channels[side].fill(0);
    }
    this.kernel.process();
    for (let side = 0; side < 2; side++) output[side].set(this.channels[side]);
  }
}
