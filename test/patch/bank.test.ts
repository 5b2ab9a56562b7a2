import { describe, expect, test } from 'vitest';
import { parseBank, writeBanks } from '../../src/patch/bank';
import { createPreset } from '../../src/patch/preset';
import { fixture, frozenPreset } from '../support/presets';

const bankOf = (presets, version = 1) => ({ format: 'crease-bank', version, presets });

describe('a bank', () => {
  test('the frozen version 1 bank opens whole', () => {
    expect(parseBank(JSON.parse(fixture('v1.crease-bank.json')))).toEqual({
      presets: [frozenPreset, createPreset({ name: 'Bare' })],
      problems: [],
    });
  });

  test('bad presets are reported by place and name, while the others load', () => {
    const bad = createPreset({ name: 'Bad', parameters: { 'filter.cutoff': -1 } });
    const { presets, problems } = parseBank(
      bankOf([bad, frozenPreset, null, { ...frozenPreset, version: 2 }]),
    );
    expect(presets).toEqual([frozenPreset]);
    expect(problems).toEqual([
      expect.stringMatching(/^Preset 1 \("Bad"\): "filter.cutoff" must be/),
      expect.stringMatching(/^Preset 3: This is not a Crease preset/),
      expect.stringMatching(/^Preset 4 .*newer version/),
    ]);
  });

  test('a newer bank, one with no list, and one full of junk are refused', () => {
    expect(() => parseBank(bankOf([], 2))).toThrow(/bank is from a newer version/);
    expect(() => parseBank(bankOf({}))).toThrow(/"presets" must be a list of presets/);
    expect(() => parseBank(bankOf(Array(1_000_000).fill(0)))).toThrow(/over 10000 unreadable/);
  });

  test('a library too large for one file is written as several that each fit', () => {
    const presets = Array.from({ length: 21 }, (_, n) => ({ ...frozenPreset, name: `Sound ${n}` }));
    const files = writeBanks(presets, 8000);
    expect(Math.max(...files.map((file) => Buffer.byteLength(file)))).toBeLessThanOrEqual(8000);
    expect(files.flatMap((file) => parseBank(JSON.parse(file)).presets)).toEqual(presets);
  });
});
