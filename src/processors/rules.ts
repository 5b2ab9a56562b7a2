import { choice, count, list, number, type Rule } from './rule';
import type { ProcessorKind, ProcessorSettings } from './settings';

export type FullSettings<Kind extends ProcessorKind> = Required<ProcessorSettings[Kind]>;

type Rules = {
  [Kind in ProcessorKind]: { [Name in keyof FullSettings<Kind>]: Rule<FullSettings<Kind>[Name]> };
};

export const SAMPLE_RATE: Rule<number> = number(8000, 768000, 48000, 'Hz');

/** Nearer than this to half the sample rate, single precision cannot place a sharp resonance. */
const HIGHEST_CYCLES = 0.48;

/** Every setting's range and default. Programs rely on these, so a range may widen but nothing else may change. */
export function rulesAt(sampleRate: number): Rules {
  const hertz = (initial: number, min = 10) =>
    number(min, Math.floor(HIGHEST_CYCLES * sampleRate), initial, 'Hz');
  const share = (initial: number) => number(0, 1, initial);
  const bandpass = {
    frequency: hertz(1000),
    q: number(0.1, 100, 1),
    gain: number(0, 100, 1),
    curve: choice(['tanh', 'atan', 'soft', 'hard', 'sine', 'bell'], 'tanh'),
  };
  return {
    shaper: {
      curve: choice(
        [
          'hard',
          'soft',
          'tanh',
          'asinh',
          'atan',
          'sine',
          'fullWave',
          'halfWave',
          'diode',
          'dropout',
          'doubleSoft',
          'bell',
        ],
        'tanh',
      ),
      alpha: number(0.01, 20, 1.93),
      beta: number(0.001, 10, 0.2),
      a: number(0.01, 4, 0.6),
      upperLimit: number(0, 4, 1),
      lowerLimit: number(0, 4, 1),
      slope: number(0.1, 10, 1),
      upperSkew: number(0.1, 10, 1),
      lowerSkew: number(0.1, 10, 1),
      width: number(0, 2, 0),
    },
    folder: {
      mode: choice(['plain', 'saturating', 'feedback'], 'saturating'),
      wave: choice(['sine', 'triangle'], 'sine'),
      depth: number(-2, 2, -0.2),
      feedback: number(-1, 1, 0.9),
    },
    biquad: {
      structure: choice(['linear', 'resonance', 'feedback', 'both'], 'resonance'),
      shape: choice(['lowpass', 'highpass', 'bandpass', 'notch', 'bell', 'lowShelf', 'highShelf'], 'lowpass'),
      frequency: hertz(1000),
      q: number(0.1, 100, Math.SQRT1_2),
      gainDb: number(-36, 36, 0, 'dB'),
      curve: choice(['hard', 'soft', 'tanh', 'asinh', 'atan', 'sine', 'dropout'], 'tanh'),
    },
    gru: {
      wf: number(0, 10, 2),
      uf: number(0, 5, 1),
      bf: number(-5, 5, 0),
      wh: number(0, 5, 1.5),
      uh: number(0, 2, 0.5),
    },
    chaosBandpass: bandpass,
    ringingBandpass: { ...bandpass, gain: number(0, 100, 2) },
    hysteresis: { drive: share(0.5), width: share(0.5), saturation: share(0.5) },
    exciter: {
      frequency: hertz(1000, 1),
      drive: number(0, 200, 4),
      gain: number(0, 100, 1),
      mix: share(0.5),
      rectifier: choice(['fullWave', 'halfWave', 'diode'], 'halfWave'),
      saturator: choice(['hard', 'soft', 'tanh'], 'tanh'),
      detector: hertz(300, 1),
    },
    subharmonic: {
      inputFrequency: hertz(400),
      outputFrequency: hertz(200),
      attack: number(0.0001, 1, 0.01, 's'),
      release: number(0.001, 3, 0.08, 's'),
      mix: share(0.5),
    },
    median: {
      length: count(1, 255, 5),
      feedback: count(0, 254, 0),
      weights: list(-1000, 1000),
      peakRemover: choice([false, true], false),
      leak: number(0, 0.9999, 0.995),
    },
    nlfilt: {
      a: number(-2, 2, 0),
      b: number(-2, 2, 0),
      d: number(-4, 4, 0.8),
      c: number(-4, 4, 0.5),
      delay: count(1, 4096, 20),
    },
    babylonian: { range: number(0.01, 100, 1) },
    volterra: {
      form: choice(['secondOrder', 'simplified'], 'secondOrder'),
      voicing: choice(['warm', 'cone', 'metal'], 'warm'),
      even: number(-4, 4, 0.5),
      odd: number(-4, 4, 0.5),
    },
    dynamicConvolution: {
      voicing: choice(['tape', 'valve', 'vowel'], 'tape'),
      bias: number(-1, 1, 0),
    },
  };
}
