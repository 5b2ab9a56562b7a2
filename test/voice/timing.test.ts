import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encodeValue } from '../../src/patch/parameter';
import { FIRST_BUS_INDEX, PARAMETERS, parameter } from '../../src/patch/parameters';
import { OP } from '../../src/voice/commands';
import { QUEUE_CAPACITY } from '../../src/voice/engine/queue';
import { SOURCE } from '../../src/voice/player';
import { control, createEngine, note, noteOff, noteOn } from '../support/engine';
import { peak } from '../support/signal';
import { from, listen, PORT, RATE, SINE } from './listen';

const onset = (samples) => samples.findIndex((x) => Math.abs(x) > 1e-6);
const busSlot = (id) => parameter(id).index - FIRST_BUS_INDEX;

describe('events', () => {
  test('each note starts on its own sample, from the score or from a message', async () => {
    const delays = [];
    for (const frame of [256, 257, 300, 383, 384, 1001]) {
      const events = [noteOn(frame / RATE, 84)];
      const scored = await createEngine({ parameters: SINE, events });
      const sent = await createEngine({ parameters: SINE });
      sent.send(events);
      const { left } = scored.run(0.05);
      expect(sent.run(0.05).left).toEqual(left);
      delays.push(onset(left) - frame);
    }
    expect(Math.min(...delays)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...delays) - Math.min(...delays)).toBeLessThanOrEqual(1);
  });

  test('late events play at once, in their order', async () => {
    const engine = await createEngine({ parameters: SINE });
    engine.run(0.5);
    engine.send(note(0.1, 0.2, 60), noteOn(0.3, 72));
    const { left, voices } = engine.run(0.2);
    expect(onset(left)).toBeLessThan(48);
    expect(voices).toBe(1);
  });

  test("cancelling drops a source's queued notes, and no others", async () => {
    const engine = await createEngine({ parameters: SINE });
    engine.send(from(SOURCE.sequencer, noteOn(0, 60), noteOn(0.2, 62)), from(SOURCE.file, noteOn(0.2, 64)));
    engine.run(0.1);
    engine.send({ time: 0, op: OP.cancel, args: [SOURCE.sequencer] });
    expect(engine.run(0.3).voices).toBe(1);
  });

  test('a lock overrides a parameter, and gives way to whatever it has been set to since', async () => {
    const lock = (time, value) => ({ time, lock: 'osc1.octave', value });
    const set = (time, value) => ({ time, set: { 'osc1.octave': value } });
    const ending = [lock(0.9, -1), { time: 1.2, op: OP.cancel, args: [SOURCE.sequencer] }];
    const sound = await listen(1.5, [lock(0, 1), noteOn(0, 60), set(0.3, 2), lock(0.6), ending]);
    expect([0, 1, 2, 3, 4].map((step) => Math.round(sound.pitch(0.3 * step + 0.08)))).toEqual([
      72, 72, 84, 48, 84,
    ]);
  });

  test('a synced LFO follows a change of tempo', async () => {
    const lfo = { 'lfo1.sync': true, 'lfo1.shape': 'square', 'lfo1.division': '1/4' };
    const routes = [{ source: 'lfo1', target: 'pitch.transpose', amount: 2 / 96 }];
    const sound = await listen(1.6, [{ time: 0, tempo: 60 }, noteOn(0, 72)], lfo, routes);
    expect([0.27, 0.55, 0.77, 1.05].map((time) => Math.round(sound.pitch(time)))).toEqual([74, 70, 70, 74]);
  });

  test('the control frame has the bus values from the first quantum, with locks and tempo', async () => {
    const events = [
      { time: 0.1, lock: 'output.level', value: -20 },
      { time: 0.1, tempo: 90 },
    ];
    const engine = await createEngine({ parameters: { 'output.level': -3 }, events });
    engine.run(128 / RATE);
    const first = engine.controlFrame();
    expect(PARAMETERS.length - FIRST_BUS_INDEX).toBeLessThanOrEqual(126);
    for (const row of PARAMETERS.slice(FIRST_BUS_INDEX)) {
      const expected = row.id === 'output.level' ? -3 : encodeValue(row, row.default);
      expect(Math.abs(first[busSlot(row.id)] - expected), row.id).toBeLessThan(
        1e-4 * (1 + Math.abs(expected)),
      );
    }
    expect([...first.slice(126)]).toEqual([120, 1]);
    engine.run(0.5);
    expect(engine.controlFrame()[busSlot('output.level')]).toBeCloseTo(-20, 2);
    expect(engine.controlFrame()[126]).toBe(90);
  });
});

describe('under load', () => {
  test('a flood of 10,000 messages a second drops no note-off', async () => {
    const engine = await createEngine({ parameters: SINE, quality: 'eco' });
    engine.send(noteOn(0, 100));
    for (let sent = 0; sent < 20_000; sent += 4) {
      const [key, channel] = [30 + (sent % 61), (sent / 4) % 16];
      engine.send(from(PORT, noteOn(0, key, 100, channel), control(0, 1, sent % 128), control(0, 74, key)));
      if (sent % 80 === 0) engine.run(0.008);
      engine.send(from(PORT, noteOff(0, key, channel)));
    }
    // The key held throughout was never stolen, and is all that is left.
    expect(engine.run(0.2).voices).toBe(1);
  });

  test('overfilling the queue plays events early rather than losing them', async () => {
    const engine = await createEngine({ parameters: SINE, quality: 'eco' });
    const count = QUEUE_CAPACITY;
    engine.send(
      Array.from({ length: count }, (_, n) => note(0.1 + n / 1e5, 0.1 + (n + 5) / 1e5, n % 128)).flat(),
    );
    const { left, voices } = engine.run(0.7);
    expect(peak(left)).toBeGreaterThan(0.001);
    expect(voices).toBe(0);
  });

  test('a score far longer than the queue is played to its end', async () => {
    const filler = Array.from({ length: 4 * QUEUE_CAPACITY }, (_, n) => control(n / 1e6, 1, n % 128));
    const sound = await listen(0.5, [filler, noteOn(0.2, 72)]);
    expect(sound.among(0.25, 72)).toEqual([72]);
  });
});

test('random MIDI from several sources leaves no voice once every key and pedal is up', async () => {
  const SOURCES = [SOURCE.screen, SOURCE.computerKeys, SOURCE.sequencer, PORT, PORT + 1];
  const CHANNELS = [0, 1, 2, 15];
  const key = fc.integer({ min: 58, max: 63 });
  const byte = fc.nat(127);
  const bytes = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(fc.constant(0x90), key, byte) },
    { weight: 3, arbitrary: fc.tuple(fc.constant(0x80), key, byte) },
    { weight: 3, arbitrary: fc.tuple(fc.constant(0xb0), fc.constantFrom(64, 66, 67), byte) },
    fc.tuple(fc.constant(0xb0), fc.constantFrom(120, 121, 123, 6, 6, 38), byte),
    fc.tuple(fc.constantFrom(0xa0, 0xb0, 0xc0, 0xd0, 0xe0, 0xf0), byte, byte),
  );
  const message = fc
    .tuple(fc.constantFrom(...SOURCES), fc.constantFrom(...CHANNELS), bytes, fc.boolean())
    .map(([source, channel, [kind, ...data], slide]) => ({ source, slide, data: [kind | channel, ...data] }));
  const change = fc.oneof(
    fc.constantFrom('poly', 'mono', 'legato').map((mode) => ({ set: { 'voice.mode': mode } })),
    fc.constantFrom('last', 'low', 'high').map((priority) => ({ set: { 'voice.priority': priority } })),
    fc.integer({ min: 1, max: 8 }).map((limit) => ({ set: { 'voice.polyphony': limit } })),
    fc.nat(1).map((on) => ({ op: OP.hold, args: [on] })),
    fc.tuple(fc.nat(15), fc.nat(15)).map((args) => ({ op: OP.zones, args })),
    fc.constantFrom(...SOURCES).map((source) => ({ op: OP.cancel, args: [source] })),
    fc.tuple(key, fc.constantFrom(Number.NaN, 70)).map((args) => ({ op: OP.tune, args })),
  );
  const step = fc.tuple(fc.nat(200), fc.oneof({ weight: 8, arbitrary: message }, change));

  const everywhere = (messages) =>
    SOURCES.flatMap((source) => CHANNELS.flatMap((channel) => from(source, messages(channel))));
  const selectZones = everywhere((channel) => [control(0, 101, 0, channel), control(0, 100, 6, channel)]);
  const pedalsUp = everywhere((channel) => [control(0.21, 64, 0, channel), control(0.21, 66, 0, channel)]);
  const keysUp = everywhere((channel) =>
    [58, 59, 60, 61, 62, 63].map((each) => noteOff(0.21, each, channel)),
  );
  const holdOff = { time: 0.21, op: OP.hold, args: [0] };

  let sounded = 0;
  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 150, size: 'max' }),
    fc.boolean(),
    async (steps, keysFirst) => {
      const played = steps.map(([ms, event]) => ({ ...event, time: ms / 1000 }));
      const ending = keysFirst ? [keysUp, pedalsUp, holdOff] : [holdOff, pedalsUp, keysUp];
      const engine = await createEngine({
        parameters: SINE,
        quality: 'eco',
        events: [selectZones, played, ...ending],
      });
      const { left, voices } = engine.run(0.2);
      if (voices > 0) sounded++;
      expect(left.every(Number.isFinite)).toBe(true);
      expect(engine.run(0.15).voices).toBe(0);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 120 });
  expect(sounded).toBeGreaterThan(80);
});
