// Mutate's promise of a safe level, checked on a phrase that it never hears itself.
import { expect, test } from 'vitest';
import { factoryPresets } from '../../src/patch/factory';
import { useApp } from '../support/app';
import { playPhrase } from '../support/bank-phrase';
import { serveLibrary } from '../support/library-page';
import { loudness } from '../support/loudness';

const crease = useApp();
const library = useApp(serveLibrary);

/** Each generation is a full-strength mutation of the one before. */
async function breed({ library: { mutator }, sound }, [preset, generations]) {
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  sound.open({ preset });
  mutator.setAmount(1);
  const family = [];
  while (family.length < generations) {
    await mutator.mutate(random);
    family.push(sound.preset);
  }
  return family;
}

test.each(['First Fold', 'Acid Etch', 'Late Bloom', 'Round Kick'])(
  'three generations of %s differ, and stay near its loudness',
  async (name) => {
    const original = factoryPresets.find((preset) => preset.name === name);
    const family = await (await crease.open()).studio(breed, [original, 3]);
    expect(new Set([original, ...family].map((preset) => JSON.stringify(preset))).size).toBe(4);

    const { page } = await library.open();
    const reference = loudness(await playPhrase(page, original));
    for (const preset of family) {
      const change = loudness(await playPhrase(page, preset)) - reference;
      expect(change).toBeLessThan(5);
      expect(change).toBeGreaterThan(-7);
    }
  },
);
