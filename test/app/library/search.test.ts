import { describe, expect, test } from 'vitest';
import { nameGiver } from '../../../src/app/library/names';
import { commonTags, NO_FILTER, search } from '../../../src/app/library/search';
import { createPreset } from '../../../src/patch/preset';

const entry = (home, name, fields) => ({ id: name, home, preset: createPreset({ name, ...fields }) });
const entries = [
  entry('factory', 'Rubber', { category: 'bass', tags: ['dark', 'mono'], description: 'Like glass (C++).' }),
  entry('factory', 'Glass Café', { category: 'pad', tags: ['dark'] }),
  entry('own', 'Mine', { category: 'bass' }),
  entry('draft', 'Left behind'),
];
const found = (filter) =>
  search(entries, { ...NO_FILTER, ...filter }, (id) => id === 'Mine').map(({ id }) => id);

describe('searching the library', () => {
  test.each([
    [{}, ['Rubber', 'Glass Café', 'Mine']],
    [{ text: 'glass' }, ['Glass Café', 'Rubber']],
    [{ text: ' CAFE  gla' }, ['Glass Café']],
    [{ text: 'dark bass' }, ['Rubber']],
    [{ text: '(c++' }, ['Rubber']],
    [{ category: 'bass', view: 'factory' }, ['Rubber']],
    [{ tags: ['dark', 'mono'] }, ['Rubber']],
    [{ view: 'favourites' }, ['Mine']],
    [{ view: 'draft' }, ['Left behind']],
  ])('%j finds %j', (filter, names) => {
    expect(found(filter)).toEqual(names);
  });

  test('the most used tags come first', () => {
    expect(commonTags(entries)).toEqual(['dark', 'mono']);
  });
});

test('a name that is taken, in any case, gets the next free number and still fits', () => {
  const long = 'x'.repeat(200);
  const give = nameGiver(['pad', 'Pad 2', 'Bass 808', long]);
  expect(['Pad', 'Pad 2', 'New', 'New', 'Bass 808'].map(give)).toEqual([
    'Pad 3',
    'Pad 4',
    'New',
    'New 2',
    'Bass 808 2',
  ]);
  expect(give(long)).toBe(`${long.slice(2)} 2`);
});
