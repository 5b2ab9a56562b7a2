import { expect, it } from 'vitest';
import { livePosition, reachOf } from '../../../src/ui/modulation/reach';

const route = (source, amount, via = undefined) => ({ source, target: 'filter.cutoff', amount, via });

it.each([
  ['nowhere with no route', [], undefined],
  ['one way for an envelope', [route('modEnv', -0.25)], [0.25, 0.5]],
  ['both ways for an LFO', [route('lfo1', 0.25)], [0.25, 0.75]],
  ['both ways via a bipolar source', [route('wheel', 0.25, 'lfo1')], [0.25, 0.75]],
  ['as far as all routes together', [route('lfo1', 0.125), route('wheel', 0.25)], [0.375, 0.875]],
])('the ring reaches %s', (_, routes, span) => {
  expect(reachOf(0.5, routes)).toEqual(span);
});

it('the live mark follows source × via × amount', () => {
  expect(livePosition(0.5, [route('lfo1', 0.5, 'wheel')], { lfo1: -1, wheel: 0.5 })).toBe(0.25);
});
