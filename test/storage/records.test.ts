import { expect, test } from 'vitest';
import { fileName } from '../../src/storage/download';
import { parseDraft, parseFavourite } from '../../src/storage/library-records';
import { fixture, frozenPreset } from '../support/presets';

test('the frozen version 1 draft and favourite open whole, and newer ones do not', () => {
  const { draft, favourite } = JSON.parse(fixture('v1-records.json'));
  expect(parseDraft(draft)).toMatchObject({ ...draft, preset: frozenPreset });
  expect(parseFavourite(favourite)).toEqual(favourite);
  expect(() => parseDraft({ ...draft, version: 2 })).toThrow(/newer version/);
});

test.each([
  ['Café Pad', 'Café Pad.json'],
  ['../a/b\\c:d', 'a b c d.json'],
  ['<b>Hi</b>\n', 'b Hi b.json'],
  ['???', 'Untitled.json'],
  ['CON', '_CON.json'],
  ['🎹'.repeat(100), `${'🎹'.repeat(60)}.json`],
])('the title %j makes a file name that any system takes', (title, name) => {
  expect(fileName(title, '.json')).toBe(name);
});
