import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createProcessor } from '../../src/core';
import { rulesAt } from '../../src/processors/rules';
import { KINDS, noise, run } from '../support/processors';
import { errorDb, rms } from '../support/signal';

const input = noise(0.5, 5000);

/** What makes a setting count, where the defaults leave it idle. */
const WAKES = {
  shaper: { alpha: 'diode', beta: 'diode', a: 'dropout' },
  folder: { feedback: { mode: 'feedback' } },
  biquad: { gainDb: { shape: 'bell' } },
  chaosBandpass: { curve: { gain: 10 } },
  median: { leak: { peakRemover: true } },
  volterra: { odd: { form: 'simplified' } },
};

function otherValue(rule) {
  if (rule.type === 'choice') return rule.options.find((option) => option !== rule.default);
  if (rule.type === 'list') return [1, -2, 1];
  return rule.type === 'count' ? rule.default + 2 : rule.default / 2 || 0.25;
}

describe.each(KINDS)('%s', (kind) => {
  test('sounds with its defaults, and leaves its input alone', async () => {
    const given = input.slice();
    const output = (await createProcessor(kind, {}, 48000)).process(given);
    expect(given).toEqual(input);
    expect(rms(output)).toBeGreaterThan(0.01);
    expect(errorDb(output, input)).toBeGreaterThan(-40);
  });

  test('carries its state across calls of any length, and shares it with no other processor', async () => {
    const whole = await run(kind, {}, input);
    const cuts = fc.array(fc.nat(input.length), { maxLength: 6 });
    const property = fc.asyncProperty(cuts, async (places) => {
      const [processor, other] = await Promise.all([0, 1].map(() => createProcessor(kind, {}, 44100)));
      const edges = [0, ...places.sort((a, b) => a - b), input.length];
      const parts = edges.slice(1).flatMap((end, k) => {
        other.process(input.subarray(0, 50));
        return [...processor.process(input.subarray(edges[k], end))];
      });
      expect(errorDb(parts, whole)).toBe(-Infinity);
    });
    await fc.assert(property, { seed: 1, numRuns: 4 });
  });

  test('follows each of its settings', async () => {
    for (const [name, rule] of Object.entries(rulesAt(44100)[kind])) {
      const wake = WAKES[kind]?.[name];
      const base = kind === 'shaper' ? { curve: wake ?? 'doubleSoft' } : wake;
      const changed = await run(kind, { ...base, [name]: otherValue(rule) }, input);
      expect(errorDb(changed, await run(kind, { ...base }, input)), name).toBeGreaterThan(-60);
    }
  });

  test('names each setting that is out of range, and its range', async () => {
    for (const [name, rule] of Object.entries(rulesAt(44100)[kind])) {
      const range = rule.options?.join(', ') ?? `from ${rule.min} to ${rule.max}`;
      const beyond = rule.options ? [] : [rule.min - 1, rule.max + 1, [rule.max + 1]];
      for (const value of [...beyond, Number.NaN, Infinity, '1', null, {}]) {
        await expect(run(kind, { [name]: value }, [])).rejects.toThrow(
          new RegExp(`"${name}" must be .*${range}`),
        );
      }
    }
  });
});

test.each([
  ['flanger', {}, 44100, /kind of processor must be one of shaper, .*, not "flanger"/],
  ['toString', {}, 44100, /kind of processor/],
  ['gru', { bh: 1 }, 44100, 'The gru has no setting "bh". Its settings are wf, uf, bf, wh, uh.'],
  ['gru', { constructor: 1 }, 44100, /no setting "constructor"/],
  ['gru', null, 44100, /settings must be an object, not null/],
  ['gru', {}, 0, /sample rate .* from 8000 to 768000 Hz, not 0/],
  ['gru', {}, undefined, /sample rate .* not undefined/],
  ['biquad', { frequency: 30000 }, 48000, /"frequency" must be a number from 10 to 23040 Hz, not 30000/],
  ['median', { length: 2.5 }, 44100, /"length" must be a whole number/],
  ['median', { length: 3, feedback: 3 }, 44100, /"feedback" must be a whole number from 0 to 2, not 3/],
  ['median', { length: 3, weights: [1, 1] }, 44100, /one number for each of the 3 inputs, not 2/],
  ['median', { weights: [0, 0] }, 44100, /"weights" must not all be 0/],
])('refuses %s with %j at %s Hz', async (kind, settings, sampleRate, message) => {
  await expect(createProcessor(kind, settings, sampleRate)).rejects.toThrow(message);
});

test('a setting that is undefined takes its default', async () => {
  expect(await run('gru', { wf: undefined }, [1, 2])).toEqual(await run('gru', {}, [1, 2]));
});

test('refuses bad input before running any of it', async () => {
  const processor = await createProcessor('biquad', {}, 44100);
  expect(() => processor.process([1, 2])).toThrow('must be a Float32Array');
  expect(() => processor.process(Float32Array.of(1, 1, Number.NaN))).toThrow(
    'sample 2 must be finite, not NaN',
  );
  expect(processor.process(Float32Array.of(1, 2))).toEqual(await run('biquad', {}, [1, 2]));
});
