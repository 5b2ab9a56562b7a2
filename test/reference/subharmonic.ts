// Chowdhury, "Complex Nonlinearities", section 7.

function butterworth(hz, sampleRate) {
  const k = Math.tan((Math.PI * hz) / sampleRate);
  const [a0, a1, a2] = [1 + Math.SQRT2 * k + k * k, 2 * (k * k - 1), 1 - Math.SQRT2 * k + k * k];
  let [x1, x2, y1, y2] = [0, 0, 0, 0];
  return (x) => {
    const y = (k * k * (x + 2 * x1 + x2) - a1 * y1 - a2 * y2) / a0;
    [x1, x2, y1, y2] = [x, x1, y, y1];
    return y;
  };
}

export function subharmonic({ inputFrequency, outputFrequency, attack, release, mix }, sampleRate) {
  const [input, first, second] = [inputFrequency, outputFrequency, outputFrequency].map((hz) =>
    butterworth(hz, sampleRate),
  );
  let [previous, direction, changes, square, level] = [0, 1, 0, 1, 0];
  return (x) => {
    const v = input(x);
    if ((v - previous) * direction < 0) {
      direction = -direction;
      if (++changes % 2 === 1) square = -square;
    }
    previous = v;
    const seconds = Math.abs(v) > level ? attack : release;
    level += (Math.abs(v) - level) * (1 - Math.exp(-1 / (seconds * sampleRate)));
    return (1 - mix) * x + mix * level * second(first(square));
  };
}
