import { describe, expect, test, vi } from 'vitest';
import { toPosition } from '../../../src/patch/parameter';
import { parameter } from '../../../src/patch/parameters';
import { createPreset } from '../../../src/patch/preset';
import { WorkingSong } from '../../../src/sequencer/working-song';
import { connectStudio, createStudio } from './rig';

const CUTOFF = 'filter.cutoff';

/** A studio with CC21 on channel 1 mapped to `id`, or with nothing mapped if `fields` is left out. */
async function setUp(id, fields = undefined) {
  const studio = await connectStudio();
  const mapping = {
    parameter: id,
    channel: 1,
    controller: 21,
    mode: 'absolute',
    takeover: true,
    from: 0,
    to: 1,
  };
  if (fields) studio.settings.update({ mappings: [{ ...mapping, ...fields }] });
  const value = () => studio.sound.values[id];
  const send = (controller, ...values) => studio.midi.sendAll(values.map((sent) => [0xb0, controller, sent]));
  return {
    ...studio,
    value,
    send,
    turn: (...values) => send(21, ...values),
    position: () => toPosition(parameter(id), value()),
  };
}

describe('learning', () => {
  test('the next controller takes the parameter at once, does nothing else, and is kept', async () => {
    const { input, midi, turn, value, played } = await setUp(CUTOFF);
    input.learn(CUTOFF);
    turn(30, 31, 127);
    midi.send([0xb1, 21, 0]);
    expect([input.learning, value(), played]).toEqual([undefined, 20000, [[0xb1, 21, 0]]]);
    expect(createStudio().input.mappingFor(CUTOFF)).toMatchObject({
      channel: 1,
      controller: 21,
      mode: 'absolute',
    });
    input.forget(CUTOFF);
    turn(0);
    expect([value(), createStudio().input.mappingFor(CUTOFF)]).toEqual([20000, undefined]);
  });

  test.each([
    ['absolute', [1, 2, 3, 4]],
    ['absolute', [65, 66, 67, 68, 69]],
    ['absolute', [127, 0, 127, 0]],
    ['absolute', [124, 125, 126, 127, 127, 127]],
    ['twosComplement', [1, 1, 2, 127, 127]],
    ['twosComplement', [127, 127, 127, 1, 1]],
    ['offset', [65, 65, 66, 63, 63]],
    ['signBit', [1, 1, 1, 65, 65]],
    ['signBitReversed', [65, 65, 1, 1]],
  ])('recognises %s from %j', async (mode, values) => {
    const { input, turn } = await setUp(CUTOFF);
    input.learn(CUTOFF);
    turn(...values);
    expect(input.mappingFor(CUTOFF).mode).toBe(mode);
  });

  test.each([
    [1, 1, 1],
    [127, 127, 127, 1],
    [65, 65, 63],
  ])('an encoder does not make the value jump as it is learnt (%i)', async (...values) => {
    const { input, turn, position } = await setUp(CUTOFF);
    const before = position();
    input.learn(CUTOFF);
    turn(...values);
    expect(position()).not.toBe(before);
    expect(Math.abs(position() - before)).toBeLessThan(0.03);
  });

  test.each([
    ['button', 100, 0],
    ['button', 900, 127],
    ['absolute', 900, 0],
  ])('for a switch, recognises %s from 127 and, %i ms later, %i', async (mode, wait, next) => {
    const { input, turn } = await setUp('arp.on');
    input.learn('arp.on');
    turn(127);
    vi.advanceTimersByTime(wait);
    turn(next);
    expect(input.mappingFor('arp.on').mode).toBe(mode);
  });

  test('recognises a 14-bit pair, even if its fine half comes first', async () => {
    const { input, send, played } = await setUp(CUTOFF);
    input.learn(CUTOFF);
    send(53, 127);
    send(21, 40);
    send(53, 0);
    expect(input.mappingFor(CUTOFF)).toMatchObject({ controller: 21, mode: 'fine' });
    expect(played).toEqual([]);
  });

  test('one knob can move two parameters, and the player is told so', async () => {
    const { input, notices, sound, turn, value } = await setUp(CUTOFF, { takeover: false });
    input.learn('pitch.fine');
    turn(20, 0);
    expect([value(), sound.values['pitch.fine']]).toEqual([20, -100]);
    expect(notices.all[0].text).toBe('CC 21 on channel 1 now moves Filter Cutoff and Pitch Fine.');
  });

  test('pedals, RPNs, channel modes and an MPE note’s CC74 are never taken', async () => {
    const { input, midi, audio, played } = await setUp(CUTOFF);
    audio.setMpe(15, 0);
    input.learn(CUTOFF);
    const controls = [
      [64, 127],
      [66, 127],
      [101, 0],
      [100, 0],
      [6, 12],
      [38, 0],
      [101, 127],
      [100, 127],
      [123, 0],
    ];
    const messages = [...controls.map((pair) => [0xb0, ...pair]), [0xb3, 74, 9]];
    midi.sendAll(messages);
    expect([input.learning, played]).toEqual([CUTOFF, messages]);
  });

  test('a fader on CC6 can be mapped, and an RPN still gets its data', async () => {
    const { send, value, played } = await setUp(CUTOFF, { controller: 6, takeover: false });
    send(6, 127);
    send(101, 0);
    send(100, 0);
    send(6, 12);
    expect([value(), played.at(-1)]).toEqual([20000, [0xb0, 6, 12]]);
  });

  test('learning the volume fader does not leave the volume down', async () => {
    const { input, send, played } = await setUp(CUTOFF);
    send(7, 0);
    input.learn(CUTOFF);
    send(7, 1, 2, 3);
    expect(played).toEqual([
      [0xb0, 7, 0],
      [0xb0, 7, 127],
    ]);
  });
});

describe('mappings', () => {
  test('soft takeover waits for the knob to meet the value, and again after a change of sound', async () => {
    const { sound, turn, value, position } = await setUp(CUTOFF, {});
    sound.set(CUTOFF, 632);
    turn(0, 30, 60);
    expect(value()).toBe(632);
    turn(70, 127);
    expect(value()).toBe(20000);
    sound.open({ preset: createPreset({ parameters: { [CUTOFF]: 100 } }) });
    turn(120, 60);
    expect(value()).toBe(100);
    turn(16);
    expect(position()).toBeCloseTo(1 / 8, 4);
  });

  test('a range may be narrow and reversed, and takes over a value outside it at its end', async () => {
    const { sound, turn, position } = await setUp(CUTOFF, { from: 0.75, to: 0.25 });
    sound.set(CUTOFF, 20);
    turn(127);
    expect(position()).toBeCloseTo(0.25, 4);
    turn(64);
    expect(position()).toBeCloseTo(0.5, 4);
  });

  test.each([
    ['twosComplement', 3, 126],
    ['offset', 67, 62],
    ['signBit', 3, 66],
    ['signBitReversed', 67, 2],
  ])('a %s encoder goes up three steps and down two', async (mode, up, down) => {
    const { turn, position } = await setUp(CUTOFF, { mode });
    const before = position();
    turn(up, down);
    expect(position() - before).toBeCloseTo(1 / 127, 4);
  });

  test('an encoder moves counts and choices one notch a step, and stops at the ends', async () => {
    const voices = await setUp('unison.voices', { mode: 'twosComplement' });
    voices.turn(127, 1, 1);
    expect(voices.value()).toBe(3);
    voices.input.learner.change(voices.input.mappingFor('unison.voices'), { parameter: 'voice.mode' });
    const modes = [1, 1, 1, 127].map((step) => voices.turn(step) ?? voices.sound.values['voice.mode']);
    expect(modes).toEqual(['mono', 'legato', 'legato', 'mono']);
  });

  test('a 14-bit sweep has every fine step, and never goes backwards', async () => {
    const { send, position } = await setUp(CUTOFF, { mode: 'fine', takeover: false });
    const positions = [];
    for (let value = 8400; value > 8100; value--) {
      send(21, value >> 7);
      if (value < 8400) positions.push(position());
      send(53, value & 127);
      positions.push(position());
    }
    expect(positions).toEqual(positions.toSorted((a, b) => b - a));
    expect(new Set(positions).size).toBe(300);
  });

  test.each([
    ['arp.on', 'absolute', [64, 63], [true, false]],
    ['voice.mode', 'absolute', [127, 64, 0], ['legato', 'mono', 'poly']],
    ['pitch.fine', 'absolute', [0, 64, 127], [-100, 0, 100]],
    ['arp.on', 'button', [127, 0, 127], [true, true, false]],
    ['voice.mode', 'button', [127, 127, 127], ['mono', 'legato', 'poly']],
  ])('%s follows a control of kind %s', async (id, mode, sent, expected) => {
    const { turn, value } = await setUp(id, { mode, takeover: false });
    expect(sent.map((each) => turn(each) ?? value())).toEqual(expected);
  });

  test('a run of moves is one undo step, which ends at a rest or at another edit', async () => {
    const { input, sound, history, send, turn, value } = await setUp(CUTOFF, { takeover: false });
    input.learner.change(input.mappingFor(CUTOFF), { parameter: 'voice.mode', controller: 22 });
    const start = sound.values;
    for (let sent = 0; sent < 128; sent++) {
      turn(sent);
      send(22, sent);
      vi.advanceTimersByTime(50);
    }
    vi.advanceTimersByTime(1000);
    turn(5, 0);
    sound.set('unison.voices', 4);
    history.undo();
    expect(value()).toBe(20);
    history.undo();
    expect(value()).toBe(20000);
    history.undo();
    expect([sound.values, history.undoLabel]).toEqual([start, undefined]);
  });

  test('an edit of the song between two moves is a step of its own', async () => {
    const { history, turn, value } = await setUp(CUTOFF, { takeover: false });
    const working = new WorkingSong(history);
    turn(5, 0);
    working.set('Rename', { name: 'Mine' });
    turn(127);
    history.undo();
    expect([value(), working.song.name]).toEqual([20, 'Mine']);
  });
});
