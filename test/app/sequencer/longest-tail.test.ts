import { expect, test } from 'vitest';
import { longestTail } from '../../../src/app/sequencer/longest-tail';

const parameters = { 'reverb.on': true, 'reverb.decay': 1, 'reverb.preDelay': 0, 'ampEnv.release': 0.4 };
const tail = (routes, events) => longestTail({ parameters, routes }, { events, tempo: 120 });
const wheel = (amount) => ({ source: 'wheel', target: 'reverb.decay', amount });

test('an export leaves room for the decay that a lock or a route can reach', () => {
  expect(tail([], [])).toBeCloseTo(1.5);
  expect(tail([], [{ time: 0, lock: 'reverb.decay', value: 5 }])).toBeCloseTo(5.5);
  // The knob spans a ratio of 60, and stops at 12 s.
  expect(tail([wheel(0.5)], [])).toBeCloseTo(0.5 + Math.sqrt(60));
  expect(tail([wheel(0.5), wheel(0.5)], [])).toBeCloseTo(12.5);
});
