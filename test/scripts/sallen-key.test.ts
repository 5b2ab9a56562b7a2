import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readCircuit } from '../../scripts/sallen-key/circuit';
import { fitGain, linearResponse, modelResponse, rmsError } from '../../scripts/sallen-key/model';
import { peak } from '../support/signal';

const circuit = readCircuit();
const kernelGain = Number(
  readFileSync('worklets/kernel/structures/sallen-key-fit.ts', 'utf8').match(/= ([\d.]+);/)[1],
);

test('the committed simulation is a 1 V square that drives the circuit to its 4 V rails', () => {
  expect(peak(circuit.input)).toBe(1);
  expect(peak(circuit.output)).toBeCloseTo(4 / 2.9, 2);
});

test("the kernel's gain is the best fit to the committed simulation", async () => {
  expect(await fitGain(circuit)).toBe(kernelGain);
});

test("the fitted filter's RMS error is at most 0.55 of the linear biquad's", async () => {
  const linear = rmsError(circuit, await linearResponse(circuit));
  expect(linear).toBeCloseTo(0.535, 1);
  expect(rmsError(circuit, await modelResponse(circuit, kernelGain)) / linear).toBeLessThanOrEqual(0.55);
});
