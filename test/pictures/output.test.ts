import { expect, test } from 'vitest';
import { bandLevels, excerpt, steadyStart } from '../../src/pictures/output';
import { errorDb, noteHz } from '../support/signal';
import { steadyNote } from '../support/voice-kernel';

test.each([36, 57, 84])('the scope holds a folded note %i still, wherever the frames fall', (note) => {
  const folded = {
    'folder.on': true,
    'folder.mode': 'plain',
    'folder.drive': 4,
    'osc1.wave': 'triangle',
    'folder.bias': 0.2,
  };
  const audio = steadyNote(folded, note, { seconds: 1 });
  const span = (3 * 48000) / noteHz(note);
  const traces = [];
  for (let first = 0; first + 4096 < audio.length; first += 1531) {
    const samples = audio.subarray(first, first + 4096);
    traces.push(excerpt(samples, steadyStart(samples, span, traces.at(-1)), span));
  }
  expect(Math.max(...traces.slice(1).map((trace) => errorDb(trace, traces[0])))).toBeLessThan(-18);
});

test('with nothing to trigger on, the scope shows the latest samples', () => {
  expect(steadyStart(new Float32Array(4096).fill(0.5), 1000, undefined)).toBe(3095);
});

test('a wide band of the spectrum keeps its loudest bin, and a narrow one blends its neighbours', () => {
  const bins = Float32Array.of(-80, -60, -80, -80, -10, -80, -80, -80, -80, -70);
  expect([...bandLevels(bins, [0.25, 0.75, 1.25, 8.5, 20])]).toEqual([-70, -60, -10, -70]);
});
