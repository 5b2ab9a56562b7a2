/**
 * The exports of worklets/kernel/processor.ts. An instance runs one structure: call one `start…`
 * function, and only then make views of the memory. Choices are the kernel's codes, flags are 0 or 1,
 * and `cycles` is a frequency over the sample rate.
 */
export interface ProcessorKernel {
  readonly memory: WebAssembly.Memory;

  startShaper(curve: number, alpha: number, beta: number, gap: number): void;
  setDoubleSoft(
    upperLimit: number,
    lowerLimit: number,
    slope: number,
    upperSkew: number,
    lowerSkew: number,
    width: number,
  ): void;
  startFolder(mode: number, wave: number, depth: number, feedback: number): void;
  startBiquad(
    structure: number,
    shape: number,
    cycles: number,
    q: number,
    gainDb: number,
    curve: number,
  ): void;
  startGru(wf: number, uf: number, bf: number, wh: number, uh: number): void;
  startBandpass(isRinging: number, cycles: number, q: number, gain: number, curve: number): void;
  startHysteresis(drive: number, width: number, saturation: number): void;
  startExciter(
    highpassHz: number,
    detectorHz: number,
    drive: number,
    gain: number,
    rectifier: number,
    saturator: number,
    sampleRate: number,
  ): void;
  startSubharmonic(
    inputHz: number,
    outputHz: number,
    attack: number,
    release: number,
    mix: number,
    sampleRate: number,
  ): void;
  /** Returns the byte address of the weights: `length` floats, each 1 at first. */
  startMedian(length: number, feedback: number, removesPeaks: number, leak: number): number;
  startNlfilt(a: number, b: number, d: number, c: number, delay: number): void;
  startBabylonian(range: number): void;
  startVolterra(form: number, voicing: number, even: number, odd: number): void;
  startDynamicConvolution(voicing: number, bias: number): void;

  /** The byte address of `blockSamples()` floats. */
  blockAddress(): number;
  blockSamples(): number;
  /** Replaces the block's first `count` samples with the structure's output. */
  process(count: number): void;
}
