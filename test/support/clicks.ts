/** The largest second difference. A click stands out in it far more than in the wave's own slope. */
export const sharpestBend = (samples) =>
  samples.reduce(
    (most, x, n) => (n > 1 ? Math.max(most, Math.abs(x - 2 * samples[n - 1] + samples[n - 2])) : 0),
    0,
  );
