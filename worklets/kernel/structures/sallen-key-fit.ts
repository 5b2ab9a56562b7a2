// Written by `npm run fit`.

/** The input gain at which structure 1 best matches the simulated Sallen-Key circuit, at 1 kHz and 44.1 kHz. */
export const SALLEN_KEY_GAIN: f32 = 0.22;
