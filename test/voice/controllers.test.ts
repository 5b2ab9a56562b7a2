import { describe, expect, test } from 'vitest';
import { OP } from '../../src/voice/commands';
import { SOURCE } from '../../src/voice/player';
import { bend, control, createEngine, noteOff, noteOn } from '../support/engine';
import { noteHz } from '../support/signal';
import { from, listen, PORT, rpn, SINE } from './listen';

const [C, G] = [72, 91];

async function bentPitch(events, amount = 1, channel = 0, parameters = {}) {
  const sound = await listen(
    0.25,
    [events, bend(0, amount, channel), noteOn(0, C, 100, channel)],
    parameters,
  );
  return sound.pitch(0.05) - C;
}

describe('bend and registered parameters', () => {
  test("bend reaches ±2 semitones, or the patch's range", async () => {
    expect(await bentPitch([], 1)).toBeCloseTo(2, 2);
    expect(await bentPitch([], -1)).toBeCloseTo(-2, 2);
    expect(await bentPitch([], 0.5, 0, { 'voice.bendRange': 12 })).toBeCloseTo(6, 2);
  });

  test('unplugging a port takes its bend off the arpeggiator too', async () => {
    const sound = await listen(0.3, [
      [PORT, SOURCE.arpeggiator].map((source) => from(source, bend(0, 1))),
      { time: 0.01, op: OP.cancel, args: [PORT] },
      from(SOURCE.arpeggiator, noteOn(0.02, C)),
    ]);
    expect(sound.pitch(0.07)).toBeCloseTo(C, 2);
  });

  test('RPN 0 sets semitones and cents, for its own channel', async () => {
    const range = [...rpn(0, 0, 7), control(0, 38, 50)];
    expect(await bentPitch(range)).toBeCloseTo(7.5, 2);
    expect(await bentPitch(range, 1, 1)).toBeCloseTo(2, 2);
  });

  test('data entry does nothing at first, after RPN 127/127, or after an NRPN', async () => {
    const entry = [control(0, 6, 24), control(0, 38, 50)];
    expect(await bentPitch(entry)).toBeCloseTo(2, 2);
    for (const [coarse, fine, value] of [
      [101, 100, 127],
      [99, 98, 0],
    ]) {
      const deselect = [control(0, coarse, value), control(0, fine, value)];
      expect(await bentPitch([...rpn(0, 0, 5), ...deselect, ...entry])).toBeCloseTo(5, 2);
    }
  });

  test('RPN 1 and 2 tune the channel', async () => {
    expect(await bentPitch([...rpn(0, 1, 96), ...rpn(0, 2, 61)], 0)).toBeCloseTo(-2.5, 2);
  });
});

describe('volume, pan and the wheel', () => {
  test('volume and expression follow the square law and multiply, on their own channel', async () => {
    const sound = await listen(0.4, [
      noteOn(0, C),
      noteOn(0, G, 100, 1),
      control(0.05, 7, 90),
      control(0.05, 11, 80),
    ]);
    expect(sound.level(0.2, C) / sound.level(0.2, G)).toBeCloseTo(((90 / 127) * (80 / 127)) ** 2, 2);
  });

  test('pan reaches both ends', async () => {
    const sound = await listen(0.3, [
      control(0, 10, 0),
      noteOn(0, C),
      control(0, 10, 127, 1),
      noteOn(0, G, 100, 1),
    ]);
    expect(sound.level(0.1, C, 'right')).toBeLessThan(sound.level(0.1, C, 'left') / 100);
    expect(sound.level(0.1, G, 'left')).toBeLessThan(sound.level(0.1, G, 'right') / 100);
  });

  test("a player's wheel moves the sequencer's notes but not a file's, and bend moves neither", async () => {
    const routes = [{ source: 'wheel', target: 'pitch.transpose', amount: 3 / 96 }];
    const notes = [from(SOURCE.sequencer, noteOn(0, C)), from(SOURCE.file, noteOn(0, G))];
    const sound = await listen(0.4, [...notes, from(PORT, control(0, 1, 127), bend(0, 1))], {}, routes);
    expect(sound.pitch(0.2, 60, 84)).toBeCloseTo(C + 3, 2);
    expect(sound.pitch(0.2, 84, 100)).toBeCloseTo(G, 2);
  });

  test('key pressure reaches its own note alone', async () => {
    const routes = [{ source: 'keyPressure', target: 'pitch.transpose', amount: 1 / 96 }];
    const sound = await listen(
      0.4,
      [noteOn(0, C), noteOn(0, G), { time: 0.05, data: [0xa0, C, 127] }],
      {},
      routes,
    );
    expect(sound.pitch(0.2, 60, 84)).toBeCloseTo(C + 1, 2);
    expect(sound.pitch(0.2, 84, 100)).toBeCloseTo(G, 2);
  });
});

describe('MPE', () => {
  const ZONES = [
    { zone: 'lower', master: 0, first: 1, second: 2, outside: 5 },
    { zone: 'upper', master: 15, first: 14, second: 13, outside: 10 },
  ];

  test.each(ZONES)(
    'two notes in the $zone zone bend apart, and the master adds to both',
    async ({ master, first, second }) => {
      const notes = [noteOn(0, C, 100, first), noteOn(0, C, 100, second)];
      const bends = [bend(0.25, 0.25, first), bend(0.25, -0.125, second), bend(0.6, 1, master)];
      const sound = await listen(1, [rpn(0, 6, 4, master), notes, bends]);
      expect(sound.pitch(0.05)).toBeCloseTo(C, 2);
      expect(sound.pitch(0.4, C, 100)).toBeCloseTo(C + 12, 1.7);
      expect(sound.pitch(0.4, 50, C)).toBeCloseTo(C - 6, 1.7);
      expect(sound.pitch(0.75, C, 100)).toBeCloseTo(C + 14, 1.7);
      expect(sound.pitch(0.75, 50, C)).toBeCloseTo(C - 4, 1.7);
    },
  );

  test.each(ZONES)(
    'pedals and all-notes-off come on the master of the $zone zone',
    async ({ master, first, outside }) => {
      const keys = [noteOn(0, C, 100, first), noteOn(0, G, 100, outside), noteOff(0.1, G, outside)];
      const pedal = [control(0, 64, 127, master), control(0.1, 123, 0, master), control(0.4, 64, 0, master)];
      const sound = await listen(0.6, [rpn(0, 6, 4, master), keys, pedal]);
      expect(sound.among(0.2, C, G)).toEqual([C]);
      expect(sound.voices).toBe(0);
    },
  );

  test('bend, pressure and CC74 sent before a note-on apply from its start', async () => {
    const before = [bend(0, 0.25, 1), { time: 0, data: [0xd1, 127] }, control(0, 74, 127, 1)];
    const routes = ['pressure', 'timbre'].map((source) => ({
      source,
      target: 'pitch.transpose',
      amount: 1 / 96,
    }));
    const sound = await listen(0.2, [rpn(0, 6, 15), before, noteOn(0.1, C, 100, 1)], {}, routes);
    expect(sound.pitch(0.1, 60, 100, 0.025)).toBeCloseTo(C + 14, 1);
  });

  test("a released note does not follow the bend of its channel's next note", async () => {
    const events = [
      rpn(0, 6, 15),
      noteOn(0, C, 100, 1),
      bend(0.1, 1 / 48, 1),
      noteOff(0.1, C, 1),
      bend(0.1, 0.5, 1),
    ];
    expect((await listen(0.4, events, { 'ampEnv.release': 5 })).pitch(0.2)).toBeCloseTo(C + 1, 1.7);
  });

  test('RPN 0 on one member sets every member, and zero members ends the zone', async () => {
    expect(await bentPitch([...rpn(0, 6, 15), ...rpn(0, 0, 24, 1)], 0.5, 7)).toBeCloseTo(12, 1.7);
    expect(await bentPitch([...rpn(0, 6, 15), ...rpn(0, 6, 0)], 1, 1)).toBeCloseTo(2, 2);
    expect(await bentPitch(rpn(0, 6, 15, 3), 1, 4)).toBeCloseTo(2, 2);
  });

  test('zones can be set by hand, for ports', async () => {
    const played = from(PORT, bend(0, 0.25, 1), noteOn(0, C, 100, 1));
    const sound = await listen(0.25, [{ time: 0, op: OP.zones, args: [15, 0] }, played]);
    expect(sound.pitch(0.05)).toBeCloseTo(C + 12, 1.7);
  });

  test("a controller's zones are reported, and the newer zone takes channels from the older", async () => {
    const { engine, send } = await createEngine({ parameters: SINE });
    const reports = [];
    engine.performer.channels.onZones = (...zones) => reports.push(zones);
    send(from(PORT, rpn(0, 6, 15), rpn(0, 6, 4, 15), rpn(0, 6, 14)));
    expect(reports).toEqual([
      [15, 0],
      [10, 4],
      [14, 0],
    ]);
  });
});

describe('tuning', () => {
  const tune = (time, key, hz) => ({ time, op: OP.tune, args: [key, 69 + 12 * Math.log2(hz / 440)] });

  test('a tuned note is within a cent, and follows a change while held', async () => {
    const sound = await listen(0.7, [tune(0, C, 512), noteOn(0, C), tune(0.3, C, 555.5)]);
    expect(Math.abs(1200 * Math.log2(noteHz(sound.pitch(0.05)) / 512))).toBeLessThan(0.1);
    expect(Math.abs(1200 * Math.log2(noteHz(sound.pitch(0.45)) / 555.5))).toBeLessThan(0.1);
  });

  test.each(['poly', 'mono'])('an unmapped key is silent, and disturbs nothing in %s', async (mode) => {
    const sound = await listen(0.3, [tune(0, G, Number.NaN), noteOn(0, C), noteOn(0.05, G)], {
      'voice.mode': mode,
    });
    expect(sound.among(0.1, C, G)).toEqual([C]);
  });
});
