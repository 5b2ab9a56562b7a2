// Describes a sound's tuning, and its spectrum over time, so that sounds can be compared.
import { cents, spectrum } from './signal';

const OCTAVES = 9;
const LOWEST_HZ = 35;
const FRAME = 2048;
const FLOOR_DB = -50;

/** The level in each band, frame by frame, in dB under the loudest of them. */
export function portrait(samples, sampleRate, bandsPerOctave) {
  const powers = [];
  for (let start = 0; start + FRAME <= samples.length; start += FRAME) {
    const { amplitudes, binHz } = spectrum(samples.subarray(start, start + FRAME), sampleRate);
    const bands = new Array(OCTAVES * bandsPerOctave).fill(0);
    amplitudes.forEach((amplitude, bin) => {
      const band = Math.floor(bandsPerOctave * Math.log2((bin * binHz) / LOWEST_HZ));
      if (band >= 0 && band < bands.length) bands[band] += amplitude ** 2;
    });
    powers.push(...bands);
  }
  const loudest = Math.max(...powers);
  return powers.map((power) => Math.max(FLOOR_DB, 10 * Math.log10(power / loudest)));
}

/** The RMS difference in dB, wherever either sound is above the floor. A change of level alone counts for nothing. */
export function portraitDistance(first, second) {
  const gaps = first.flatMap((level, n) =>
    Math.max(level, second[n]) > FLOOR_DB ? [level - second[n]] : [],
  );
  return Math.sqrt(gaps.reduce((sum, gap) => sum + gap * gap, 0) / gaps.length);
}

/**
 * Looks within a quarter tone of `hz`, of the octave under it, and of its first harmonics. `share` is
 * how much of the power up to there lies so near, and `error` is that power's mean distance in cents.
 */
export function tuning(samples, sampleRate, hz) {
  const partials = [0.5, 1, 1.5, 2, 3, 4, 5, 6].map((ratio) => ratio * hz);
  const { amplitudes, binHz } = spectrum(samples, sampleRate);
  let [all, near, moment] = [0, 0, 0];
  for (let bin = 1; bin * binHz < 6.5 * hz; bin++) {
    const power = amplitudes[bin] ** 2;
    const offset = partials.map((partial) => cents(bin * binHz, partial)).find((gap) => Math.abs(gap) < 50);
    all += power;
    if (offset === undefined) continue;
    near += power;
    moment += power * offset;
  }
  return { error: moment / near, share: near / all };
}
