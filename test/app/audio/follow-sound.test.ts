import { expect, test } from 'vitest';
import { followSound } from '../../../src/app/audio/follow-sound';
import { History } from '../../../src/common/history';
import { createPreset, valuesOf } from '../../../src/patch/preset';
import { WorkingSound } from '../../../src/patch/working-sound';

test('one edit is sent by itself, a larger change as a preset, and a new name not at all', () => {
  const preset = createPreset();
  const sound = new WorkingSound(new History(), { preset });
  const calls = [];
  const instrument = {
    values: valuesOf(preset),
    change: (changes) => calls.push(changes) && Object.assign(instrument.values, changes),
    load: (patch) => calls.push('load') && Object.assign(instrument.values, valuesOf(patch)),
    setRoutes: (routes) => calls.push(routes),
  };
  const routes = [{ source: 'wheel', target: 'filter.cutoff', amount: 0.5 }];

  // This edit comes while the instrument is still being made.
  sound.set('filter.cutoff', 500);
  const stop = followSound(sound, instrument, preset);
  sound.setRoutes(routes);
  sound.edit('Rename', { name: 'Other', routes: structuredClone(routes) });
  sound.open({ preset });
  stop();
  sound.set('filter.cutoff', 900);
  expect(calls).toEqual([{ 'filter.cutoff': 500 }, routes, 'load']);
});
