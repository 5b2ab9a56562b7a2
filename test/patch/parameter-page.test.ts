import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parameterPage } from '../../scripts/parameter-page';

test('docs/parameters.md matches the table; `npm run docs` rewrites it', () => {
  expect(readFileSync('docs/parameters.md', 'utf8')).toBe(parameterPage());
});
