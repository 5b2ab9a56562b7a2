import { seededRandom } from '../common/random';
import { KEY_COUNT } from '../voice/midi';
import type { Key } from './chord';
import type { ArpSettings } from './settings';

/** An odd multiplier that sets the seeds of neighbouring steps far apart. */
const SEED_STRIDE = 0x2545f491;

/** The key that sounds on a step of the figure, counted from its start. The same step always gives the same key. */
export function keyAtStep(keys: readonly Key[], step: number, { order, octaves }: ArpSettings): Key {
  const distinct = keys.filter((key, index) => keys.findIndex(({ pitch }) => pitch === key.pitch) === index);
  const run = throughOctaves(distinct, octaves);
  if (order === 'played') return run[step % run.length];
  const rising = run.toSorted((low, high) => low.pitch - high.pitch);
  if (order === 'random')
    return rising[Math.floor(seededRandom(Math.imul(step, SEED_STRIDE))() * run.length)];
  const falling = rising.toReversed();
  // Up-down plays its top and bottom notes once each time round.
  const figure = { up: rising, down: falling, upDown: [...rising, ...falling.slice(1, -1)] }[order];
  return figure[step % figure.length];
}

function throughOctaves(keys: readonly Key[], octaves: number): Key[] {
  const raised = (octave: number): Key[] => keys.map((key) => ({ ...key, pitch: key.pitch + 12 * octave }));
  return Array.from({ length: octaves }, (_, octave) => raised(octave))
    .flat()
    .filter(({ pitch }) => pitch < KEY_COUNT);
}
