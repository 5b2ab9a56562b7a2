// Presets for tests: the frozen files of format version 1, and any valid one at random.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { MOD_SOURCE_IDS, routeProblem } from '../../src/patch/modulation';
import { PARAMETERS } from '../../src/patch/parameters';
import { CATEGORIES, createPreset } from '../../src/patch/preset';

export const fixture = (name) =>
  readFileSync(new URL(`../fixtures/library/${name}`, import.meta.url), 'utf8');

export const frozenPreset = JSON.parse(fixture('v1.crease-preset.json'));

function anyValue(row) {
  if (row.kind === 'toggle') return fc.boolean();
  if (row.kind === 'choice') return fc.constantFrom(...Object.keys(row.options));
  const range = { min: row.min, max: row.max };
  // Adding 0 turns −0, which JSON cannot hold, into 0.
  return row.step ? fc.integer(range) : fc.double({ ...range, noNaN: true }).map((value) => value + 0);
}

const anyRoute = fc
  .record({
    source: fc.constantFrom(...MOD_SOURCE_IDS),
    target: fc.constantFrom(...PARAMETERS.map(({ id }) => id)),
    amount: fc.integer({ min: -100, max: 100 }).map((percent) => percent / 100),
  })
  .filter((route) => !routeProblem(route));

const anyText = fc.string({ unit: 'binary', maxLength: 20 });

export const anyPreset = fc
  .record({
    name: anyText,
    category: fc.constantFrom(...CATEGORIES),
    tags: fc.array(anyText, { maxLength: 4 }),
    description: anyText,
    parameters: fc.record(Object.fromEntries(PARAMETERS.map((row) => [row.id, anyValue(row)])), {
      requiredKeys: [],
    }),
    routes: fc.array(anyRoute, { maxLength: 16 }),
  })
  .map(createPreset);
