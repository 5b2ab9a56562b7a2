import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_SONG_BYTES, parseSong, readSong } from '../../src/sequencer/read-song';
import { songEvents, songNotes } from '../../src/sequencer/song-events';
import { writeSong } from '../../src/sequencer/song-file';
import { anyBytes, resultOrRefusal } from '../support/any-bytes';

const bytes = readFileSync(new URL('../fixtures/song-v1.json', import.meta.url));
const text = bytes.toString();
const changed = (fields) => () => parseSong({ ...JSON.parse(text), ...fields });
const withNote = (fields) => ({ patterns: [{ notes: [{ step: 0, pitch: 60, ...fields }] }] });
const withLock = (values) => ({ patterns: [{ locks: [{ step: 0, values }] }] });

describe('a version 1 song', () => {
  const { song, sound } = readSong(bytes);

  it('opens whole, with the defaults that it left out', () => {
    expect(song).toMatchObject({
      name: 'Étude <b>1</b>',
      tempo: 97.5,
      swing: 0.6,
      root: 9,
      scale: 'dorian',
      chained: true,
    });
    expect(song.patterns).toHaveLength(16);
    expect(song.patterns[0]).toMatchObject({
      steps: 16,
      rate: '1/16',
      locks: [{ step: 3, values: { 'filter.cutoff': 450 } }],
    });
    expect(song.patterns[0].notes[0]).toEqual({
      step: 0,
      pitch: 45,
      length: 1,
      velocity: 100,
      chance: 1,
      ratchet: 1,
      slide: false,
    });
    expect(song.patterns[1].notes).toHaveLength(7);
    expect(sound).toMatchObject({ name: 'Étude bass', parameters: { 'filter.cutoff': 900 } });
  });

  it('plays the same notes for ever, chance included', () => {
    const played = songNotes(song, 'chain').notes.map(
      ({ pitch, startBeat }) => `${pitch}@${Math.round(startBeat * 960)}`,
    );
    expect(played.join(' ')).toMatchInlineSnapshot(
      `"45@0 57@768 60@1032 60@1296 65@4160 67@4800 68@5120 69@5440 45@5760 57@6528 60@6792 60@7056"`,
    );
  });

  it('is written as it was read', () => {
    const name = '{\n "step": 1 }';
    expect(readSong(writeSong({ song: { ...song, name }, sound }))).toEqual({
      song: { ...song, name },
      sound,
    });
  });

  it.each([
    ['a byte-order mark and Windows line ends', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', Buffer.from(text, 'latin1')],
  ])('reads the same with %s', (_, file) => {
    expect(readSong(file)).toEqual({ song, sound });
  });
});

describe('a bad song', () => {
  it.each([
    [{ version: 2, extra: 1 }, /newer version of Crease/],
    [{ format: 'crease-preset' }, /not a Crease song/],
    [{ tempo: 900 }, /"tempo" must be a number from 20 to 300, not 900/],
    [{ chain: [16] }, /"chain\[0\]" must be a whole number from 0 to 15/],
    [{ patterns: Array(17).fill({}) }, /"patterns" must be a list of at most 16/],
    [withNote({ pitch: 128 }), /"patterns\[0\].notes\[0\].pitch" must be a whole number from 0 to 127/],
    [withNote({ pich: 1 }), /no field "patterns\[0\].notes\[0\].pich"/],
    [withLock({ 'filter.cutof': 1 }), /no parameter "filter.cutof"/],
    [withLock({ 'filter.cutoff': 1 }), /lock on "filter.cutoff" must be a number from 20 to 20000 Hz/],
    [{ sound: { format: 'crease-preset', version: 9 } }, /"sound" cannot be read.*newer version/],
  ])('is refused by name: %j', (fields, message) => {
    expect(changed(fields)).toThrow(message);
  });

  it('is refused over 32 MB', () => {
    expect(() => readSong(new Uint8Array(MAX_SONG_BYTES + 1))).toThrow(/32 MB/);
  });

  it('gives a playable song or a clear Error for any bytes', () => {
    fc.assert(
      fc.property(anyBytes(bytes), (file) => {
        const read = resultOrRefusal(() => readSong(file), /song|"|parameter/);
        if (read)
          expect(songEvents(read.song, 'chain').events.every(({ time }) => Number.isFinite(time))).toBe(true);
      }),
      { seed: 6, numRuns: 1500 },
    );
  });
});
