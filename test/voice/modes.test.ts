import { describe, expect, test } from 'vitest';
import { OP } from '../../src/voice/commands';
import { control, note, noteOff, noteOn } from '../support/engine';
import { largestStep, peak } from '../support/signal';
import { from, listen, PORT } from './listen';

const [C, E, G, B] = [72, 76, 79, 83];
const CHORD = [C, E, G, B];

/** The largest second difference. A low sine has almost none, so even a small corner stands out. */
const roughness = (samples) => largestStep(samples.slice(1).map((x, n) => x - samples[n]));

describe('poly', () => {
  test.each([1, 5, 64])('a limit of %i holds, and so does a lower cap', async (limit) => {
    const keys = Array.from({ length: 100 }, (_, index) => noteOn(index / 2000, 20 + index));
    const parameters = { 'voice.polyphony': limit };
    expect((await listen(0.1, keys, parameters)).voices).toBe(limit);
    const capped = await listen(0.1, [keys, { time: 0.07, op: OP.voiceCap, args: [3] }], parameters);
    expect(capped.voices).toBe(Math.min(limit, 3));
  });

  test('more notes at one instant than there are voices leave the last ones sounding', async () => {
    const keys = Array.from({ length: 120 }, (_, index) => noteOn(0, index));
    const sound = await listen(0.3, keys, { 'voice.polyphony': 64 });
    expect(sound.voices).toBe(64);
    expect(sound.among(0.1, 36, 70, 90, 110, 119)).toEqual([70, 90, 110, 119]);
  });

  test('stealing takes a released voice, then one under the pedal, then the oldest', async () => {
    const pedalled = from(PORT, control(0, 64, 127), note(0.01, 0.02, E));
    const more = [noteOn(0.1, B), noteOn(0.4, 86), noteOn(0.7, 89)];
    const events = [noteOn(0, C), pedalled, note(0.03, 0.05, G), more];
    const sound = await listen(1, events, { 'voice.polyphony': 3, 'ampEnv.release': 20 });
    expect(sound.among(0.15, ...CHORD)).toEqual([C, E, B]);
    expect(sound.among(0.45, ...CHORD, 86)).toEqual([C, B, 86]);
    expect(sound.among(0.75, ...CHORD, 86, 89)).toEqual([B, 86, 89]);
  });

  test.each(['poly', 'mono', 'legato'])('taking the only voice makes no click in %s', async (mode) => {
    const keys = Array.from({ length: 20 }, (_, index) => noteOn(0.05 + index * 0.0237, 41 + (index % 7)));
    const sound = await listen(0.6, [noteOn(0, 40), keys], { 'voice.polyphony': 1, 'voice.mode': mode });
    const level = peak(sound.left);
    expect(level).toBeGreaterThan(0.02);
    // An abrupt cut would step by up to the whole level. The highest note itself moves 1.6% a sample.
    expect(largestStep(sound.left)).toBeLessThan(0.03 * level);
    expect(roughness(sound.left)).toBeLessThan(0.015 * level);
  });

  test('a key struck again under the pedal restarts from its present level', async () => {
    const events = [control(0, 64, 127), note(0, 0.05, 45), noteOn(0.1023, 45, 30)];
    const sound = await listen(0.2, events, { 'ampEnv.attack': 0.05, 'amp.velocity': 1 });
    expect(largestStep(sound.left)).toBeLessThan(0.03 * peak(sound.left));
  });

  test('a new note glides from the one before', async () => {
    const sound = await listen(1.3, [note(0, 0.1, C), noteOn(0.2, C + 12)], { 'pitch.glide': 0.4 });
    expect(sound.pitch(0.01, 60, 100, 0.05)).toBeCloseTo(C, 1);
    expect(sound.pitch(0.24, 60, 100, 0.03)).toBeGreaterThan(C + 0.5);
    expect(sound.pitch(0.24, 60, 100, 0.03)).toBeLessThan(C + 10);
    expect(sound.pitch(1.1)).toBeCloseTo(C + 12, 1.7);
  });
});

describe('mono and legato', () => {
  const PLUCK = { 'ampEnv.decay': 0.05, 'ampEnv.sustain': 0.25 };
  /** Whether the envelope rose again just after `time`. */
  const restarts = (sound, time) => peak(sound.at(time, 0.02)) > 2 * peak(sound.at(time - 0.03, 0.02));

  test.each([
    ['last', [E, G, C, G, E]],
    ['low', [E, E, C, E, E]],
    ['high', [E, G, G, G, E]],
  ])('%s-note priority picks one key, and returns to those still held', async (priority, expected) => {
    const events = [note(0, 1.5, E), note(0.3, 1.2, G), note(0.6, 0.9, C)];
    const sound = await listen(1.7, events, { 'voice.mode': 'mono', 'voice.priority': priority });
    expect([0, 1, 2, 3, 4].map((step) => sound.among(0.3 * step + 0.05, C, E, G))).toEqual(
      expected.map((key) => [key]),
    );
    expect(sound.voices).toBe(0);
  });

  test.each([
    ['mono', [true, true, true]],
    ['legato', [false, false, true]],
  ])('in %s, a joined note, the return and a note after a gap restart: %j', async (mode, expected) => {
    const events = [note(0, 0.85, C), note(0.3, 0.6, G), noteOn(0.9, E)];
    const sound = await listen(1, events, { ...PLUCK, 'voice.mode': mode, 'ampEnv.release': 5 });
    expect([0.3, 0.6, 0.9].map((time) => restarts(sound, time))).toEqual(expected);
    expect([0.35, 0.62].map((time) => sound.among(time, C, G))).toEqual([[G], [C]]);
    expect(sound.voices).toBe(1);
  });

  test.each([
    ['mono', true],
    ['legato', false],
  ])('%s glides between joined notes; after a gap: %s', async (mode, glidesAfterGap) => {
    const events = [note(0, 0.2, C), note(0.1, 1.5, C + 12), noteOn(1.6, C)];
    const sound = await listen(1.7, events, { 'voice.mode': mode, 'pitch.glide': 0.5 });
    expect(sound.pitch(0.12, 60, 100, 0.03)).toBeLessThan(C + 8);
    expect(sound.pitch(1.62, 60, 100, 0.03) > C + 1).toBe(glidesAfterGap);
  });

  test('a slide glides without restarting, even with no glide in the patch', async () => {
    const events = [note(0, 0.31, 84), { ...noteOn(0.3, 96), slide: true }];
    const sound = await listen(0.8, events, { ...PLUCK, 'voice.mode': 'mono' });
    expect(restarts(sound, 0.3)).toBe(false);
    expect(sound.pitch(0.3, 70, 110, 0.012)).toBeLessThan(93);
    expect(sound.pitch(0.55)).toBeCloseTo(96, 1.7);
  });

  test('the pedal keeps the last note, and lifting it does not replay earlier ones', async () => {
    const events = [control(0, 64, 127), note(0, 0.05, C), note(0.1, 0.15, G), control(0.4, 64, 0)];
    const sound = await listen(0.65, events, { 'voice.mode': 'mono', 'ampEnv.release': 2 });
    expect([0.2, 0.42].map((time) => sound.among(time, C, G))).toEqual([[G], [G]]);
  });

  test('changing mode under a held chord keeps one note, and nothing sticks', async () => {
    const mode = (time, name) => ({ time, set: { 'voice.mode': name } });
    const keys = CHORD.flatMap((key) => note(0, 0.8, key));
    const sound = await listen(1, [
      keys,
      mode(0.1, 'legato'),
      mode(0.45, 'poly'),
      noteOn(0.5, 86),
      noteOff(0.8, 86),
    ]);
    expect(sound.among(0.2, ...CHORD)).toEqual([B]);
    expect(sound.among(0.55, ...CHORD, 86)).toEqual([B, 86]);
    expect(sound.voices).toBe(0);
  });
});

test('changing preset or quality under a held note makes no click', async () => {
  const other = {
    parameters: { 'osc1.wave': 'triangle', 'osc1.octave': -1, 'amp.level': -6, 'filter.cutoff': 300 },
  };
  const changes = [
    { time: 0.1037, load: other },
    { time: 0.2519, op: OP.oversampling, args: [8] },
  ];
  const sound = await listen(0.5, [noteOn(0, 45), changes]);
  expect(largestStep(sound.left)).toBeLessThan(0.03 * peak(sound.left));
  expect(sound.pitch(0.3)).toBeCloseTo(33, 1);
});
