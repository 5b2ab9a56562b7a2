// Runs structures through `createProcessor`, and makes random settings and signals for them.
import fc from 'fast-check';
import { seededRandom } from '../../src/common/random';
import { createProcessor } from '../../src/core';
import { rulesAt } from '../../src/processors/rules';

export const KINDS = Object.keys(rulesAt(48000));

export const run = async (kind, settings, input, sampleRate = 44100) =>
  (await createProcessor(kind, settings, sampleRate)).process(new Float32Array(input));

export function noise(amplitude, length, seed = 1) {
  const random = seededRandom(seed);
  return new Float32Array(length).map(() => amplitude * (2 * random() - 1));
}

const STEPS = 1000;

/** Evenly spread, by ratio where the range is positive, and at either end one time in ten. */
export function numberIn(min, max) {
  const at = (share) => (min > 0 ? min * (max / min) ** share : min + (max - min) * share);
  const inside = fc.noBias(fc.integer({ min: 1, max: STEPS - 1 })).map((step) => at(step / STEPS));
  return fc.oneof({ arbitrary: inside, weight: 9 }, { arbitrary: fc.constantFrom(min, max), weight: 1 });
}

export const oneOf = (...options) => fc.noBias(fc.constantFrom(...options));

function anyValue(rule) {
  if (rule.type === 'choice') return oneOf(...rule.options);
  if (rule.type === 'list') return fc.array(numberIn(rule.min, rule.max).filter(Boolean), { maxLength: 9 });
  return numberIn(rule.min, rule.max).map((value) => (rule.type === 'count' ? Math.round(value) : value));
}

function withAgreeingLength(median) {
  const length = median.weights.length || median.length;
  return { ...median, length, feedback: median.feedback % length };
}

/** Any settings that `createProcessor` accepts for the kind, with a sample rate. */
export function anyCase(kind) {
  return oneOf(8000, 44100, 48000, 96000, 192000, 768000).chain((sampleRate) => {
    const rules = Object.entries(rulesAt(sampleRate)[kind]);
    const settings = fc.record(Object.fromEntries(rules.map(([name, rule]) => [name, anyValue(rule)])));
    return fc.record({
      settings: kind === 'median' ? settings.map(withAgreeingLength) : settings,
      sampleRate: fc.constant(sampleRate),
    });
  });
}
