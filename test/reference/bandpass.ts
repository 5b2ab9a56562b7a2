// Holopainen, "Nonlinear Filters", section 4.
import { curves } from './curves';

/** Runs y = rule(G·(x − R·x[n−2]), y[n−1], y[n−2], coefficients). */
function resonator({ frequency, q }, sampleRate, rule) {
  const R = Math.exp((-Math.PI * frequency) / (q * sampleRate));
  const cos = Math.cos((2 * Math.PI * frequency) / sampleRate);
  const coefficients = { cos, b1: 2 * R * cos, b2: -R * R };
  let [x1, x2, y1, y2] = [0, 0, 0, 0];
  return (x) => {
    const y = rule((1 - R) * (x - R * x2), y1, y2, coefficients);
    x2 = x1;
    x1 = x;
    y2 = y1;
    y1 = y;
    return y;
  };
}

/** Equation 10. `curve` is a name, or any function. */
export function chaosBandpass(settings, sampleRate) {
  const f = curves[settings.curve] ?? settings.curve;
  return resonator(settings, sampleRate, (input, y1, y2, { b1, b2 }) =>
    f(settings.gain * input + b1 * y1 + b2 * y2),
  );
}

/** The reconstruction of the second structure, as docs/dsp.md defines it. */
export function ringingBandpass(settings, sampleRate) {
  const f = (y) => curves[settings.curve](settings.gain * y);
  return resonator(
    settings,
    sampleRate,
    (input, y1, y2, { cos, b1, b2 }) => input + b1 * y1 + b2 * y2 + (2 * cos - b1) * f(y1) - (1 + b2) * f(y2),
  );
}
