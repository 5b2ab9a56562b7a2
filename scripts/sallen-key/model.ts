// Structure 1 as a model of the circuit, after section 5.3 of "Stable Structures for Nonlinear Biquad Filters".
import { createProcessor } from '../../src/core';
import { CIRCUIT_RATE, type Recording } from './circuit';

const LOWPASS = { shape: 'lowpass', frequency: 1000, q: 10, curve: 'tanh' } as const;

export async function linearResponse({ input }: Recording): Promise<Float32Array> {
  const filter = await createProcessor('biquad', { ...LOWPASS, structure: 'linear' }, CIRCUIT_RATE);
  return filter.process(input);
}

/** The input is scaled by `gain`, and the output back again. */
export async function modelResponse({ input }: Recording, gain: number): Promise<Float32Array> {
  const filter = await createProcessor('biquad', { ...LOWPASS, structure: 'resonance' }, CIRCUIT_RATE);
  return filter.process(input.map((x) => x * gain)).map((y) => y / gain);
}

export function rmsError({ output }: Recording, response: Float32Array): number {
  return Math.sqrt(output.reduce((sum, y, n) => sum + (y - response[n]) ** 2, 0) / output.length);
}

const GAIN_STEPS = 200;

/** The gain up to 1 with the least error. The minimum is shallow, so a plain scan finds it well enough. */
export async function fitGain(circuit: Recording): Promise<number> {
  let best = { gain: 0, error: Infinity };
  for (let step = 1; step <= GAIN_STEPS; step++) {
    const gain = step / GAIN_STEPS;
    const error = rmsError(circuit, await modelResponse(circuit, gain));
    if (error < best.error) best = { gain, error };
  }
  return best.gain;
}
