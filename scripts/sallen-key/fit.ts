// Simulates the Sallen-Key circuit, fits the filter's input gain to it, and writes that into the kernel.
import { writeFileSync } from 'node:fs';
import { readCircuit, simulateCircuit } from './circuit';
import { fitGain, linearResponse, modelResponse, rmsError } from './model';

simulateCircuit();
const circuit = readCircuit();
const gain = await fitGain(circuit);
writeFileSync(
  'worklets/kernel/structures/sallen-key-fit.ts',
  `// Written by \`npm run fit\`.

/** The input gain at which structure 1 best matches the simulated Sallen-Key circuit, at 1 kHz and 44.1 kHz. */
export const SALLEN_KEY_GAIN: f32 = ${gain};
`,
);

const linear = rmsError(circuit, await linearResponse(circuit));
const fitted = rmsError(circuit, await modelResponse(circuit, gain));
console.log(
  `Input gain ${gain}: RMS error ${fitted.toFixed(3)} V, which is ${(fitted / linear).toFixed(3)} of the linear biquad's ${linear.toFixed(3)} V.`,
);
