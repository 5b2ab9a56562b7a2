import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProcessor } from '../../src/core';
import { describeRule } from '../../src/processors/rule';
import { rulesAt } from '../../src/processors/rules';
import { strongestHz } from '../support/signal';

function shown(value) {
  if (Array.isArray(value)) return 'all 1';
  return typeof value === 'number' ? Number(value.toPrecision(4)) : value;
}

test('docs/dsp.md lists every setting, with its range and default', () => {
  const rows = Object.entries(rulesAt(48000)).flatMap(([kind, rules]) =>
    Object.entries(rules).map(([name, rule], index) => {
      const range = describeRule(rule).replace(/^(a number from|one of|a) /, '');
      return `| ${index === 0 ? `\`${kind}\` ` : ''}| \`${name}\` | ${range} | ${shown(rule.default)} |`;
    }),
  );
  expect(readFileSync('docs/dsp.md', 'utf8').replace(/ +/g, ' ')).toContain(rows.join('\n'));
});

test('the example in docs/dsp.md runs, and its filter rings', async () => {
  const example = readFileSync('docs/dsp.md', 'utf8').match(/```js\nimport .*\n([^`]+)```/)[1];
  const program = new Function('createProcessor', `return (async () => { ${example} return response; })();`);
  expect(strongestHz(await program(createProcessor), 44100)).toBeGreaterThan(900);
});
