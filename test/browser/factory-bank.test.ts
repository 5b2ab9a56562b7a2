// How the factory bank sounds, through the public `render`.
import { beforeAll, describe, expect, test } from 'vitest';
import { factoryPresets } from '../../src/patch/factory';
import { valuesOf } from '../../src/patch/preset';
import { playPhrase, renderInPage } from '../support/bank-phrase';
import { launchChromium } from '../support/browser';
import { note } from '../support/engine';
import { serveLibrary } from '../support/library-page';
import { loudness } from '../support/loudness';
import { between, db, errorDb, noteHz, peak, rms } from '../support/signal';
import { portrait, portraitDistance, tuning } from '../support/timbre';

/** The limiter acts from 0.98. */
const MAX_PEAK = 0.95;
const THIRD_OCTAVES = 3;

const shared = { page: undefined };
const heard = new Map();

beforeAll(async () => {
  const server = await serveLibrary();
  const browser = await launchChromium();
  shared.page = await browser.newPage();
  await shared.page.goto(server.url);
  return () => Promise.all([browser.close(), server.close()]);
});

async function hear(preset) {
  if (!heard.has(preset)) {
    const { left, right, sampleRate, ...figures } = await playPhrase(shared.page, preset);
    const middle = left.map((x, n) => x + right[n]);
    heard.set(preset, {
      ...figures,
      loudness: loudness({ left, right, sampleRate }),
      picture: portrait(middle, sampleRate, THIRD_OCTAVES),
      pitch: tuning(between(middle, sampleRate, 0, 0.8), sampleRate, noteHz(60)),
    });
  }
  return heard.get(preset);
}

async function hearAll() {
  for (const preset of factoryPresets) await hear(preset);
  return factoryPresets.map((preset) => ({ name: preset.name, ...heard.get(preset) }));
}

describe.each(factoryPresets)('$name', (preset) => {
  test('is audible, clear of the limiter on six notes, free of DC, in tune, and ends in silence', async () => {
    const sound = await hear(preset);
    expect(sound.loudness).toBeGreaterThan(-26);
    expect(sound.peak).toBeLessThan(MAX_PEAK);
    expect(db(sound.offset)).toBeLessThan(-66);
    expect(db(sound.ending)).toBeLessThan(-80);
    if (preset.tags.includes('unpitched')) return;
    expect(Math.abs(sound.pitch.error)).toBeLessThan(10);
    expect(sound.pitch.share).toBeGreaterThan(0.5);
  });
});

test('every sound is within 4 dB of the median loudness', async () => {
  const sounds = await hearAll();
  const median = sounds.map((sound) => sound.loudness).sort((a, b) => a - b)[sounds.length >> 1];
  expect(sounds.filter((sound) => Math.abs(sound.loudness - median) > 4).map(({ name }) => name)).toEqual([]);
});

test('no two are as alike as a sound and a slight edit of it', async () => {
  const sounds = await hearAll();
  const [opening] = factoryPresets;
  const brighter = { ...opening.parameters, 'filter.cutoff': 1.25 * valuesOf(opening)['filter.cutoff'] };
  const slight = portraitDistance(
    sounds[0].picture,
    (await hear({ ...opening, parameters: brighter })).picture,
  );
  const limit = 4;
  expect(2 * slight).toBeLessThan(limit);
  const twins = sounds.flatMap((first, place) =>
    sounds
      .slice(0, place)
      .filter((second) => portraitDistance(first.picture, second.picture) < limit)
      .map((second) => `${first.name} and ${second.name}`),
  );
  expect(twins).toEqual([]);
});

test('the opening sound starts at once, sustains, and is silent three seconds after release', async () => {
  const options = { preset: factoryPresets[0], events: note(0, 4, 60), duration: 7.1 };
  const { left, sampleRate, ending } = await renderInPage(shared.page, options);
  const part = (from, to) => between(left, sampleRate, from, to);
  expect(peak(part(0, 0.01))).toBeGreaterThan(0.4 * peak(left));
  expect(db(rms(part(3.5, 4)) / rms(part(0, 0.5)))).toBeGreaterThan(-9);
  expect(db(ending)).toBeLessThan(-90);
});

// The other macros are turned in test/presets/factory.test.ts, which needs no browser.
const spaceMacros = factoryPresets.flatMap((preset) =>
  preset.macros.flatMap((name, place) => {
    const reachesSpace = ({ source, target }) =>
      source === `macro${place + 1}` && /^(chorus|delay|reverb)\./.test(target);
    return preset.routes.some(reachesSpace) ? [[preset.name, name, preset, `macro.${place + 1}`]] : [];
  }),
);

test.each(spaceMacros)('%s: the %s macro is heard', async (_sound, _macro, preset, id) => {
  const at = async (value) => {
    const turned = { ...preset, parameters: { ...preset.parameters, [id]: value } };
    const options = { preset: turned, events: note(0, 0.4, 60), duration: 1.2, quality: 'eco' };
    return (await renderInPage(shared.page, options)).left;
  };
  expect(errorDb(await at(1), await at(0))).toBeGreaterThan(-15);
});
