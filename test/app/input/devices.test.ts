import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { installFakeMidi } from '../../support/fake-midi';
import { connectStudio, createStudio, settle } from './rig';

const NOTE = [0x90, 60, 100];
const namesOf = (input) => input.devices.ports.inputs.map(({ name }) => name);

describe('ports', () => {
  test('MIDI is asked for once, at the first gesture, without SysEx', async () => {
    const midi = installFakeMidi();
    const { input, options } = createStudio();
    await settle();
    expect(midi.asked()).toEqual([]);
    for (const type of ['pointerdown', 'click', 'keydown']) options.surface.dispatchEvent(new Event(type));
    await expect.poll(() => input.devices.ports.state).toBe('ready');
    expect(midi.asked()).toEqual([{ sysex: false }]);
  });

  test('each input is its own source, even one plugged in later or of the same name', async () => {
    const { midi, input } = await connectStudio({ inputs: ['Keys', 'Pads'] });
    midi.plug('Keys');
    await settle();
    expect(namesOf(input)).toEqual(['Keys', 'Pads', 'Keys (2)']);
    expect(input.devices.ports.inputs.map(({ source }) => source)).toEqual([8, 9, 10]);
  });

  test('unplugging releases that port alone, and plugging in again does not double its notes', async () => {
    const { midi, input, sequencer, played } = await connectStudio({ inputs: ['Keys', 'Pads'] });
    midi.send([0x90, 48, 100], 'Pads');
    for (let round = 0; round < 3; round++) {
      midi.send(NOTE, 'Keys');
      midi.unplug('Keys');
      await settle();
      expect([...input.heldNotes]).toEqual([48]);
      midi.plug('Keys');
      await settle();
    }
    expect(sequencer.release.mock.calls).toEqual([[8], [8], [8]]);
    expect(played).toHaveLength(4);
  });

  test('switching a port off releases it, and it stays off when it comes back', async () => {
    const { midi, input, played } = await connectStudio();
    midi.send(NOTE);
    input.devices.setOn(input.devices.ports.inputs[0], false);
    expect(input.heldNotes.size).toBe(0);
    midi.unplug('Keys');
    await settle();
    midi.plug('Keys');
    await settle();
    midi.send(NOTE);
    expect(played).toHaveLength(1);
  });

  test.each([
    ['missing', 'no Web MIDI'],
    ['refused', 'refused access'],
    ['failed', 'The platform failed'],
  ])('when MIDI is %s it says why, and a retry works', async (access, why) => {
    const { midi, input, notices, played } = await connectStudio({ access });
    expect(input.devices.ports.state).toBe(access);
    expect(notices.all[0].text).toContain(why);
    midi.setAccess('granted');
    await notices.all[0].actions[0].run();
    midi.send(NOTE);
    expect([played, notices.all]).toEqual([[NOTE], []]);
  });

  test('a port that another program holds does not stop the rest, and opens on a retry', async () => {
    const { midi, input, played } = await connectStudio({ inputs: ['Held', 'Keys'], busy: ['Held'] });
    expect(input.devices.ports.inputs.map(({ busy }) => busy)).toEqual([true, false]);
    midi.send(NOTE, 'Keys');
    midi.setBusy([]);
    await input.devices.connect();
    midi.send(NOTE, 'Held');
    expect(played).toHaveLength(2);
  });

  test('two instruments share one request, keep their own channels, and outlive each other', async () => {
    const midi = installFakeMidi();
    const [one, two] = [createStudio(), createStudio()];
    await Promise.all([one, two].map(({ input }) => input.devices.connect()));
    one.settings.update({ channel: 1 });
    two.settings.update({ channel: 2 });
    midi.sendAll([NOTE, [0x91, 62, 1]]);
    one.input.dispose();
    midi.sendAll([NOTE, [0x91, 64, 1]]);
    expect(midi.asked()).toHaveLength(1);
    expect([one.played, two.played]).toEqual([
      [NOTE],
      [
        [0x91, 62, 1],
        [0x91, 64, 1],
      ],
    ]);
  });

  test('notes go out to the chosen port, and wait quietly while it is unplugged', async () => {
    const { midi, input, settings } = await connectStudio({ outputs: ['Other', 'Synth'] });
    settings.update({ outputPort: 'Synth', outputChannel: 3 });
    midi.unplug('Synth', 'output');
    input.output.send(NOTE, 1);
    await settle();
    midi.plug('Synth', 'output');
    await settle();
    input.output.send(NOTE, 2);
    window.dispatchEvent(new Event('pagehide'));
    expect(midi.sent('Synth')).toMatchObject([
      { data: [0x92, 60, 100], time: 2000 },
      { data: [0x82, 60, 0] },
    ]);
    expect(midi.sent('Other')).toEqual([]);
  });
});

describe('messages', () => {
  test('the channel choice drops other channels, but lets MPE be set up and played', async () => {
    const { midi, settings, audio, played } = await connectStudio();
    settings.update({ channel: 9 });
    const setUp = [
      [0xb0, 101, 0],
      [0xb0, 100, 6],
      [0xb0, 6, 3],
    ];
    midi.sendAll([NOTE, [0xb0, 64, 127], [0xe1, 0, 0], ...setUp, [0x98, 60, 1]]);
    expect(played.splice(0)).toEqual([...setUp, [0x98, 60, 1]]);
    audio.setMpe(3, 0);
    const zone = [
      [0xb0, 64, 127],
      [0xe3, 0, 0],
      [0x93, 60, 1],
    ];
    midi.sendAll([...zone, [0x94, 60, 1], [0x9f, 60, 1]]);
    expect(played.splice(0)).toEqual(zone);
    audio.setMpe(0, 0);
    midi.sendAll([
      [0x83, 60, 0],
      [0xb0, 64, 0],
    ]);
    expect(played).toHaveLength(2);
  });

  test('zones set by hand reach the engine, now and at the next visit', () => {
    createStudio().settings.update({ mpe: { lower: 7, upper: 7 } });
    expect(createStudio().audio.mpe).toEqual({ lower: 7, upper: 7 });
  });

  test('program change picks a sound, unless switched off or on another channel', async () => {
    const { midi, settings, library } = await connectStudio();
    settings.update({ channel: 1 });
    midi.sendAll([
      [0xc0, 5],
      [0xc1, 6],
    ]);
    settings.update({ programChange: false });
    midi.send([0xc0, 7]);
    expect(library.openProgram.mock.calls).toEqual([[5]]);
  });

  test('held keys are kept by source and channel, and panic clears them all', async () => {
    const { midi, input, audio } = await connectStudio();
    input.play(NOTE, 1);
    midi.sendAll([NOTE, [0x90, 60, 0], [0x91, 62, 1], [0x92, 64, 1], [0xb1, 123, 0]]);
    expect([...input.heldNotes]).toEqual([60, 64]);
    input.panic();
    expect([input.heldNotes.size, audio.player.panic.mock.calls.length]).toEqual([0, 1]);
  });

  test('the light blinks for notes, and not for clock or active sensing', async () => {
    const { midi, input } = await connectStudio();
    const { activity } = input.devices;
    midi.sendAll([[0xf8], [0xfe]]);
    expect(activity.lit.size).toBe(0);
    midi.send(NOTE);
    expect([...activity.lit]).toEqual([8]);
    vi.advanceTimersByTime(300);
    expect(activity.lit.size).toBe(0);
  });

  test('any message passes through WEBMIDI.js and learn without an error, and no note-off is lost', async () => {
    const { midi, input, settings, played } = await connectStudio();
    settings.update({ clockIn: true, channel: 2 });
    const controller = fc.oneof(fc.nat(127), fc.constantFrom(6, 38, 96, 97, 98, 99, 100, 101));
    const status = fc.oneof(fc.integer({ min: 0x80, max: 0xff }), fc.constant(0xb0));
    const check = (messages, id) => {
      input.learn(id);
      midi.sendAll(messages);
      const offs = (list) => list.filter(([first]) => first >> 4 === 8);
      expect(offs(played.splice(0))).toEqual(offs(messages));
    };
    const ids = fc.constantFrom('filter.cutoff', 'osc1.wave', 'unison.voices', 'arp.on');
    fc.assert(
      fc.property(fc.array(fc.tuple(status, controller, fc.nat(127)), { size: 'medium' }), ids, check),
      { seed: 1 },
    );
  });
});

describe('clock in', () => {
  async function listen(options) {
    const studio = await connectStudio(options);
    const events = [];
    studio.settings.update({ clockIn: true });
    studio.input.onClock((event) => events.push(event));
    const pulse = (count, ...ports) => {
      for (let at = 0; at < count; at++) {
        for (const port of ports) studio.midi.send([0xf8], port);
        vi.advanceTimersByTime(20);
      }
    };
    return { ...studio, events, pulse };
  }

  test('follows the port that starts, while another sends pulses too', async () => {
    const { midi, events, pulse } = await listen({ inputs: ['Keys', 'DAW'] });
    pulse(10, 'Keys');
    midi.send([0xfa], 'DAW');
    pulse(25, 'Keys', 'DAW');
    expect(events.at(-1)).toMatchObject({ type: 'pulse', beat: 1, tempo: expect.closeTo(125, 3) });
  });

  test.each([
    ['falls silent', () => vi.advanceTimersByTime(600)],
    ['is unplugged', ({ midi }) => midi.unplug('Keys')],
    ['is switched off', ({ settings }) => settings.update({ clockIn: false })],
  ])('stops once when the clock %s', async (_, act) => {
    const studio = await listen();
    studio.midi.send([0xfa]);
    studio.pulse(5, 'Keys');
    act(studio);
    await settle();
    expect(studio.events.slice(4).map(({ type }) => type)).toEqual(['pulse', 'stop']);
    expect(studio.input.devices.clockIn.tempo).toBeUndefined();
  });

  test('goes on from the same place when the pulses return', async () => {
    const { midi, events, pulse } = await listen();
    midi.send([0xfa]);
    pulse(24, 'Keys');
    vi.advanceTimersByTime(2000);
    pulse(1, 'Keys');
    expect(events.slice(-2)).toMatchObject([{ type: 'stop' }, { type: 'start', beat: 1 }]);
  });

  test('a song position sent long before Continue still counts', async () => {
    const { midi, events, pulse } = await listen({ inputs: ['Keys', 'DAW'] });
    midi.send([0xf2, 16, 0], 'DAW');
    pulse(100, 'Keys');
    midi.send([0xfb], 'DAW');
    pulse(1, 'DAW');
    expect(events.at(-1)).toMatchObject({ type: 'start', beat: 4 });
  });
});
