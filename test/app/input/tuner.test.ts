import { describe, expect, test } from 'vitest';
import { createStudio } from './rig';

const FIFTHS = new File(['Fifths\n1\n3/2\n'], 'fifths.SCL');
const MAP = new File(['2\n0\n127\n60\n60\n200\n1\n0\nx\n'], 'every other.KBM');
const tuned = ({ audio }, ...notes) =>
  notes.map((note) => +audio.setTuning.mock.lastCall[0][note].toFixed(4));

describe('the tuner', () => {
  test('master tune moves equal temperament and any scale', async () => {
    const studio = createStudio();
    expect(tuned(studio, 69)).toEqual([440]);
    studio.settings.update({ masterTune: 418 });
    expect(tuned(studio, 69, 57)).toEqual([418, 209]);
    await studio.input.importTuning([MAP, FIFTHS]);
    expect(tuned(studio, 60, 61, 62)).toEqual([190, 0, 285]);
  });

  test('a map and a scale can come one at a time, are kept, and can be undone', async () => {
    const studio = createStudio();
    await studio.input.importTuning([MAP]);
    await studio.input.importTuning([FIFTHS]);
    expect(tuned(createStudio(), 62)).toEqual([300]);
    expect(studio.notices.all[0].text).toBe(
      'Tuned to “fifths.SCL”, with the keyboard map “every other.KBM”. Silent keys: 64 of 128.',
    );
    studio.notices.all[0].actions[0].run();
    expect(tuned(studio, 62)).toEqual([211.8926]);
  });

  test.each([
    [[MAP, new File(['x\n2\n9/8\noops'], 'bad.scl')], /bad.scl.*Line 4 .* not "oops"/],
    [[FIFTHS, FIFTHS], /one scale/],
    [[new File([new Uint8Array(2 ** 20 + 1)], 'huge.scl')], /limit is 1 MB/],
  ])('bad files %# name the cause and leave the tuning as it was', async (files, message) => {
    const studio = createStudio();
    await studio.input.importTuning(files);
    expect(studio.notices.all).toMatchObject([{ kind: 'error', text: expect.stringMatching(message) }]);
    expect(studio.settings.values).toMatchObject({ scale: null, keyMap: null });
    expect(studio.audio.setTuning).toHaveBeenCalledTimes(1);
  });

  test('a stored scale that cannot be read is reported, and the instrument plays in equal temperament', () => {
    createStudio().settings.update({ scale: { name: 'torn.scl', text: 'x\n5\n' } });
    const studio = createStudio();
    expect(tuned(studio, 69)).toEqual([440]);
    expect(studio.notices.all[0].text).toContain('saved tuning cannot be read');
  });
});
