// The short impulse responses from which the Volterra and dynamic convolution voicings are made.

export const RESPONSE_TAPS = 32;

export type Response = StaticArray<f32>;

export function createResponse(): Response {
  return new StaticArray<f32>(RESPONSE_TAPS);
}

/**
 * Writes decay^m·cos(2π·cycles·m), scaled to have `gain` at its own frequency. With no cycles it is a
 * lowpass, or a treble lift if `decay` is negative; with no decay it is a plain gain.
 */
export function writeDampedCosine(response: Response, decay: f32, cycles: f32, gain: f32): void {
  let envelope: f32 = 1;
  let real: f32 = 0;
  let imaginary: f32 = 0;
  for (let m = 0; m < RESPONSE_TAPS; m++) {
    const angle: f32 = 2 * Mathf.PI * cycles * f32(m);
    const cosine = Mathf.cos(angle);
    response[m] = envelope * cosine;
    real += response[m] * cosine;
    imaginary += response[m] * Mathf.sin(angle);
    envelope = abs(envelope) > f32.EPSILON ? envelope * decay : 0;
  }
  const scale = gain / Mathf.hypot(real, imaginary);
  for (let m = 0; m < RESPONSE_TAPS; m++) response[m] *= scale;
}
