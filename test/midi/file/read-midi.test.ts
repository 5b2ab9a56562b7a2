import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAX_MIDI_BYTES, readMidi } from '../../../src/midi/file/read-midi';
import { anyBytes, resultOrRefusal } from '../../support/any-bytes';
import { chunk, end, file, off, on, riff, riffChunk, tempo, track } from './build';

const spans = (bytes) =>
  readMidi(bytes).notes.map((note) => [note.pitch, +note.start.toFixed(6), +note.end.toFixed(6)]);
const ONE_BEAT = track(on(0, 60), off(100, 60), end());
const ONE_NOTE = [[60, 0, 0.5]];

describe('readMidi', () => {
  test('gives notes, controls and tempos in seconds and beats', () => {
    const name = [0, 0xff, 0x03, 4, 0x43, 0x61, 0x66, 0xe9];
    const sixEight = [0, 0xff, 0x58, 4, 6, 3, 24, 8];
    const played = [
      on(100, 60, 9),
      [0, 0xb9, 64, 127],
      [0, 0xc9, 5],
      [50, 0xe9, 0, 96],
      [0, 0xd9, 7],
      off(50, 60, 9),
    ];
    expect(readMidi(file([track(name, sixEight, tempo(0, 60), ...played, end(100))], { type: 0 }))).toEqual({
      name: 'Café',
      notes: [{ pitch: 60, velocity: 100, channel: 9, track: 0, start: 1, end: 2, startBeat: 1, endBeat: 2 }],
      controls: [
        { time: 1, beat: 1, data: [0xb9, 64, 127] },
        { time: 1.5, beat: 1.5, data: [0xe9, 0, 96] },
        { time: 1.5, beat: 1.5, data: [0xd9, 7] },
      ],
      tempos: [{ time: 0, beat: 0, tempo: 60 }],
      duration: 3,
      beats: 3,
      beatsPerBar: 3,
    });
  });

  test('a tempo change on any track moves every track', () => {
    const melody = track(on(0, 60), off(100, 60), on(0, 62), off(100, 62), on(0, 64), off(100, 64), end());
    const bytes = file([melody, track([0x81], tempo(72, 240), end()), track(tempo(100, 60), end())]);
    expect(spans(bytes)).toEqual([
      [60, 0, 0.5],
      [62, 0.5, 1.5],
      [64, 1.5, 1.75],
    ]);
  });

  test('type 2 tracks play in turn, each from the default tempo', () => {
    const slow = track(tempo(0, 60), on(0, 48), off(100, 48), end(100));
    expect(spans(file([slow, ONE_BEAT], { type: 2 }))).toEqual([
      [48, 0, 1],
      [60, 2, 2.5],
    ]);
  });

  test('running status lasts across meta and SysEx events, and velocity 0 ends a note', () => {
    const events = [
      on(0, 60),
      [0, 0xff, 0x01, 1, 65],
      [100, 60, 0],
      [0, 0xf0, 2, 1, 0xf7],
      [0, 62, 90],
      [100, 62, 0],
    ];
    expect(spans(file([track(...events, end())]))).toEqual([
      [60, 0, 0.5],
      [62, 0.5, 1],
    ]);
  });

  test.each([
    [25, 40, 0.1],
    [29, 100, 1.001 / 30],
  ])('SMPTE time at %i frames ignores the tempo', (frames, ticks, seconds) => {
    const division = ((256 - frames) << 8) | ticks;
    const [note] = readMidi(file([track(tempo(0, 30), on(0, 60), off(100, 60), end())], { division })).notes;
    expect(note.end).toBeCloseTo(seconds, 9);
    expect(note.endBeat).toBeCloseTo(seconds / 2, 9);
  });

  test('a note with no note-off ends with its own track', () => {
    expect(spans(file([track(on(0, 60), end(100)), track(off(50, 60), end(120))]))).toEqual(ONE_NOTE);
  });

  test('overlapping notes of one pitch end oldest first, and channels are apart', () => {
    const events = [
      on(0, 60),
      on(20, 60, 1),
      on(20, 60),
      off(20, 60),
      off(20, 60),
      off(20, 60, 1),
      off(0, 60),
    ];
    expect(spans(file([track(...events, end())]))).toEqual([
      [60, 0, 0.3],
      [60, 0.1, 0.5],
      [60, 0.2, 0.4],
    ]);
  });

  const longText = [0, 0xff, 0x01, 0x90, 0x80, 0, ...Buffer.alloc(2 ** 18, 'a')];
  test.each([
    ['an unknown chunk', file([chunk('Junk', [1, 2, 3]), ONE_BEAT], { count: 1 })],
    ['a RIFF wrapper', riff('RMID', riffChunk('DISP', [1, 2, 3]), riffChunk('data', [...file([ONE_BEAT])]))],
    ['padding after the last track', file([ONE_BEAT, Array(40).fill(0x1a)], { count: 1 })],
    ['bytes after the end of a track', file([track(on(0, 60), off(100, 60), end(), [0xff, 0xff])])],
    ['no end-of-track event', file([track(on(0, 60), off(100, 60))])],
    ['an overstated track length', file([ONE_BEAT.with(7, 99)])],
    ['an overstated number of tracks', file([ONE_BEAT], { count: 3 })],
    ['an empty sequence number', file([track([0, 0xff, 0, 0], on(0, 60), off(100, 60), end())])],
    ['a tempo of zero', file([track([0, 0xff, 0x51, 3, 0, 0, 0], on(0, 60), off(100, 60), end())])],
    ['recorded clock messages', file([track(on(0, 60), [0, 0xf8], [0, 0xf2, 1, 2], off(100, 60), end())])],
    ['a very long text', file([track(longText, on(0, 60), off(100, 60), end())])],
    ['a view into a larger buffer', Uint8Array.from([9, 9, ...file([ONE_BEAT])]).subarray(2)],
  ])('reads a file with %s', (_, bytes) => {
    expect(spans(bytes)).toEqual(ONE_NOTE);
  });

  test.each([
    [new Uint8Array(), 'not a MIDI file'],
    [Buffer.from('<html>Not found</html>'), 'not a MIDI file'],
    [riff('WAVE'), 'RIFF file of type "WAVE"'],
    [file([ONE_BEAT]).slice(0, 11), 'cut short in its header'],
    [file([ONE_BEAT, ONE_BEAT]).slice(0, -5), 'cut short in track 2'],
    [file([ONE_BEAT.with(7, 8), ONE_BEAT]), 'damaged before track 2'],
    [file([]), 'no tracks'],
    [file([ONE_BEAT], { type: 3 }), 'type 3'],
    [file([ONE_BEAT], { division: 0 }), '0 ticks'],
    [file([ONE_BEAT], { division: 0xff04 }), 'SMPTE'],
    [
      file([track([0, 60, 100])]),
      'Track 1 of the MIDI file is damaged at byte 2: an event has no status byte',
    ],
    [file([ONE_BEAT, track([0, 0x90, 60])]), /Track 2 .* ends in the middle of an event/],
    [file([track([0, 0xff, 0x7f, 0x8f, 0xff, 0xff, 0xff, 0x78])]), 'longer than four bytes'],
    [file([track([0, 0xf0, 99, 1])]), 'longer than the track'],
    [new Uint8Array(MAX_MIDI_BYTES + 1), 'the limit is 32 MB'],
    ['MThd', 'Uint8Array'],
  ])('refuses bad file %#, naming the cause', (bytes, cause) => {
    expect(() => readMidi(bytes)).toThrow(cause);
  });

  test('any bytes give ordered, finite notes or a clear Error', () => {
    const busy = track(
      tempo(0, 100),
      on(0, 60),
      [5, 62, 1],
      [0, 0xf0, 1, 0xf7],
      [9, 0xe0, 1, 2],
      off(9, 60),
      end(),
    );
    const plain = file([busy, ONE_BEAT]);
    const files = fc.oneof(
      anyBytes(plain),
      anyBytes(riff('RMID', riffChunk('data', [...plain]))),
      anyBytes(Uint8Array.from(busy.slice(8))).map((events) => file([track([...events])])),
    );
    const check = (bytes) => {
      const { notes = [], duration } = resultOrRefusal(() => readMidi(bytes), /MIDI .*\.$/s) ?? {};
      for (const [at, note] of notes.entries()) {
        expect(note.start).toBeGreaterThanOrEqual(notes[at - 1]?.start ?? 0);
        expect(note.end >= note.start && note.end <= duration && Number.isFinite(duration)).toBe(true);
        expect(Math.max(note.pitch, note.velocity)).toBeLessThan(128);
      }
    };
    fc.assert(fc.property(files, check), { seed: 1, numRuns: 3000 });
  });
});
