// Chowdhury, "Complex Nonlinearities", section 6.

const waves = {
  sine: (x) => Math.sin(Math.PI * x),
  triangle: (x) => (2 / Math.PI) * Math.asin(Math.sin(Math.PI * x)),
};

export function folder({ mode, wave, depth, feedback }) {
  const fold = waves[wave];
  let y = 0;
  return (x) => {
    if (mode === 'plain') y = fold(x);
    else if (mode === 'saturating') y = Math.tanh(x) + depth * fold(x);
    else y = Math.tanh(x) + feedback * Math.tanh(y) + depth * fold(x);
    return y;
  };
}
