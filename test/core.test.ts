import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the core entry loads and runs in plain Node, and exports only its four functions', () => {
  const program = `
    const core = await import('./src/core.ts');
    const clipper = await core.createProcessor('shaper', { curve: 'hard' }, 48000);
    console.log(JSON.stringify([Object.keys(core), [...clipper.process(Float32Array.of(-3, 0.5))]]));`;
  const printed = execFileSync(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', program]);
  expect(JSON.parse(printed)).toEqual([
    ['createProcessor', 'readMidi', 'readPreset', 'readTuning'],
    [-1, 0.5],
  ]);
});
