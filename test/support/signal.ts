// Measurements on rendered audio.

export const db = (gain) => 20 * Math.log10(gain);
export const noteHz = (note) => 440 * 2 ** ((note - 69) / 12);
export const cents = (hz, reference) => 1200 * Math.log2(hz / reference);

export const peak = (samples) => samples.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
export const mean = (samples) => samples.reduce((sum, x) => sum + x, 0) / samples.length;
export const rms = (samples) => Math.sqrt(samples.reduce((sum, x) => sum + x * x, 0) / samples.length);

/** The largest jump between neighbouring samples, which is where a click shows. */
export const largestStep = (samples) =>
  samples.reduce((most, x, n) => (n ? Math.max(most, Math.abs(x - samples[n - 1])) : 0), 0);

export const between = (samples, sampleRate, from, to) =>
  samples.slice(Math.round(from * sampleRate), Math.round(to * sampleRate));

export const sine = (hz, amplitude, seconds, sampleRate) =>
  Float32Array.from(
    { length: Math.round(seconds * sampleRate) },
    (_, n) => amplitude * Math.sin((2 * Math.PI * hz * n) / sampleRate),
  );

/** How far the difference lies under `expected`, in dB: more negative is better. */
export const errorDb = (actual, expected) =>
  db(rms(Float64Array.from(expected, (x, n) => actual[n] - x)) / rms(expected));

// The seven-term Blackman-Harris window. Its side lobes are under −180 dB, and its main lobe is ±7 bins.
const WINDOW_TERMS = [
  0.27105140069342, -0.43329793923448, 0.21812299954311, -0.06592544638803, 0.01081174209837,
  -0.00077658482522, 0.00001388721735,
];
const LOBE_BINS = 8;

function windowed(samples) {
  const turn = (2 * Math.PI) / samples.length;
  const weight = (n) => WINDOW_TERMS.reduce((sum, term, k) => sum + term * Math.cos(turn * k * n), 0);
  return Float64Array.from(samples, (x, n) => (2 * x * weight(n)) / (WINDOW_TERMS[0] * samples.length));
}

function fft(re, im) {
  const size = re.length;
  for (let i = 1, j = 0; i < size; i++) {
    let bit = size >> 1;
    for (; j & bit; bit >>= 1) j ^= bit;
    j ^= bit;
    if (i < j) [re[i], re[j]] = [re[j], re[i]];
  }
  for (let half = 1; half < size; half *= 2) {
    for (let k = 0; k < half; k++) {
      const c = Math.cos((Math.PI * k) / half);
      const s = -Math.sin((Math.PI * k) / half);
      for (let a = k; a < size; a += 2 * half) {
        const b = a + half;
        const x = re[b] * c - im[b] * s;
        const y = re[b] * s + im[b] * c;
        re[b] = re[a] - x;
        im[b] = im[a] - y;
        re[a] += x;
        im[a] += y;
      }
    }
  }
}

/** The amplitude in each bin, over the longest power-of-two run at the end of `samples`. */
export function spectrum(samples, sampleRate) {
  const size = 2 ** Math.floor(Math.log2(samples.length));
  const re = windowed(samples.slice(-size));
  const im = new Float64Array(size);
  fft(re, im);
  return { amplitudes: re.slice(0, size / 2).map((x, k) => Math.hypot(x, im[k])), binHz: sampleRate / size };
}

/** The amplitude of the sinusoid at exactly `hz`. */
export function amplitudeAt(samples, sampleRate, hz) {
  return harmonics(samples, sampleRate, hz, 1)[0];
}

/** The amplitudes of the first `count` harmonics of `hz`. */
export function harmonics(samples, sampleRate, hz, count) {
  const weighted = windowed(samples);
  return Array.from({ length: count }, (_, k) => {
    const turn = (2 * Math.PI * hz * (k + 1)) / sampleRate;
    const project = (wave) => weighted.reduce((sum, x, n) => sum + x * wave(turn * n), 0);
    return Math.hypot(project(Math.cos), project(Math.sin));
  });
}

/** The frequency of the strongest partial from `low` to `high` Hz, to a small fraction of a bin. */
export function strongestHz(samples, sampleRate, low = 20, high = 20000) {
  const { amplitudes, binHz } = spectrum(samples, sampleRate);
  let best = Math.max(1, Math.ceil(low / binHz));
  for (let k = best; k * binHz <= high && k < amplitudes.length - 1; k++) {
    if (amplitudes[k] > amplitudes[best]) best = k;
  }
  const [left, middle, right] = [-1, 0, 1].map((side) => Math.log(amplitudes[best + side]));
  return (best + (left - right) / (2 * (left - 2 * middle + right))) * binHz;
}

/** Inharmonic over harmonic power from 20 Hz to 16 kHz, in dB, for a steady note at `hz`. */
export function aliasingDb(samples, sampleRate, hz) {
  const { amplitudes, binHz } = spectrum(samples, sampleRate);
  if (hz < 4 * LOBE_BINS * binHz) throw new Error(`Too few samples to separate the harmonics of ${hz} Hz.`);
  let harmonic = 0;
  let inharmonic = 0;
  for (let k = Math.ceil(20 / binHz); k * binHz <= 16000; k++) {
    const distance = Math.abs(k * binHz - Math.round((k * binHz) / hz) * hz);
    if (distance <= LOBE_BINS * binHz) harmonic += amplitudes[k] ** 2;
    else inharmonic += amplitudes[k] ** 2;
  }
  return 10 * Math.log10(inharmonic / harmonic);
}
