import { describe, expect, test } from 'vitest';
import { accepts, fromPosition, toPosition } from '../../src/patch/parameter';
import { FIRST_BUS_INDEX, PARAMETERS, valueProblem } from '../../src/patch/parameters';

describe('the parameter table', () => {
  test('every default is in range and every row has help', () => {
    expect(PARAMETERS.filter((row) => !accepts(row, row.default) || row.help.length < 10)).toEqual([]);
  });

  test('knob positions and values convert both ways', () => {
    for (const row of PARAMETERS.filter(({ kind }) => kind === 'number')) {
      expect(fromPosition(row, 0)).toBe(row.min);
      expect(fromPosition(row, 1)).toBeCloseTo(row.max, 9);
      expect(toPosition(row, fromPosition(row, 0.3))).toBeCloseTo(0.3, 9);
    }
  });

  test('the bus parameters are one run that fits in a render quantum', () => {
    const run = PARAMETERS.slice(FIRST_BUS_INDEX);
    expect(run.every(({ section }) => section.scope === 'bus')).toBe(true);
    expect(run.length).toBeLessThanOrEqual(128);
  });

  test('a bad value is reported with its id and range', () => {
    expect(valueProblem('filter.cutoff', 5)).toBe(
      '"filter.cutoff" must be a number from 20 to 20000 Hz, not 5.',
    );
    expect(valueProblem('osc1.wave', 'toString')).toMatch(/one of sine, triangle, saw, pulse/);
    expect(valueProblem('unison.voices', 2.5)).toMatch(/whole number from 1 to 8/);
    expect(valueProblem('filter.cutof', 500)).toBe('There is no parameter "filter.cutof".');
  });
});
