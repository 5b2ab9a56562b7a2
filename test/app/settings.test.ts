import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { DEFAULT_SETTINGS } from '../../src/app/settings/format';
import { download } from '../../src/storage/download';
import { createStudio } from './input/rig';

vi.mock('../../src/storage/download');

const KEY = 'crease-settings';
const FROZEN = readFileSync(new URL('../fixtures/settings-v1.json', import.meta.url), 'utf8');
const { format, version, ...FROZEN_VALUES } = JSON.parse(FROZEN);
const [FIRST, SECOND] = FROZEN_VALUES.mappings;
const stored = () => JSON.parse(localStorage.getItem(KEY));
const refuse = () => {
  throw new DOMException('No.', 'SecurityError');
};

describe('settings', () => {
  test('version 1 opens whole', () => {
    localStorage.setItem(KEY, FROZEN);
    const { settings, notices } = createStudio();
    expect(settings.values).toMatchObject(FROZEN_VALUES);
    expect(notices.all).toEqual([]);
  });

  test('two tabs keep each other’s changes, even to one list', () => {
    const [one, two] = [createStudio(), createStudio()];
    one.settings.update({ quality: 'eco' });
    one.input.learner.change(FIRST, {});
    two.settings.update({ channel: 5 });
    two.input.learner.change(SECOND, {});
    expect(stored()).toEqual({ format, version, quality: 'eco', channel: 5, mappings: [FIRST, SECOND] });
  });

  test('values that cannot be used are named, and are kept through other changes', () => {
    const strange = { ...FIRST, parameter: 'gone.away' };
    localStorage.setItem(
      KEY,
      JSON.stringify({ format, version, channel: 4, maxVoices: 900, later: 1, mappings: [strange, SECOND] }),
    );
    const { settings, input, notices } = createStudio();
    expect(settings.values).toEqual({ ...DEFAULT_SETTINGS, channel: 4, mappings: [SECOND] });
    expect(notices.all[0].details).toEqual(['maxVoices', expect.stringContaining('gone.away')]);
    input.forget(SECOND.parameter);
    expect(stored()).toMatchObject({ maxVoices: 900, later: 1, mappings: [strange] });
  });

  test.each([
    ['{"format":"crease-settings","version":2,"channel":4}', 'newer version'],
    ['{"format":"crease-sett', 'not valid JSON'],
    ['[]', 'not a Crease settings file'],
  ])('the record %s is kept until the player downloads it', (text, why) => {
    localStorage.setItem(KEY, text);
    const { settings, notices } = createStudio();
    settings.update({ quality: 'eco' });
    expect([settings.values.quality, localStorage.getItem(KEY)]).toEqual(['eco', text]);
    expect(notices.all[0].text).toContain(why);
    notices.all[0].actions[0].run();
    expect(download).toHaveBeenLastCalledWith('crease-settings.json', text);
    expect(stored()).toEqual({ format, version, quality: 'eco' });
  });

  test('with storage blocked, changes work, a download is offered, and a later save catches up', () => {
    const working = { ...localStorage };
    Object.assign(localStorage, { getItem: refuse, setItem: refuse });
    const { settings, notices } = createStudio();
    expect(notices.all).toEqual([]);
    settings.update({ channel: 2 });
    notices.all[0].actions[0].run();
    expect(JSON.parse(download.mock.lastCall[1])).toEqual({
      format,
      version,
      ...DEFAULT_SETTINGS,
      channel: 2,
    });
    Object.assign(localStorage, working);
    settings.update({ quality: 'eco' });
    expect([stored(), notices.all]).toEqual([{ format, version, channel: 2, quality: 'eco' }, []]);
  });

  test('a file replaces the settings, with undo, and a bad one changes nothing', async () => {
    const { settings, notices } = createStudio();
    await settings.importFile(new File(['{"format":"crease-preset"}'], 'sound.json'));
    expect([notices.all[0].kind, settings.values]).toEqual(['error', DEFAULT_SETTINGS]);
    await settings.importFile(new File([FROZEN], 'mine.json'));
    expect(stored()).toMatchObject(FROZEN_VALUES);
    notices.all[0].actions[0].run();
    expect(settings.values).toEqual(DEFAULT_SETTINGS);
  });
});
