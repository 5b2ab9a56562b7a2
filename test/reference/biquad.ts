// Chowdhury, "Stable Structures for Nonlinear Biquad Filters", with the Audio EQ Cookbook's coefficients.
import { curves } from './curves';

/** [b0, b1, b2, a0, a1, a2] */
function cookbook(shape, omega, q, gainDb) {
  const cos = Math.cos(omega);
  const alpha = Math.sin(omega) / (2 * q);
  const poles = [1 + alpha, -2 * cos, 1 - alpha];
  const A = 10 ** (gainDb / 40);
  const slope = 2 * Math.sqrt(A) * alpha;
  const shelf = (gain, sign, turn) => [
    gain * (A + 1 + sign * (A - 1) * cos + slope),
    gain * turn * 2 * (A - 1 + sign * (A + 1) * cos),
    gain * (A + 1 + sign * (A - 1) * cos - slope),
  ];
  return {
    lowpass: [(1 - cos) / 2, 1 - cos, (1 - cos) / 2, ...poles],
    highpass: [(1 + cos) / 2, -1 - cos, (1 + cos) / 2, ...poles],
    bandpass: [alpha, 0, -alpha, ...poles],
    notch: [1, -2 * cos, 1, ...poles],
    bell: [1 + alpha * A, -2 * cos, 1 - alpha * A, 1 + alpha / A, -2 * cos, 1 - alpha / A],
    lowShelf: [...shelf(A, -1, 1), ...shelf(1, 1, -1)],
    highShelf: [...shelf(A, 1, -1), ...shelf(1, -1, 1)],
  }[shape];
}

/** `curve` is a name, or any function. */
export function biquad({ structure, shape, frequency, q, gainDb = 0, curve }, sampleRate) {
  const raw = cookbook(shape, (2 * Math.PI * frequency) / sampleRate, q, gainDb);
  const [b0, b1, b2, , a1, a2] = raw.map((coefficient) => coefficient / raw[3]);
  const f = curves[curve] ?? curve;
  const straight = (x) => x;
  const onStates = structure === 'resonance' || structure === 'both' ? f : straight;
  const onFeedback = structure === 'feedback' || structure === 'both' ? f : straight;
  let z1 = 0;
  let z2 = 0;
  return (u) => {
    const y = b0 * u + z1;
    const fedBack = onFeedback(y);
    z1 = onStates(b1 * u - a1 * fedBack + z2);
    z2 = onStates(b2 * u - a2 * fedBack);
    return y;
  };
}
