// What each factory preset offers the player. test/browser/factory-bank.test.ts checks how the bank sounds.
import { describe, expect, test } from 'vitest';
import { factoryPresets } from '../../src/patch/factory';
import { MAX_ROUTES } from '../../src/patch/modulation';
import { parameter } from '../../src/patch/parameters';
import { CATEGORIES, valuesOf } from '../../src/patch/preset';
import { SPACE_EFFECTS } from '../../src/patch/table/bus-space';
import { control, note } from '../support/engine';
import { playDry } from '../support/preset-audio';
import { db, rms } from '../support/signal';
import { portrait, portraitDistance } from '../support/timbre';

const SAMPLE_RATE = 32000;
const BANDS_PER_OCTAVE = 24;
/** In dB. Renders repeat exactly, so any difference at all is the control's doing. */
const CLEAR_CHANGE = 2;

async function hear(preset, { set = {}, velocity = 100, events = [] } = {}) {
  const key = preset.category === 'bass' ? 40 : 60;
  const patch = { ...preset, parameters: { ...preset.parameters, ...set } };
  const { left } = await playDry(patch, [...events, ...note(0, 0.9, key, velocity)], 1.2, SAMPLE_RATE);
  return { level: db(rms(left)), picture: portrait(left, SAMPLE_RATE, BANDS_PER_OCTAVE) };
}

const change = (first, second) => portraitDistance(first.picture, second.picture);

describe('the factory bank', () => {
  test('it has at least 64 sounds with different names, several of every kind, and a plain Init', () => {
    expect(new Set(factoryPresets.map(({ name }) => name)).size).toBe(factoryPresets.length);
    expect(factoryPresets.length).toBeGreaterThanOrEqual(64);
    const isThin = (kind) => factoryPresets.filter(({ category }) => category === kind).length < 6;
    expect(CATEGORIES.filter(isThin)).toEqual(['other']);
    expect(factoryPresets[1]).toMatchObject({ name: 'Init' });
    expect(factoryPresets[1].parameters).toEqual({});
  });

  test.each(factoryPresets)(
    '$name is described, and answers velocity, wheel and four macros',
    async (preset) => {
      expect(preset.tags).not.toEqual([]);
      expect(MAX_ROUTES - preset.routes.length, 'slots left for the player').toBeGreaterThanOrEqual(2);
      expect(preset.description).toMatch(/^[A-Z].{30,}\.$/);
      expect(new Set(preset.macros.filter((name) => !name.startsWith('Macro'))).size).toBe(4);

      const plain = await hear(preset);
      const soft = await hear(preset, { velocity: 30 });
      expect(Math.max(plain.level - soft.level, change(plain, soft)), 'velocity').toBeGreaterThan(1.5);
      const wheeled = await hear(preset, { events: [control(0, 1, 127)] });
      expect(change(plain, wheeled), 'wheel').toBeGreaterThan(CLEAR_CHANGE);

      const values = valuesOf(preset);
      for (const [place, name] of preset.macros.entries()) {
        const [id, source] = [`macro.${place + 1}`, `macro${place + 1}`];
        const routes = preset.routes.filter((route) => [route.source, route.via].includes(source));
        const sections = routes.map(({ target }) => parameter(target).section.id);
        expect(
          sections.filter((section) => values[`${section}.on`] === false),
          name,
        ).toEqual([]);
        // These play no part here, so the bank's test in the browser turns them.
        if (sections.some((section) => SPACE_EFFECTS.includes(section))) continue;
        const turned = await hear(preset, { set: { [id]: values[id] < 0.5 ? 1 : 0 } });
        expect(change(plain, turned), name).toBeGreaterThan(CLEAR_CHANGE);
      }
    },
  );
});

describe('every structure of the papers stars in a preset', () => {
  const each = (id, fixed = {}) =>
    Object.keys(parameter(id).options).map((option) => ({ ...fixed, [id]: option }));
  const biquad = { 'filter.model': 'biquad' };
  const structures = [
    ...each('shaper.curve'),
    ...each('folder.mode'),
    ...each('folder.wave'),
    ...each('filter.model'),
    ...each('filter.structure', biquad),
    ...each('lab.structure'),
    ...each('lab.medianMode', { 'lab.structure': 'median' }),
    ...each('lab.volterraForm', { 'lab.structure': 'volterra' }),
    ...['gru', 'subharmonic', 'exciter', 'hysteresis'].map((section) => ({ [`${section}.on`]: true })),
  ];

  test.each(structures)('%j: the sound is not the same without it', async (settings) => {
    const power = `${Object.keys(settings)[0].split('.')[0]}.on`;
    // A nonlinear biquad has to differ from the linear one, and not merely from no filter.
    const isNonlinear = (settings['filter.structure'] ?? 'linear') !== 'linear';
    const without = isNonlinear ? { 'filter.structure': 'linear' } : { [power]: false };
    const uses = (preset) =>
      Object.entries({ ...settings, [power]: true }).every(([id, value]) => valuesOf(preset)[id] === value);
    let largest = 0;
    for (const preset of factoryPresets.filter(uses)) {
      largest = Math.max(largest, change(await hear(preset), await hear(preset, { set: without })));
      if (largest > 2 * CLEAR_CHANGE) break;
    }
    expect(largest).toBeGreaterThan(2 * CLEAR_CHANGE);
  });
});
