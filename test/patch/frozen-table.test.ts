import { expect, test } from 'vitest';
import { MOD_SOURCES } from '../../src/patch/modulation';
import { PARAMETERS } from '../../src/patch/parameters';

function describeRow(row) {
  const head = `${row.id} = ${row.default}`;
  if (row.kind === 'toggle') return head;
  if (row.kind === 'choice') return `${head}, of ${Object.keys(row.options).sort().join(' ')}`;
  const range = `${row.min} to ${row.max} ${row.unit}`.trim();
  return `${head}, ${range}, ${row.taper}, ${row.modulated ? 'modulated' : 'fixed'}${row.step ? `, step ${row.step}` : ''}`;
}

function describeSource([id, { bipolar, global }]) {
  return `source ${id}, ${bipolar ? 'bipolar' : 'unipolar'}, ${global ? 'global' : 'per note'}`;
}

// Stored sounds lean on every line here. docs/formats.md says what a change needs; never just update the file.
test('the defaults, ranges and sources are those of format version 1', async () => {
  const lines = [...PARAMETERS.map(describeRow), ...Object.entries(MOD_SOURCES).map(describeSource)];
  await expect(`${lines.sort().join('\n')}\n`).toMatchFileSnapshot('../fixtures/library/v1-parameters.txt');
});
