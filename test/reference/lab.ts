// Holopainen, "Nonlinear Filters", sections 2 and 3.

/** The last `length` values, newest first, starting from zeros. */
function memory(length) {
  const values = new Array(length).fill(0);
  return { values, push: (x) => values.unshift(x) && values.pop() };
}

const sum = (values) => values.reduce((total, x) => total + x, 0);

/** Each entry is [value, weight]. Where the weight splits evenly, it is the mean of the two middle values. */
function weightedMedian(entries) {
  const sorted = entries.filter(([, weight]) => weight > 0).sort(([a], [b]) => a - b);
  let left = sum(sorted.map(([, weight]) => weight)) / 2;
  for (const [k, [value, weight]] of sorted.entries()) {
    left -= weight;
    if (left <= 0) return left === 0 ? (value + sorted[k + 1][0]) / 2 : value;
  }
}

export function median({ length, feedback, weights, peakRemover, leak }) {
  const [inputs, outputs] = [memory(length), memory(feedback)];
  const rank = (x) => {
    inputs.push(x);
    const signed = inputs.values.map((value, k) => [
      Math.sign(weights[k] ?? 1) * value,
      Math.abs(weights[k] ?? 1),
    ]);
    const y = weightedMedian([...signed, ...outputs.values.map((value) => [value, 1])]);
    outputs.push(y);
    return y;
  };
  let [previous, integral] = [0, 0];
  return (x) => {
    if (!peakRemover) return rank(x);
    integral = leak * integral + rank(x - previous);
    previous = x;
    return integral;
  };
}

export function nlfilt({ a, b, d, c, delay }) {
  const { values: y, push } = memory(Math.max(delay, 2));
  return (x) => {
    push(x + a * y[0] + b * y[1] + d * y[delay - 1] ** 2 - c);
    return y[0];
  };
}

export function babylonian({ range }) {
  let y = 1;
  return (x) => {
    const p = range * Math.min(1, Math.max(1e-4, (x + 1) / 2));
    y = (y + p / y) / 2;
    return (2 * y) / Math.sqrt(range) - 1;
  };
}

const TAPS = 32;

function dampedCosine(decay, cycles, gain) {
  const response = Array.from({ length: TAPS }, (_, m) => decay ** m * Math.cos(2 * Math.PI * cycles * m));
  const project = (wave) => sum(response.map((h, m) => h * wave(2 * Math.PI * cycles * m)));
  const scale = gain / Math.hypot(project(Math.cos), project(Math.sin));
  return response.map((h) => h * scale);
}

const VOLTERRA_VOICINGS = {
  warm: [dampedCosine(0, 0, 1), dampedCosine(0.7, 0, 1), dampedCosine(0.6, 0, 1)],
  cone: [dampedCosine(0.25, 0, 1), dampedCosine(0.85, 0, 1.5), dampedCosine(0.7, 0.08, 1.5)],
  metal: [dampedCosine(0, 0, 1), dampedCosine(0.9, 0.06, 3), dampedCosine(0.9, 0.137, 3)],
};

export function volterra({ form, voicing, even, odd }) {
  const [h, u, v] = VOLTERRA_VOICINGS[voicing];
  const h2 = u.map((ui) => v.map((vj) => even * ui * vj));
  const { values: x, push } = memory(TAPS);
  const convolved = (response, power) => sum(response.map((tap, m) => tap * x[m] ** power));
  return (input) => {
    push(input);
    if (form === 'simplified') return convolved(h, 1) + even * convolved(u, 2) - (odd / 3) * convolved(v, 3);
    return convolved(h, 1) + sum(h2.map((row, i) => sum(row.map((tap, j) => tap * x[i] * x[j]))));
  };
}

const DYNAMIC_VOICINGS = {
  tape: (s) => dampedCosine(0.8 * s * s, 0, 1 - 0.15 * s * s),
  valve: (s) => dampedCosine(-0.4 * s * s, 0, 1 + 0.35 * s),
  vowel: (s) => dampedCosine(0.85, 0.03 + 0.09 * Math.abs(s), 2 + Math.abs(s)),
};

export function dynamicConvolution({ voicing, bias }) {
  const responses = Array.from({ length: 17 }, (_, level) => DYNAMIC_VOICINGS[voicing](level / 8 - 1));
  const tapFor = (sample, m) => {
    const position = 8 * Math.min(2, Math.max(0, sample + bias + 1));
    const level = Math.min(15, Math.floor(position));
    return responses[level][m] + (position - level) * (responses[level + 1][m] - responses[level][m]);
  };
  const { values: x, push } = memory(TAPS);
  return (input) => {
    push(input);
    return sum(x.map((sample, m) => sample * tapFor(sample, m)));
  };
}
