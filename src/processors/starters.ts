import { CURVE_CODES } from '../patch/curves';
import { encodeValue } from '../patch/parameter';
import { type ParameterId, parameter } from '../patch/parameters';
import type { ProcessorKernel } from './kernel';
import type { FullSettings } from './rules';
import type { ProcessorKind } from './settings';

type Starter<Kind extends ProcessorKind> = (
  kernel: ProcessorKernel,
  settings: FullSettings<Kind>,
  sampleRate: number,
) => void;

/** The kernel's code for an option, which it takes from the instrument's parameter of the same meaning. */
function code(id: ParameterId, option: string): number {
  return encodeValue(parameter(id), option);
}

function bandpassStarter(isRinging: boolean): Starter<'chaosBandpass'> {
  return (kernel, { frequency, q, gain, curve }, sampleRate) =>
    kernel.startBandpass(Number(isRinging), frequency / sampleRate, q, gain, CURVE_CODES[curve]);
}

/** Hands each kind's settings to a fresh kernel. */
export const STARTERS: { [Kind in ProcessorKind]: Starter<Kind> } = {
  shaper(kernel, { curve, alpha, beta, a, upperLimit, lowerLimit, slope, upperSkew, lowerSkew, width }) {
    kernel.startShaper(CURVE_CODES[curve], alpha, beta, a);
    kernel.setDoubleSoft(upperLimit, lowerLimit, slope, upperSkew, lowerSkew, width);
  },
  folder(kernel, { mode, wave, depth, feedback }) {
    kernel.startFolder(code('folder.mode', mode), code('folder.wave', wave), depth, feedback);
  },
  biquad(kernel, { structure, shape, frequency, q, gainDb, curve }, sampleRate) {
    kernel.startBiquad(
      code('filter.structure', structure),
      code('filter.shape', shape),
      frequency / sampleRate,
      q,
      gainDb,
      CURVE_CODES[curve],
    );
  },
  gru(kernel, { wf, uf, bf, wh, uh }) {
    kernel.startGru(wf, uf, bf, wh, uh);
  },
  chaosBandpass: bandpassStarter(false),
  ringingBandpass: bandpassStarter(true),
  hysteresis(kernel, { drive, width, saturation }) {
    kernel.startHysteresis(drive, width, saturation);
  },
  exciter(kernel, { frequency, detector, drive, gain, mix, rectifier, saturator }, sampleRate) {
    kernel.startExciter(
      frequency,
      detector,
      drive,
      gain * mix,
      CURVE_CODES[rectifier],
      CURVE_CODES[saturator],
      sampleRate,
    );
  },
  subharmonic(kernel, { inputFrequency, outputFrequency, attack, release, mix }, sampleRate) {
    kernel.startSubharmonic(inputFrequency, outputFrequency, attack, release, mix, sampleRate);
  },
  median(kernel, { length, feedback, weights, peakRemover, leak }) {
    const address = kernel.startMedian(length, feedback, Number(peakRemover), leak);
    new Float32Array(kernel.memory.buffer, address, length).set(weights);
  },
  nlfilt(kernel, { a, b, d, c, delay }) {
    kernel.startNlfilt(a, b, d, c, delay);
  },
  babylonian(kernel, { range }) {
    kernel.startBabylonian(range);
  },
  volterra(kernel, { form, voicing, even, odd }) {
    kernel.startVolterra(code('lab.volterraForm', form), code('lab.volterraVoicing', voicing), even, odd);
  },
  dynamicConvolution(kernel, { voicing, bias }) {
    kernel.startDynamicConvolution(code('lab.dynamicVoicing', voicing), bias);
  },
};
