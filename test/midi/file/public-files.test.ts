import { parseMidi } from 'midi-file';
import { expect, test } from 'vitest';
import { readMidi } from '../../../src/midi/file/read-midi';
import { describeWithData } from '../../support/shared-data';

describeWithData('midi', 'public MIDI test files', ({ names, read }) => {
  const open = (name) => readMidi(read(`${name}.mid`));

  test.each([
    'c-major-scale',
    'non-midi-track',
    'running-status-metaevent',
    'running-status-sysex',
    'smpte-offset',
    'vlq-2-byte',
    'vlq-4-byte',
  ])('%s is a C major scale in half seconds', (name) => {
    const scale = [60, 62, 64, 65, 67, 69, 71, 72].map((pitch, at) => [pitch, at / 2, (at + 1) / 2]);
    expect(open(name).notes.map(({ pitch, start, end }) => [pitch, start, end])).toEqual(scale);
  });

  test('two tracks play together in types 0 and 1, and in turn in type 2', () => {
    const overlap = (type) => {
      const { notes } = open(`2-tracks-type-${type}`);
      return notes.find(({ track }) => track === 1).start < notes.findLast(({ track }) => track === 0).end;
    };
    expect([0, 1, 2].map(overlap)).toEqual([true, true, false]);
  });

  test('chords are the same in one track as in three', () => {
    const chords = (type) => open(`multichannel-chords-${type}`).notes.map(({ track: _, ...note }) => note);
    expect(chords(1)).toEqual(chords(0));
    expect(chords(0)).toHaveLength(24);
  });

  test('silence counts in the length, and the pedal comes as controls', () => {
    expect(open('empty')).toMatchObject({ notes: [], duration: 0 });
    expect(open('silence-all-notes-off')).toMatchObject({ notes: [], duration: 5 });
    expect(open('track-length')).toMatchObject({ notes: [{ end: 0.5 }], duration: 1.5 });
    expect(open('control-40-damper').controls.map(({ data }) => data)).toContainEqual([0xb0, 64, 127]);
  });

  test('every file has the notes and bends that midi-file finds', () => {
    const files = names().filter((name) => name.endsWith('.mid') && name !== 'non-midi-track.mid');
    for (const bytes of files.map(read)) {
      const events = parseMidi(bytes).tracks.flat();
      const { notes, controls } = readMidi(bytes);
      const struck = events
        .filter(({ type }) => type === 'noteOn')
        .map((note) => [note.channel, note.noteNumber, note.velocity]);
      expect(notes.map((note) => [note.channel, note.pitch, note.velocity]).sort()).toEqual(struck.sort());
      expect(controls.filter(({ data }) => data[0] >> 4 === 0xe)).toHaveLength(
        events.filter(({ type }) => type === 'pitchBend').length,
      );
    }
  });
});
