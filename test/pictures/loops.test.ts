import { expect, test } from 'vitest';
import { DEFAULT_VALUES } from '../../src/patch/parameters';
import { Bench } from '../../src/pictures/kernel';
import { stageLoops } from '../../src/pictures/loops';
import { errorDb, peak } from '../support/signal';

const bench = await Bench.create();
const loops = (stage, parameters, reach = 1) =>
  stageLoops(bench, { ...DEFAULT_VALUES, ...parameters }, stage, reach);

/** The area inside a loop; positive where the output lags. */
const area = ({ x, y }) => x.reduce((sum, _, n) => sum + (x.at(n - 1) * y[n] - x[n] * y.at(n - 1)) / 2, 0);

test('the shaper draws its curve, with drive, make-up gain and mix, for each size of sine', () => {
  const all = loops('shaper', { 'shaper.drive': 20 * Math.log10(3), 'shaper.mix': 0.75 }, 2);
  expect(all.map(({ x }) => Number(peak(x).toFixed(2)))).toEqual([2, 1.5, 1, 0.5]);
  for (const { x, y } of all) {
    const expected = x.map((input) => (0.75 * Math.tanh(3 * input)) / Math.tanh(3) + 0.25 * input);
    expect(errorDb(y, expected)).toBeLessThan(-60);
  }
});

test('a rectifier keeps its zero, though the instrument blocks its DC', () => {
  const [{ x, y }] = loops('shaper', { 'shaper.curve': 'halfWave' });
  expect(peak(y.filter((_, n) => x[n] < -0.01))).toBe(0);
  expect(peak(y)).toBeGreaterThan(0.9);
});

test('the plain folder draws a sine', () => {
  const [{ x, y }] = loops('folder', { 'folder.mode': 'plain', 'folder.drive': 3, 'folder.bias': 0.25 });
  expect(
    errorDb(
      y,
      x.map((input) => 0.8 * Math.sin(Math.PI * (3 * input + 0.25))),
    ),
  ).toBeLessThan(-50);
});

test('only feedback opens the folder’s curve into a loop', () => {
  const opening = (mode, feedback) =>
    area(loops('folder', { 'folder.mode': mode, 'folder.feedback': feedback })[0]);
  expect(Math.abs(opening('saturating', 0.9))).toBeLessThan(1e-3);
  expect(opening('feedback', 0.5)).toBeGreaterThan(0.01);
  expect(opening('feedback', 0.9)).toBeGreaterThan(2 * opening('feedback', 0.5));
});

test('the GRU draws the loop of its equation at 44.1 kHz', () => {
  const [wf, uf, bf, wh, uh] = [2, 1, 1, 1.5, 0.5];
  const [loop] = loops('gru', { 'gru.wf': wf, 'gru.uf': uf, 'gru.bf': bf, 'gru.wh': wh, 'gru.uh': uh });
  const cycle = 169;
  const x = Array.from({ length: 3 * cycle }, (_, n) => Math.sin((2 * Math.PI * n) / cycle));
  let state = 0;
  const y = x.map((input) => {
    const gate = 1 / (1 + Math.exp(-(wf * input + uf * state + bf)));
    state = gate * state + (1 - gate) * Math.tanh(wh * input + uh * gate * state);
    return state;
  });
  const expected = { x: x.slice(-cycle), y: y.slice(-cycle) };
  expect(area(loop) / peak(loop.y) / (area(expected) / peak(expected.y))).toBeCloseTo(1, 1);
});

test.each([
  [0.5, 0.5, 0.087 / 0.6593],
  [1, 0.9, 0.3193 / 0.7531],
])(
  'the tape at drive %f and width %f keeps its known share as a unit sine falls through zero',
  (drive, width, share) => {
    const settings = { 'hysteresis.drive': drive, 'hysteresis.width': width, 'hysteresis.input': 0 };
    const [{ x, y }] = loops('hysteresis', settings, 5);
    const n = x.findIndex((input, index) => input >= 0 && x[index + 1] < 0);
    const remanence = y[n] + ((y[n + 1] - y[n]) * x[n]) / (x[n] - x[n + 1]);
    expect(remanence / peak(y)).toBeCloseTo(share, 2);
  },
);

test('the tape mixed out is a straight line', () => {
  for (const { x, y } of loops('hysteresis', { 'hysteresis.mix': 0 }))
    expect(errorDb(y, x)).toBeLessThan(-80);
});
