// The static curves: Chowdhury's equations 1 to 9, and Holopainen's equation 11.

const hard = (x) => Math.max(-1, Math.min(1, x));
const soft = (x) => (Math.abs(x) > 1 ? (Math.sign(x) * 2) / 3 : x - x ** 3 / 3);

function dropout(x, { a = 0.6 } = {}) {
  const b = Math.sqrt(a ** 3 / 3);
  if (x < -b) return x + b - (b / a) ** 3;
  if (x > b) return x - b + (b / a) ** 3;
  return (x / a) ** 3;
}

function doubleSoft(
  x,
  { upperLimit = 1, lowerLimit = 1, slope = 1, upperSkew = 1, lowerSkew = 1, width = 0 } = {},
) {
  const [limit, skew] = x < 0 ? [-lowerLimit, lowerSkew] : [upperLimit, upperSkew];
  const u = Math.min(slope * skew * Math.max(Math.abs(x) - width, 0) - 1, 1);
  return limit * (0.75 * (u - u ** 3 / 3) + 0.5);
}

export const curves = {
  hard,
  soft,
  tanh: Math.tanh,
  asinh: Math.asinh,
  atan: Math.atan,
  sine: Math.sin,
  fullWave: Math.abs,
  halfWave: (x) => Math.max(x, 0),
  diode: (x, { alpha = 1.93, beta = 0.2 } = {}) => beta * Math.expm1(alpha * x),
  dropout,
  doubleSoft,
  bell: (x) => 2 / (x * x + 1) - 1,
};

export const shaper = (settings) => (x) => curves[settings.curve](x, settings);
