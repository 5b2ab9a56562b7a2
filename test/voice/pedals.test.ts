import { describe, expect, test } from 'vitest';
import { EVERYONE, OP } from '../../src/voice/commands';
import { SOURCE } from '../../src/voice/player';
import { bend, control, createEngine, note, noteOff, noteOn } from '../support/engine';
import { peak } from '../support/signal';
import { from, listen, PORT, rpn, SINE } from './listen';

const [C, E, G] = [72, 76, 79];
const cancel = (time, source) => ({ time, op: OP.cancel, args: [source] });
const hold = (time, on) => ({ time, op: OP.hold, args: [Number(on)] });

describe('keys', () => {
  test('a note-on with velocity 0 is a note-off', async () => {
    const sound = await listen(0.6, [noteOn(0, C), noteOn(0.3, C, 0)]);
    expect(sound.among(0.05, C)).toEqual([C]);
    expect(peak(sound.at(0.4))).toBe(0);
  });

  test('one pitch from two sources, or on two channels, is two notes', async () => {
    for (const other of [from(PORT, note(0, 0.1, C)), note(0, 0.1, C, 100, 1)]) {
      const sound = await listen(0.4, [noteOn(0, C), other]);
      expect(sound.among(0.2, C)).toEqual([C]);
      expect(sound.voices).toBe(1);
    }
  });

  test('a doubled note-on needs only one note-off, unless the notes have ids', async () => {
    const events = [noteOn(0, C), noteOn(0.05, C), noteOff(0.1, C)];
    expect((await listen(0.3, events)).voices).toBe(0);
    const withIds = events.map((event, index) => ({ ...event, id: index === 1 ? 2 : 1 }));
    expect((await listen(0.3, withIds)).voices).toBe(1);
  });

  test('cancelling a source releases its keys and pedal, and it then plays as new', async () => {
    const port = from(
      PORT,
      control(0, 64, 127),
      note(0, 0.1, C),
      noteOn(0, E),
      bend(0.2, 1),
      note(0.6, 0.9, E),
    );
    const sound = await listen(1.1, [port, from(PORT + 1, note(0, 0.9, G)), cancel(0.3, PORT)]);
    expect(sound.among(0.4, C, C + 2, E, E + 2, G)).toEqual([G]);
    expect(sound.level(0.65, E)).toBeCloseTo(sound.level(0.65, G), 3);
    expect(sound.voices).toBe(0);
  });
});

describe('pedals', () => {
  test.each([
    [63, []],
    [64, [C]],
  ])('sustain at %i keeps %j', async (value, kept) => {
    const sound = await listen(0.6, [control(0, 64, value), note(0, 0.1, C), control(0.4, 64, 0)]);
    expect(sound.among(0.2, C)).toEqual(kept);
    expect(sound.voices).toBe(0);
  });

  test('a pedal holds only its own source and channel', async () => {
    const others = [note(0, 0.1, E, 100, 1), from(PORT, note(0, 0.1, G))];
    const sound = await listen(0.4, [control(0, 64, 127), note(0, 0.1, C), ...others]);
    expect(sound.among(0.2, C, E, G)).toEqual([C]);
  });

  test('a key struck again under the pedal, and still down, survives pedal-up in one voice', async () => {
    const events = [
      control(0, 64, 127),
      note(0, 0.1, C),
      note(0, 0.1, E),
      noteOn(0.2, C),
      control(0.3, 64, 0),
    ];
    const sound = await listen(0.6, events);
    expect(sound.among(0.4, C, E)).toEqual([C]);
    expect(sound.voices).toBe(1);
  });

  test('sostenuto holds only the keys that were down when it was pressed', async () => {
    const sustained = [control(0, 64, 127), note(0, 0.05, G), control(0.2, 64, 0)];
    const pedal = [control(0.1, 66, 100), control(0.17, 66, 127), control(0.5, 66, 0)];
    const sound = await listen(0.7, [note(0, 0.2, C), note(0.15, 0.2, E), sustained, pedal]);
    expect(sound.among(0.3, C, E, G)).toEqual([C]);
    expect(sound.voices).toBe(0);
  });

  test('the soft pedal softens new notes only', async () => {
    const sound = await listen(0.4, [noteOn(0, C), control(0.05, 67, 127), noteOn(0.1, G)], {
      'amp.velocity': 1,
    });
    expect(sound.level(0.2, G) / sound.level(0.2, C)).toBeGreaterThan(0.3);
    expect(sound.level(0.2, G) / sound.level(0.2, C)).toBeLessThan(0.85);
  });

  test("computer keys follow the screen's pedal and bend", async () => {
    const screen = from(SOURCE.screen, control(0, 64, 127), bend(0, 1));
    const sound = await listen(0.4, [screen, from(SOURCE.computerKeys, note(0, 0.1, C))]);
    expect(sound.pitch(0.2)).toBeCloseTo(C + 2, 2);
  });

  test('hold keeps a played chord until the next, and leaves the sequencer alone', async () => {
    const played = from(PORT, note(0, 0.1, C), note(0.05, 0.12, E), note(0.4, 0.45, G));
    const sound = await listen(1, [
      hold(0, true),
      played,
      from(SOURCE.sequencer, note(0, 0.1, 84)),
      hold(0.8, false),
    ]);
    expect(sound.among(0.2, C, E, G, 84)).toEqual([C, E]);
    expect(sound.among(0.55, C, E, G)).toEqual([G]);
    expect(sound.voices).toBe(0);
  });
});

describe('channel mode messages', () => {
  const LONG = { 'ampEnv.release': 5 };

  test('CC120 silences its channel at once, pedal or not', async () => {
    const events = [control(0, 64, 127), note(0, 0.1, C), noteOn(0, E), control(0.2, 120, 0)];
    expect(peak((await listen(0.3, events, LONG)).at(0.21, 0.05))).toBe(0);
    const sound = await listen(0.45, [events, noteOn(0, G, 100, 1)], LONG);
    expect(sound.among(0.21, C, E, G)).toEqual([G]);
  });

  test.each([123, 124, 125, 126, 127])('CC%i releases keys but respects the pedal', async (controller) => {
    const keys = [noteOn(0, C), control(0.05, controller, 0), control(0.1, 64, 127), noteOn(0.1, E)];
    const sound = await listen(0.6, [keys, control(0.15, controller, 0), control(0.4, 64, 0)]);
    expect(sound.among(0.2, C, E)).toEqual([E]);
    expect(sound.voices).toBe(0);
  });

  test('CC121 resets controllers, pedals and the RPN selection, but not volume or bend range', async () => {
    const moved = [1, 11, 7].map((controller) => control(0, controller, 64));
    const pressure = [
      { time: 0, data: [0xd0, 90] },
      { time: 0, data: [0xa0, C, 90] },
    ];
    const pedalled = [control(0, 64, 127), control(0, 66, 127), note(0, 0.05, G)];
    const events = [rpn(0, 0, 12), pedalled, noteOn(0, C), moved, pressure, bend(0, 1), control(0.1, 121, 0)];

    const engine = await createEngine({ parameters: SINE, events });
    engine.run(0.4);
    const { voices, sources } = engine.telemetry();
    expect(voices).toBe(1);
    for (const id of ['wheel', 'bend', 'pressure', 'keyPressure']) expect(sources[id], id).toBeCloseTo(0, 3);
    expect(sources.expression).toBeCloseTo(1, 3);

    const sound = await listen(0.8, [...events, control(0.4, 6, 1), bend(0.4, -1)]);
    const full = await listen(0.4, [noteOn(0, C)]);
    expect(sound.level(0.2, C) / full.level(0.2, C)).toBeCloseTo((64 / 127) ** 2, 2);
    expect(sound.pitch(0.55)).toBeCloseTo(C - 12, 2);
  });

  test('a panic silences every source, forgets pedals and what was queued, and tells the bus', async () => {
    const engine = await createEngine({ parameters: { ...SINE, ...LONG } });
    engine.send(control(0, 64, 127), noteOn(0, C), from(PORT, noteOn(0, E), noteOn(0.3, G)));
    engine.run(0.1);
    expect(engine.controlFrame()[127]).toBe(1);
    engine.send(cancel(0, EVERYONE));
    engine.run(0.01);
    expect(peak(engine.run(0.4).left)).toBe(0);
    expect(engine.controlFrame()[127]).toBe(2);
    engine.send({ time: 0, set: SINE }, note(0, 0.6, C));
    expect(engine.run(0.3).voices).toBe(0);
  });
});
