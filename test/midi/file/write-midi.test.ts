import { parseMidi } from 'midi-file';
import { describe, expect, test } from 'vitest';
import { readMidi } from '../../../src/midi/file/read-midi';
import { writeMidi } from '../../../src/midi/file/write-midi';

const note = (pitch, startBeat, endBeat, velocity = 100) => ({
  pitch,
  velocity,
  channel: 2,
  startBeat,
  endBeat,
});
const write = (notes, fields = {}) => writeMidi({ name: 'Loop', tempo: 120, beats: 4, notes, ...fields });

describe('writeMidi', () => {
  test('a long piece reads back whole, with its name, tempo and closing rest', () => {
    const notes = Array.from({ length: 5000 }, (_, at) =>
      note(30 + (at % 70), at / 4, at / 4 + 0.625, 1 + (at % 127)),
    );
    const read = readMidi(write(notes, { name: 'Grüße ♪', tempo: 96, beats: 1300 }));
    expect(read).toMatchObject({ name: 'Grüße ♪', tempos: [{ tempo: 96 }], beats: 1300, beatsPerBar: 4 });
    expect(read.notes).toMatchObject(notes);
  });

  test('a repeated note ends before it starts again, whatever the order given', () => {
    const { header, tracks } = parseMidi(write([note(60, 1, 2), note(60, 0, 1)]));
    expect(header).toEqual({ format: 0, numTracks: 1, ticksPerBeat: 960 });
    expect(tracks[0].slice(3).map(({ type, deltaTime }) => `${type} ${deltaTime}`)).toEqual([
      'noteOn 0',
      'noteOff 960',
      'noteOn 0',
      'noteOff 960',
      'endOfTrack 1920',
    ]);
  });

  test('a note of no length or velocity still starts and then ends', () => {
    expect(readMidi(write([note(60, 1, 1, 0)])).notes).toMatchObject([{ velocity: 1, endBeat: 961 / 960 }]);
  });
});
