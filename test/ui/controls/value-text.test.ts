import { describe, expect, it } from 'vitest';
import { accepts, fromPosition } from '../../../src/patch/parameter';
import { PARAMETERS, parameter } from '../../../src/patch/parameters';
import { formatValue, parseValue, snap } from '../../../src/ui/controls/value-text';

describe('formatValue', () => {
  it.each([
    ['filter.cutoff', 1200, '1.20 kHz'],
    ['filter.cutoff', 999.8, '1.00 kHz'],
    ['filter.cutoff', 440, '440 Hz'],
    ['ampEnv.attack', 0.25, '250 ms'],
    ['ampEnv.attack', 0.0005, '0.5 ms'],
    ['ampEnv.attack', 0.9999, '1.00 s'],
    ['filter.drive', -6, '−6.0 dB'],
    ['filter.drive', 6, '+6.0 dB'],
    ['filter.drive', -0.01, '0.0 dB'],
    ['osc1.level', 0.5, '50%'],
    ['osc1.semitone', 7, '+7 st'],
    ['folder.drive', 2, '2.00×'],
    ['unison.voices', 4, '4'],
  ])('shows %s at %d as %s', (id, value, text) => {
    expect(formatValue(parameter(id), value)).toBe(text);
  });
});

describe('parseValue', () => {
  it.each([
    ['filter.cutoff', '1.2k', 1200],
    ['filter.cutoff', ' 1,2 KHZ ', 1200],
    ['filter.cutoff', '12,000', 12000],
    ['filter.cutoff', '99k', 20000],
    ['filter.resonance', '1,5', 1.5],
    ['ampEnv.decay', '250 ms', 0.25],
    ['ampEnv.decay', '250', 0.25],
    ['ampEnv.decay', '2', 2],
    ['ampEnv.decay', '.5s', 0.5],
    ['osc1.level', '30', 0.3],
    ['osc1.semitone', '7.02', 7.02],
    ['unison.voices', '2.6', 3],
    ['filter.drive', '−6 dB', -6],
  ])('reads %s typed as "%s"', (id, typed, value) => {
    expect(parseValue(parameter(id), typed)).toBe(value);
  });

  it.each(['', 'loud', '1.2.3', '5 ms', 'NaN', '1e999', '5constructor'])(
    'refuses "%s" for a cutoff',
    (typed) => {
      expect(parseValue(parameter('filter.cutoff'), typed)).toBeUndefined();
    },
  );

  it('reads back what any knob shows, all along its travel', () => {
    for (const row of PARAMETERS.filter(({ kind }) => kind === 'number')) {
      for (let position = 0; position <= 1; position += 1 / 32) {
        const value = snap(row, fromPosition(row, position));
        const read = parseValue(row, formatValue(row, value));
        expect(accepts(row, value) && accepts(row, read), `${row.id} at ${value}`).toBe(true);
        expect(Math.abs(read - value) / (row.max - row.min), `${row.id} at ${value}`).toBeLessThan(0.011);
      }
    }
  });
});
