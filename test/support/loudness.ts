// Loudness as in ITU-R BS.1770, with the K-weighting approximated by a shelf and a highpass.

function biquad(samples, [b0, b1, b2], [a0, a1, a2]) {
  let [z1, z2] = [0, 0];
  return samples.map((x) => {
    const y = (b0 * x + z1) / a0;
    z1 = b1 * x - a1 * y + z2;
    z2 = b2 * x - a2 * y;
    return y;
  });
}

function poles(k, q) {
  return [1 + k / q + k * k, 2 * (k * k - 1), 1 - k / q + k * k];
}

/** A shelf of +4 dB from about 1.7 kHz, and a highpass at 38 Hz. */
function kWeighted(samples, sampleRate) {
  const [shelf, low] = [1682, 38].map((hz) => Math.tan((Math.PI * hz) / sampleRate));
  const top = 10 ** (4 / 20);
  const middle = Math.sqrt(2 * top) * shelf;
  const zeros = [top + middle + shelf ** 2, 2 * (shelf ** 2 - top), top - middle + shelf ** 2];
  return biquad(biquad(samples, zeros, poles(shelf, Math.SQRT1_2)), [1, -2, 1], poles(low, 0.5));
}

/** The loudness of the loudest 400 ms, in LUFS. Unlike a mean, it is as fair to a drum as to a pad. */
export function loudness({ left, right, sampleRate }) {
  const sides = [left, right].map((side) => kWeighted(side, sampleRate));
  const width = Math.round(0.4 * sampleRate);
  const power = (n) => (n < 0 ? 0 : sides[0][n] ** 2 + sides[1][n] ** 2);
  let [sum, most] = [0, 0];
  for (let n = 0; n < left.length; n++) {
    sum += power(n) - power(n - width);
    most = Math.max(most, sum);
  }
  return 10 * Math.log10(most / width) - 0.691;
}
