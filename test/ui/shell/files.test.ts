import { expect, it } from 'vitest';
import { destinationOf } from '../../../src/ui/shell/files';

const song = '{"sound":{"format":"crease-preset"},"format" : "crease-song"}';
const presetAboutSongs = JSON.stringify({ format: 'crease-preset', description: song });

it.each([
  ['SCALE.SCL', '', 'tuning'],
  ['map.kbm', '', 'tuning'],
  ['scale.txt', '! a scale\n', 'tuning'],
  ['Tune.MID', '', 'sequencer'],
  ['download', 'MThd', 'sequencer'],
  ['wrapped', 'RIFF\n\0\0\0RMID', 'sequencer'],
  ['renamed.json', song, 'sequencer'],
  ['wide.txt', Buffer.from(`\ufeff${song}`, 'utf16le'), 'sequencer'],
  ['cut-short.crease-song.json', '{"for', 'sequencer'],
  ['sound.txt', presetAboutSongs, 'library'],
  ['setup.json', '{"format":"crease-settings"}', 'settings'],
  ['broken.JSON', 'oops', 'library'],
  ['loop.wav', 'RIFF\0\0\0\0WAVE', undefined],
  ['empty', '', undefined],
])('routes %s', async (name, content, destination) => {
  expect(await destinationOf(new File([content], name))).toBe(destination);
});
