// The Jiles-Atherton equation in full (Chowdhury, "Complex Nonlinearities", section 4), integrated in x
// by fourth-order Runge-Kutta, along a straight line from each input to the next.

const K = 0.47875;
const ALPHA = 0.0016;

const langevin = (q) => (Math.abs(q) < 1e-3 ? q / 3 : 1 / Math.tanh(q) - 1 / q);
const langevinSlope = (q) => (Math.abs(q) < 1e-3 ? 1 / 3 : 1 / q ** 2 - 1 / Math.sinh(q) ** 2);

export function hysteresis({ drive, width, saturation }) {
  const s = 0.5 + 1.5 * (1 - saturation);
  const a = s / (0.01 + 6 * drive);
  const c = Math.sqrt(1 - width) - 0.01;

  function slope(x, y, direction) {
    const q = (x + ALPHA * y) / a;
    const d = s * langevin(q) - y;
    const irreversible = direction * d > 0 ? ((1 - c) * d) / ((1 - c) * direction * K - ALPHA * d) : 0;
    const reversible = c * (s / a) * langevinSlope(q);
    return (irreversible + reversible) / (1 - ALPHA * reversible);
  }

  let [x, y] = [0, 0];
  return (input) => {
    const steps = 32 + Math.ceil(Math.abs(input - x) / (0.1 * Math.min(a, K)));
    const h = (input - x) / steps;
    const direction = Math.sign(h);
    for (let step = 0; step < steps; step++, x += h) {
      const k1 = slope(x, y, direction);
      const k2 = slope(x + h / 2, y + (h * k1) / 2, direction);
      const k3 = slope(x + h / 2, y + (h * k2) / 2, direction);
      const k4 = slope(x + h, y + h * k3, direction);
      y += (h * (k1 + 2 * k2 + 2 * k3 + k4)) / 6;
    }
    x = input;
    return y;
  };
}
