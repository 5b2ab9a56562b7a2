import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { samePreset } from '../../src/patch/preset';
import { readLink, writeLink } from '../../src/storage/share-link';
import { anyPreset, fixture, frozenPreset } from '../support/presets';

const frozen = new URL(fixture('v1-link.txt')).hash;
const linkTo = (text) => `#sound=${deflateSync(text).toString('base64url')}`;

describe('a share link', () => {
  test('the frozen version 1 link opens whole', async () => {
    expect(await readLink(frozen)).toEqual(frozenPreset);
  });

  test('any preset survives, in characters that need no escaping', async () => {
    const survives = async (preset) => {
      const link = await writeLink(preset);
      return /^#sound=[\w-]+$/.test(link) && samePreset(await readLink(link), preset);
    };
    await fc.assert(fc.asyncProperty(anyPreset, survives), { seed: 3, numRuns: 30 });
  });

  test('it opens after a mail program has wrapped it or added a full stop', async () => {
    expect(await readLink(`${frozen.slice(0, 70)}%0D%0A%20${frozen.slice(70)}).`)).toEqual(frozenPreset);
  });

  test.each([
    ['cut short', frozen.slice(0, -8)],
    ['mistyped', `${frozen.slice(0, 90)}xyz${frozen.slice(93)}`],
    ['empty', '#sound='],
    ['badly escaped', '#sound=%E0%A4%A'],
  ])('one that is %s is called damaged', async (_, link) => {
    await expect(readLink(link)).rejects.toThrow(/damaged or cut short/);
  });

  test('one that unpacks to over 1 MB, or holds a newer preset, is refused', async () => {
    await expect(readLink(linkTo(' '.repeat(20 * 2 ** 20)))).rejects.toThrow(/unpacks to over 1 MB/);
    await expect(readLink(linkTo(JSON.stringify({ ...frozenPreset, version: 2 })))).rejects.toThrow(
      /newer version/,
    );
  });
});
