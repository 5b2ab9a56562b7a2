// What `createProcessor` takes. docs/dsp.md has the equations, the ranges and the defaults.

interface ShaperSettings {
  curve?:
    | 'hard'
    | 'soft'
    | 'tanh'
    | 'asinh'
    | 'atan'
    | 'sine'
    | 'fullWave'
    | 'halfWave'
    | 'diode'
    | 'dropout'
    | 'doubleSoft'
    | 'bell';
  /** The diode is beta·(e^(alpha·x) − 1). */
  alpha?: number;
  beta?: number;
  /** The size of the dropout's gap. */
  a?: number;
  /** Where the double soft clipper flattens, above and below zero. */
  upperLimit?: number;
  lowerLimit?: number;
  /** The double soft clipper's steepness. Each skew multiplies it on one side. */
  slope?: number;
  upperSkew?: number;
  lowerSkew?: number;
  /** How far from zero the double soft clipper stays flat. */
  width?: number;
}

interface FolderSettings {
  mode?: 'plain' | 'saturating' | 'feedback';
  wave?: 'sine' | 'triangle';
  depth?: number;
  feedback?: number;
}

interface BiquadSettings {
  structure?: 'linear' | 'resonance' | 'feedback' | 'both';
  shape?: 'lowpass' | 'highpass' | 'bandpass' | 'notch' | 'bell' | 'lowShelf' | 'highShelf';
  /** In Hz. */
  frequency?: number;
  q?: number;
  /** For the bell and the shelves. */
  gainDb?: number;
  /** Only these are stable in the filter. */
  curve?: 'hard' | 'soft' | 'tanh' | 'asinh' | 'atan' | 'sine' | 'dropout';
}

interface GruSettings {
  wf?: number;
  uf?: number;
  bf?: number;
  wh?: number;
  uh?: number;
}

interface BandpassSettings {
  /** In Hz. */
  frequency?: number;
  q?: number;
  gain?: number;
  curve?: 'tanh' | 'atan' | 'soft' | 'hard' | 'sine' | 'bell';
}

interface HysteresisSettings {
  drive?: number;
  width?: number;
  saturation?: number;
}

interface ExciterSettings {
  /** The highpass's cutoff, in Hz. */
  frequency?: number;
  /** Drive and gain are factors, not decibels. */
  drive?: number;
  gain?: number;
  mix?: number;
  rectifier?: 'fullWave' | 'halfWave' | 'diode';
  saturator?: 'hard' | 'soft' | 'tanh';
  /** The level detector's cutoff, in Hz. */
  detector?: number;
}

interface SubharmonicSettings {
  /** The cutoffs, in Hz, of the lowpasses on the input and on the square. */
  inputFrequency?: number;
  outputFrequency?: number;
  /** The level detector's time constants, in seconds. */
  attack?: number;
  release?: number;
  /** From the input alone at 0, to the low octave alone at 1. */
  mix?: number;
}

interface MedianSettings {
  /** How many inputs are ranked. With `weights`, it is their count. */
  length?: number;
  /** How many past outputs are ranked with them. */
  feedback?: number;
  /** How many times each input counts, newest first. A negative weight flips the input's sign. */
  weights?: readonly number[];
  /** Differentiates before the median, and integrates after it. */
  peakRemover?: boolean;
  /** The share of its output that the peak remover's integrator keeps with each sample. */
  leak?: number;
}

interface NlfiltSettings {
  a?: number;
  b?: number;
  d?: number;
  c?: number;
  /** In samples. */
  delay?: number;
}

interface BabylonianSettings {
  /** The input, from −1 to 1, is mapped into (0, range]. */
  range?: number;
}

interface VolterraSettings {
  form?: 'secondOrder' | 'simplified';
  voicing?: 'warm' | 'cone' | 'metal';
  /** The weight of the second-order term. */
  even?: number;
  /** The weight of the simplified form's third-order term. */
  odd?: number;
}

interface DynamicConvolutionSettings {
  voicing?: 'tape' | 'valve' | 'vowel';
  /** Added to each sample before it picks its response. */
  bias?: number;
}

/** The settings of each kind of processor. Any of them may be left out. */
export interface ProcessorSettings {
  shaper: ShaperSettings;
  folder: FolderSettings;
  biquad: BiquadSettings;
  gru: GruSettings;
  chaosBandpass: BandpassSettings;
  ringingBandpass: BandpassSettings;
  hysteresis: HysteresisSettings;
  exciter: ExciterSettings;
  subharmonic: SubharmonicSettings;
  median: MedianSettings;
  nlfilt: NlfiltSettings;
  babylonian: BabylonianSettings;
  volterra: VolterraSettings;
  dynamicConvolution: DynamicConvolutionSettings;
}

export type ProcessorKind = keyof ProcessorSettings;
