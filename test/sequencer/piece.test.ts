import { describe, expect, it } from 'vitest';
import { readMidi } from '../../src/midi/file/read-midi';
import { writeMidi } from '../../src/midi/file/write-midi';
import { createPreset } from '../../src/patch/preset';
import { importPiece } from '../../src/sequencer/import-piece';
import { DRUM_CHANNEL, pieceEvents } from '../../src/sequencer/piece';
import { PiecePlayback } from '../../src/sequencer/piece-playback';
import { readSong } from '../../src/sequencer/read-song';
import { songNotes } from '../../src/sequencer/song-events';
import { writeSong } from '../../src/sequencer/song-file';
import { play } from '../support/engine';
import { keysLeftDown, ladder, pressesIn, songOf } from '../support/sequencer';
import { describeWithData } from '../support/shared-data';
import { between, cents, noteHz, peak, strongestHz } from '../support/signal';

const NO_DRUMS = new Set([DRUM_CHANNEL]);

/** Each note is `[pitch, startBeat, endBeat, channel?]`, at 60 BPM. */
const pieceOf = (notes, fields = {}) => ({
  notes: notes.map(([pitch, start, end, channel = 0]) => ({
    pitch,
    velocity: 100,
    channel,
    start,
    end,
    startBeat: start,
    endBeat: end,
  })),
  controls: [],
  tempos: [{ time: 0, beat: 0, tempo: 60 }],
  duration: 2,
  beatsPerBar: 4,
  ...fields,
});

describe('a MIDI file played as written', () => {
  it('follows its pedal and bend, and lifts a pedal left down', async () => {
    const controls = [
      { time: 0, data: [0xb0, 64, 127] },
      { time: 1, data: [0xe0, 127, 127] },
    ];
    const { events } = pieceEvents(pieceOf([[69, 0, 0.1]], { controls }), NO_DRUMS);
    const { left, voices } = await play({ parameters: { 'osc1.wave': 'sine' }, events, seconds: 3 });
    const offBy = (from, key) =>
      Math.abs(cents(strongestHz(between(left, 48000, from, from + 0.4), 48000), noteHz(key)));
    expect([offBy(0.5, 69), offBy(1.5, 71)].every((error) => error < 1)).toBe(true);
    expect(peak(between(left, 48000, 1.8, 1.9))).toBeGreaterThan(0.01);
    expect(voices).toBe(0);
  });

  it('leaves out muted channels, and keeps overlapping and empty notes apart', () => {
    const { events } = pieceEvents(
      pieceOf([
        [60, 0, 1.5],
        [60, 1, 1.2],
        [62, 1, 1],
        [36, 0, 1, 9],
      ]),
      NO_DRUMS,
    );
    expect(pressesIn(events).map(({ pitch }) => pitch)).toEqual([60, 60, 62]);
    expect(keysLeftDown(events)).toEqual([]);
    expect(events.findLast(({ data }) => data?.[1] === 60).time).toBe(1.5);
  });

  it('keeps an absurd tempo from the engine, but not from the notes', () => {
    const piece = pieceOf([[60, 0.5, 1]], { tempos: [{ time: 0, beat: 0, tempo: 6000 }] });
    const { events, tempo } = pieceEvents(piece, NO_DRUMS);
    expect([tempo, events[0].tempo, pressesIn(events)[0].time]).toEqual([300, 300, 0.5]);
  });

  it('starts part-way with the controls and tempo in force there', () => {
    const piece = pieceOf(
      [
        [60, 0, 1],
        [62, 1.5, 2],
      ],
      { controls: [{ time: 0.5, data: [0xb0, 7, 40] }] },
    );
    const playback = new PiecePlayback(pieceEvents(piece, NO_DRUMS), 1.25, 10);
    const events = [10, 10.1, 10.2, 10.3].flatMap((now) => playback.take(now, now + 0.15));
    expect(events.slice(0, 2)).toMatchObject([
      { time: 10, tempo: 60, beat: 1.25 },
      { time: 10, data: [0xb0, 7, 40] },
    ]);
    expect(pressesIn(events)).toMatchObject([{ time: 10.25, pitch: 62 }]);
    expect([playback.hasEnded(10.7), playback.hasEnded(10.8)]).toEqual([false, true]);
  });
});

describe('a MIDI file imported', () => {
  it.each(['1/16', '1/8t', '1/32'])(
    'brings back an exported song at %s, sharing repeated patterns',
    (rate) => {
      const exported = songNotes(songOf([ladder({ rate, steps: 4 })]), { pattern: 0, repeats: 80 });
      const { song, losses } = importPiece(
        readMidi(writeMidi({ name: '', tempo: 125, ...exported })),
        'Back',
        NO_DRUMS,
      );
      expect([song.tempo, song.patterns[0].rate, song.chain.slice(0, 3), losses]).toEqual([
        125,
        rate,
        [0, 0, 0],
        [],
      ]);
      expect(songNotes(song, 'chain').notes).toEqual(exported.notes);
    },
  );

  it('keeps the timing of notes that fit no grid', () => {
    const { song } = importPiece(
      pieceOf([
        [60, 0.33, 1],
        [62, 1.1, 2],
      ]),
      'Loose',
      NO_DRUMS,
    );
    expect(songNotes(song, 'chain').notes.map(({ startBeat }) => startBeat)).toEqual(
      [0.33, 1.1].map((beat) => expect.closeTo(beat, 2)),
    );
  });

  it('says what did not fit', () => {
    const melody = Array.from({ length: 20 }, (_, n) => [40 + n, 16 * n, 16 * n + 1]);
    const piece = pieceOf([...melody, [40, 0, 1, 1], [90, 0, 30], [36, 0, 1, 9]], {
      controls: [{ time: 0, data: [0xb0, 64, 127] }],
      tempos: [
        { time: 0, beat: 0, tempo: 60 },
        { time: 4, beat: 4, tempo: 90 },
      ],
    });
    expect(importPiece(piece, 'Long', NO_DRUMS).losses).toEqual([
      'Notes after bar 64, for which no pattern was left: 4.',
      'Notes on muted channels: 1.',
      "Notes that doubled another, or were past a pattern's 2048: 1.",
      'Notes shortened to 64 steps: 1.',
      "Tempos other than the song's 60 BPM: 1.",
      'Pedal, bend and other controller messages: 1.',
    ]);
  });
});

describeWithData('midi', 'public MIDI files', ({ names, read }) => {
  it('each imports as a song that can be saved and opened, and plays with no key left down', async () => {
    for (const name of names().filter((file) => file.endsWith('.mid'))) {
      const piece = readMidi(read(name));
      const { song } = importPiece(piece, name, NO_DRUMS);
      expect(readSong(writeSong({ song, sound: createPreset() })).song, name).toEqual(song);
      const { events } = pieceEvents(piece, NO_DRUMS);
      expect(pressesIn(events), name).toHaveLength(
        piece.notes.filter(({ channel }) => channel !== DRUM_CHANNEL).length,
      );
      for (let channel = 0; channel < 16; channel++) {
        expect(keysLeftDown(events.filter(({ data }) => data && (data[0] & 15) === channel)), name).toEqual(
          [],
        );
      }
    }
  });
});
