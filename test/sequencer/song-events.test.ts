import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readMidi } from '../../src/midi/file/read-midi';
import { writeMidi } from '../../src/midi/file/write-midi';
import { RATES } from '../../src/sequencer/song';
import { songEvents, songNotes, songSeconds } from '../../src/sequencer/song-events';
import { play } from '../support/engine';
import { keysLeftDown, ladder, patternOf, pressesIn, runSong, songOf } from '../support/sequencer';
import { between, cents, noteHz, peak, rms, strongestHz } from '../support/signal';

const times = (repeats = 1) => ({ pattern: 0, repeats });
const eventsOf = (pattern, fields = {}, repeats = 1) =>
  songEvents(songOf([pattern], fields), times(repeats)).events;
const onsets = (...args) => pressesIn(eventsOf(...args)).map(({ time }) => Number(time.toFixed(6)));
const spans = (pattern) =>
  songNotes(songOf([pattern]), times()).notes.map((note) => [
    note.pitch,
    note.startBeat * 4,
    note.endBeat * 4,
  ]);

describe('a song as events', () => {
  it.each([
    ['1/4', 1],
    ['1/4t', 2 / 3],
    ['1/8', 1 / 2],
    ['1/8t', 1 / 3],
    ['1/16', 1 / 4],
    ['1/16t', 1 / 6],
    ['1/32', 1 / 8],
    ['1/32t', 1 / 12],
  ])('steps at %s', (rate, beats) => {
    expect(onsets(ladder({ rate, steps: 3 }), { tempo: 60 }, 2)).toEqual(
      [0, 1, 2, 3, 4, 5].map((step) => expect.closeTo(step * beats, 5)),
    );
  });

  it('swings every second step, but not triplets or an unpaired last step', () => {
    expect(onsets(ladder({ steps: 3 }), { swing: 0.75 }, 2)).toEqual([0, 0.1875, 0.25, 0.375, 0.5625, 0.625]);
    expect(onsets(ladder({ steps: 2, rate: '1/8t' }), { swing: 0.75, tempo: 100 })).toEqual([0, 0.2]);
  });

  it('splits a ratcheted note evenly', () => {
    expect(onsets(patternOf([[4, 60, { length: 2, ratchet: 4 }]]))).toEqual([0.5, 0.5625, 0.625, 0.6875]);
  });

  it('plays a note as often as its chance says, independently of the others', () => {
    const pattern = patternOf(
      [
        [0, 60, { chance: 0.25 }],
        [0, 61, { chance: 0.5 }],
        [0, 62, { chance: 0 }],
      ],
      { steps: 1 },
    );
    const timesOf = (key) =>
      pressesIn(eventsOf(pattern, {}, 2000))
        .filter(({ pitch }) => pitch === key)
        .map(({ time }) => time);
    const [rare, even] = [timesOf(60), new Set(timesOf(61))];
    expect(Math.abs(rare.length - 500)).toBeLessThan(60);
    expect(Math.abs(even.size - 1000)).toBeLessThan(70);
    expect(Math.abs(rare.filter((time) => even.has(time)).length - 250)).toBeLessThan(50);
    expect(timesOf(62)).toEqual([]);
    expect(onsets(pattern, { seed: 2 }, 32)).not.toEqual(onsets(pattern, {}, 32));
  });

  it('ends a note when its pitch is struck again', () => {
    expect(
      spans(
        patternOf([
          [0, 60, { length: 8 }],
          [2, 60],
        ]),
      ),
    ).toEqual([
      [60, 0, 2],
      [60, 2, 3],
    ]);
  });

  it('ties a slide to the same pitch', () => {
    expect(
      spans(
        patternOf([
          [0, 60, { slide: true }],
          [3, 60, { length: 2 }],
        ]),
      ),
    ).toEqual([[60, 0, 5]]);
  });

  it('keeps notes past the last step silent', () => {
    expect(onsets({ ...ladder(), steps: 2 })).toEqual([0, 0.125]);
  });

  it('holds a lock until the next note, and sets it before its own', () => {
    const locks = [{ step: 1, values: { 'filter.cutoff': 300 } }];
    const events = eventsOf(
      patternOf(
        [
          [1, 60],
          [6, 62],
        ],
        { locks },
      ),
    );
    expect(events[1]).toEqual({ time: 0.125, lock: 'filter.cutoff', value: 300 });
    expect(events.filter(({ lock }) => lock).at(-1)).toEqual({ time: 0.75, lock: 'filter.cutoff' });
  });

  it('follows the chain', () => {
    const song = songOf([patternOf([[0, 60]]), patternOf([[0, 62]], { steps: 3, rate: '1/4' })], {
      chain: [1, 0, 1],
    });
    expect(pressesIn(songEvents(song, 'chain').events)).toMatchObject([
      { time: 0, pitch: 62 },
      { time: 1.5, pitch: 60 },
      { time: 3.5, pitch: 62 },
    ]);
    expect(songSeconds(song, 'chain')).toBe(5);
  });
});

describe('a song as sound', () => {
  const sine = { 'osc1.wave': 'sine', 'ampEnv.release': 0.01 };

  it('glides into the note after a slide, without a new attack', async () => {
    const parameters = { ...sine, 'voice.mode': 'mono', 'ampEnv.decay': 0.2, 'ampEnv.sustain': 0.3 };
    const render = async (slide) => {
      const events = eventsOf(
        patternOf([
          [0, 69, { slide }],
          [4, 81, { length: 8 }],
        ]),
      );
      const { left } = await play({ parameters, events, seconds: 1.5 });
      return (from, to) => between(left, 48000, from, to);
    };
    const [slid, struck] = [await render(true), await render(false)];
    expect(peak(slid(0.5, 0.55))).toBeLessThan(peak(struck(0.5, 0.55)) / 2);
    expect(strongestHz(slid(0.5, 0.523), 48000)).toBeLessThan(800);
    expect(Math.abs(cents(strongestHz(slid(1, 1.4), 48000), noteHz(81)))).toBeLessThan(1);
  });

  it('changes only the locked step', async () => {
    const locks = [{ step: 4, values: { 'amp.level': -20 } }];
    const events = eventsOf(
      patternOf(
        [0, 4, 8].map((step) => [step, 69, { length: 3 }]),
        { locks },
      ),
    );
    const { left } = await play({ parameters: sine, events, seconds: 1.5 });
    const [before, locked, after] = [0, 0.5, 1].map((start) =>
      rms(between(left, 48000, start + 0.1, start + 0.3)),
    );
    expect(locked / before).toBeCloseTo(0.1, 2);
    expect(after / before).toBeCloseTo(1, 2);
  });
});

describe('playback and the exports', () => {
  const note = fc.tuple(
    fc.oneof(
      fc.nat(15),
      fc.nat(1599).map((step) => step / 100),
    ),
    fc.integer({ min: 60, max: 64 }),
    fc.record({
      length: fc.integer({ min: 1, max: 64 }).map((eighths) => eighths / 8),
      velocity: fc.integer({ min: 1, max: 127 }),
      chance: fc.constantFrom(1, 0.5, 0.8),
      ratchet: fc.constantFrom(1, 1, 3, 8),
      slide: fc.boolean(),
    }),
  );
  const shape = fc.record({ steps: fc.integer({ min: 1, max: 16 }), rate: fc.constantFrom(...RATES) });
  const pattern = fc
    .tuple(fc.array(note, { minLength: 4, maxLength: 24 }), shape)
    .map((args) => patternOf(...args));
  const settings = fc.record({
    tempo: fc.constantFrom(60, 100, 125, 240),
    swing: fc.integer({ min: 50, max: 75 }).map((percent) => percent / 100),
    seed: fc.nat(),
    chain: fc.array(fc.nat(1), { minLength: 1, maxLength: 6 }),
    chained: fc.constant(true),
  });

  it('agree on every note, under swing, chance, ratchets and slides', () => {
    fc.assert(
      fc.property(fc.tuple(pattern, pattern), settings, (patterns, fields) => {
        const song = songOf(patterns, fields);
        const seconds = songSeconds(song, 'chain');
        const inOrder = (notes) =>
          notes
            .map(({ time, pitch, velocity }) => [Math.round(time * 1e6 + 0.01), pitch, velocity])
            .filter(([time]) => time < seconds * 1e6 - 1)
            .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
        const rendered = songEvents(song, 'chain').events;
        const run = runSong(song, { time: 0 });
        run.until(seconds, () => 0.037);
        const file = readMidi(writeMidi({ name: '', tempo: song.tempo, ...songNotes(song, 'chain') }));
        expect(inOrder(pressesIn(run.events))).toEqual(inOrder(pressesIn(rendered)));
        expect(inOrder(file.notes.map((read) => ({ ...read, time: read.start })))).toEqual(
          inOrder(pressesIn(rendered)),
        );
        expect(keysLeftDown(rendered)).toEqual([]);
      }),
      { seed: 6, numRuns: 150 },
    );
  });
});
