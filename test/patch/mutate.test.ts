import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../src/common/random';
import { MUTATION_GROUPS, mutate } from '../../src/patch/mutate';
import { toPosition } from '../../src/patch/parameter';
import { PARAMETERS } from '../../src/patch/parameters';
import { valuesOf } from '../../src/patch/preset';
import { parsePreset } from '../../src/patch/read-preset';
import { anyPreset, frozenPreset } from '../support/presets';

const GROUPS = Object.keys(MUTATION_GROUPS);
const vary = (preset, amount, locked, seed) =>
  mutate(preset, { amount, locked: new Set(locked) }, seededRandom(seed));

function changedRows(before, after) {
  const [was, is] = [valuesOf(before), valuesOf(after)];
  return PARAMETERS.filter(({ id }) => was[id] !== is[id]);
}

describe('mutate', () => {
  test('any variation is a valid preset in the same tuning, with its locked sections untouched', () => {
    const check = (preset, locked, seed) => {
      const variation = parsePreset({ ...preset, ...vary(preset, 1, locked, seed) });
      const fixed = [
        'pitch',
        'voice',
        'amp',
        'output',
        'arp',
        'macro',
        ...locked.flatMap((group) => MUTATION_GROUPS[group]),
      ];
      const forbidden = ({ id, section }) =>
        fixed.includes(section.id) || /octave|semitone|osc1.fine/.test(id);
      expect(changedRows(preset, variation).filter(forbidden)).toEqual([]);
      if (locked.includes('Modulation')) expect(variation.routes).toEqual(preset.routes);
    };
    fc.assert(fc.property(anyPreset, fc.subarray(GROUPS), fc.nat(), check), { seed: 2, numRuns: 60 });
  });

  test('the amount sets how far the knobs move', () => {
    const distance = (amount) => {
      const variation = vary(frozenPreset, amount, [], 4);
      const position = (row, patch) => toPosition(row, valuesOf(patch)[row.id]);
      return changedRows(frozenPreset, variation)
        .filter(({ kind }) => kind === 'number')
        .reduce((sum, row) => sum + Math.abs(position(row, variation) - position(row, frozenPreset)), 0);
    };
    expect(distance(0)).toBe(0);
    expect(distance(0.1)).toBeGreaterThan(0.1);
    expect(distance(0.8)).toBeGreaterThan(4 * distance(0.1));
  });
});
