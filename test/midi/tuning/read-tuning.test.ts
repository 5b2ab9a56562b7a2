import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BUILT_IN_SCALES, EQUAL_TEMPERAMENT } from '../../../src/midi/tuning/built-in';
import { readTuning } from '../../../src/midi/tuning/read-tuning';
import { anyBytes, resultOrRefusal } from '../../support/any-bytes';
import { describeWithData } from '../../support/shared-data';
import { cents, noteHz } from '../../support/signal';

const scl = (...pitches) => ['! test.scl', 'A test', pitches.length, '!', ...pitches, ''].join('\n');
const kbm = ({ size = 0, first = 0, last = 127, middle = 60, note = 69, hz = 440, octave = 0 }, ...entries) =>
  ['! test.kbm', size, first, last, middle, note, hz, octave, ...entries].join('\n');
const TWELVE = EQUAL_TEMPERAMENT.text;
const WHITE_KEYS = '0 x 1 x 2 3 x 4 x 5 x 6'.split(' ');
const MAJOR = scl('9/8', '5/4', '4/3', '3/2', '5/3', '15/8', '2');

/** Each note's cents above middle C, to a tenth. */
const above = (tuning, ...notes) =>
  notes.map(
    (note) => tuning.frequency(note) && Math.round(10 * cents(tuning.frequency(note), noteHz(60))) / 10 + 0,
  );

describe('scales', () => {
  test('degree 0 is note 60 at 261.6256 Hz, and the period repeats both ways', () => {
    const tuning = readTuning(scl('3/2', '3'));
    expect(tuning.frequency(60)).toBeCloseTo(261.6256, 4);
    expect(above(tuning, 57, 58, 59, 61, 62, 63)).toEqual([-3102, -1902, -1200, 702, 1902, 2603.9]);
  });

  test.each([
    ['408.', 408],
    ['-5.0', -5],
    ['.5', 0.5],
    ['2', 1200],
    ['3 / 2', 702],
    ['  5/4\tmajor third, 386.3', 386.3],
    ['100.0 cents', 100],
    ['100.0C#', 100],
    ['3/2!fifth', 702],
    ['1/2', -1200],
    ['+7.0', 7],
    ['1.5e2', 150],
    ['5/4 E', 386.3],
    ['340282366920938463463374607431768211456/170141183460469231731687303715884105728', 1200],
  ])('reads the pitch "%s"', (pitch, expected) => {
    expect(above(readTuning(scl(pitch, '2/1')), 61)).toEqual([expected]);
  });

  test.each([
    ['an empty description', '!\n\n1\n2/1'],
    ['a description that is a number', '7\n1\n2/1'],
    ['blank lines and comments among the values', 'x\n\n 1 note\n\n  ! c\n2/1\n\n'],
    ['a blank line before the description', '\n! a.scl\n!\nx\n1\n2/1'],
    ['an empty description and no comment', '\n1\n2/1'],
    ['more lines than it counts', 'x\n1\n2/1\nnotes by the author'],
    ['a DOS ending', 'x\r\n1\r\n2/1\x1a'],
    ['UTF-16', Buffer.from('\uFEFF! é\r\nx\r\n1\r\n2/1', 'utf16le')],
  ])('reads a file with %s', (_, file) => {
    expect(above(readTuning(file), 61)).toEqual([1200]);
  });

  test.each([
    [' \n', 'The scale (.scl) is empty.'],
    [
      'x\nmany\n2/1',
      'Line 2 of the scale (.scl): the number of pitches must be a whole number of 1 or more, not "many".',
    ],
    ['x\n0', /Line 2 .* 1 or more/],
    ['1\n2/1', /Line 2 .* number of pitches/],
    ['x\n3\n9/8\n2/1\n', /Line 4 .* ends before pitch 3 of 3/],
    ['x\n999999999999\n2/1', /ends before pitch 2 of/],
    ...['fifth', '3/0', '0/1', '0', '-3/2', '-3/-2', '3/', '1.5/1', '1.2.3', '.', '1e3'].map((pitch) => [
      scl('9/8', pitch),
      /^Line 6 .* pitch 2 of 2 must be/,
    ]),
    [scl('701,955'), /Line 5 .* comma/],
    [scl('7\\12'), /Line 5 .* in cents/],
    [new Uint8Array(2 ** 20 + 1), 'the limit is 1 MB'],
  ])('refuses bad scale %#, naming the line and cause', (file, message) => {
    expect(() => readTuning(file)).toThrow(message);
  });

  test.each([
    ['Equal temperament', [100, 400, 700, 1200]],
    ['Just intonation', [111.7, 386.3, 702, 1200]],
    ['Pythagorean', [113.7, 407.8, 702, 1200]],
    ['Quarter-comma meantone', [76, 386.3, 696.6, 1200]],
    ['Werckmeister III', [90.2, 390.2, 696.1, 1200]],
    ['Harmonics 16 to 32', [105, 386.3, 702, 1200]],
    ['31 equal steps', [38.7, 154.8, 271, 464.5]],
    ['Bohlen-Pierce', [146.3, 585.2, 1024.1, 1755.7]],
  ])('the built-in %s has its known intervals', (name, expected) => {
    const { text } = BUILT_IN_SCALES.find((scale) => scale.name === name);
    expect(above(readTuning(text), 61, 64, 67, 72)).toEqual(expected);
  });
});

describe('keyboard maps', () => {
  test('size 0 is linear from the middle note, with the reference note at its frequency', () => {
    const tuning = readTuning(MAJOR, kbm({ middle: 50, note: 54, hz: 300 }));
    expect([43, 50, 54, 57].map((note) => +tuning.frequency(note).toFixed(6))).toEqual([100, 200, 300, 400]);
  });

  test('x and missing entries are silent, and the pattern repeats by the formal octave', () => {
    const tuning = readTuning(MAJOR, kbm({ size: 12, octave: 7 }, ...WHITE_KEYS.slice(0, 10)));
    const hz = [48, 59, 60, 61, 69, 71, 76].map(
      (note) => tuning.frequency(note) && +tuning.frequency(note).toFixed(6),
    );
    expect(hz).toEqual([132, undefined, 264, undefined, 440, undefined, 660]);
  });

  test('the formal octave need not be the period, and entries may pass it', () => {
    const tuning = readTuning(TWELVE, kbm({ size: 2, octave: 7, note: 60, hz: noteHz(60) }, 0, 16));
    expect(above(tuning, 58, 59, 60, 61, 62)).toEqual([-700, 900, 0, 1600, 700]);
  });

  test('keys outside the first and last notes are silent, though the reference may be one', () => {
    const tuning = readTuning(TWELVE, kbm({ first: 60, last: 61 }));
    expect(above(tuning, 59, 60, 61, 62, 60.5, Number.NaN)).toEqual([
      undefined,
      0,
      100,
      undefined,
      undefined,
      undefined,
    ]);
  });

  test.each([
    [
      kbm({ size: 12, note: 61, octave: 7 }, ...WHITE_KEYS),
      /^Line 6 of the keyboard map \(.kbm\): the reference note, 61, is unmapped/,
    ],
    [kbm({ hz: 0 }), /Line 7 .* above zero/],
    [kbm({ hz: '440,5' }), /Line 7 .* comma/],
    [kbm({ size: -1 }), /Line 2 .* size of the map/],
    [kbm({ first: 70, last: 60 }), /Line 4 .* last note/],
    [kbm({ middle: 60.5 }), /Line 5 .* middle note/],
    [kbm({ size: 2 }, 0, 'y'), /Line 10 .* degree or x, not "y"/],
    ['12\n0\n127', /Line 3 .* ends before the middle note/],
  ])('refuses bad map %#, naming the line and cause', (file, message) => {
    expect(() => readTuning(TWELVE, file)).toThrow(message);
  });
});

test('any bytes give positive, finite pitches or a clear Error', () => {
  const [scale, map] = [scl('100.5', '5/4', '2'), kbm({ size: 3, octave: 3 }, 0, 'x', 2)].map((text) =>
    Buffer.from(text),
  );
  const pairs = fc.oneof(
    fc.tuple(anyBytes(scale), fc.constant(map)),
    fc.tuple(fc.constant(scale), anyBytes(map)),
  );
  const check = (files) => {
    const tuning = resultOrRefusal(
      () => readTuning(...files),
      /^(Line \d+ of the|The) (scale|keyboard map) .*\.$/s,
    );
    const pitches = Array.from({ length: 128 }, (_, note) => tuning?.frequency(note) ?? 1);
    expect(pitches.every((hz) => hz > 0 && Number.isFinite(hz))).toBe(true);
  };
  fc.assert(fc.property(pairs, check), { seed: 1, numRuns: 3000 });
});

describeWithData('scala', 'public Scala files', ({ names, read }) => {
  test('every scale reads with every map', () => {
    const ending = (extension) =>
      names()
        .filter((name) => name.endsWith(extension))
        .map(read);
    for (const scale of ending('.scl')) {
      for (const map of ending('.kbm')) expect(readTuning(scale, map).frequency(69)).toBeGreaterThan(0);
    }
  });

  test.each([
    ['12-intune.scl', undefined, 69, 440],
    ['12-intune-nodesc.scl', undefined, 21, 27.5],
    ['12-shuffled.scl', undefined, 61, noteHz(62)],
    ['carlos-alpha.scl', undefined, 50, noteHz(60 - 7.8)],
    ['ED3-17.scl', undefined, 77, 3 * noteHz(60)],
    ['marvel12.scl', undefined, 67, noteHz(67.0050761)],
    ['zeus22.scl', undefined, 82, noteHz(72)],
    ['31edo_dos_lineends.scl', '31edo_meantone.kbm', 76, 440 * 2 ** (18 / 31)],
    ['12-intune.scl', 'empty-note69-dosle.kbm', 57, 226],
    ['12-intune.scl', 'mapping-note53-to-430-408.kbm', 65, 860.816],
    ['12-intune.scl', 'mapping-a442-7-to-12.kbm', 81, 442 * 2 ** (7 / 12)],
    ['12-intune.scl', 'mapping-whitekeys-c261.kbm', 64, noteHz(62)],
  ])('%s with %s tunes note %i', (scale, map, note, hz) => {
    expect(cents(readTuning(read(scale), map && read(map)).frequency(note), hz)).toBeCloseTo(0, 2);
  });
});
