import { describe, expect, test } from 'vitest';
import { useApp } from '../support/app';
import { expectPitch, expectSilence, openSetup, openWithMidi, parameterValue } from '../support/midi-app';
import { cents, noteHz } from '../support/signal';

const crease = useApp();

describe('playing from a MIDI port', () => {
  test('the opening sound plays the right pitch, then falls silent after release', async () => {
    const { app, midi } = await openWithMidi(crease, { plain: false });
    expect(await midi.asked()).toEqual([{ sysex: false }]);
    await midi.send([0x90, 57, 100]);
    await expect.poll(app.level).toBeGreaterThan(0.01);
    await expect.poll(async () => Math.abs(cents(await app.pitch(150, 330), noteHz(57)))).toBeLessThan(15);
    await midi.send([0x90, 57, 0]);
    await expectSilence(app);
  });

  test('unplugging ends a pedalled note, the port plays once when it returns, and panic silences it', async () => {
    const { app, midi } = await openWithMidi(crease);
    await midi.sendAll([
      [0xb0, 64, 127],
      [0x90, 69, 100],
      [0x80, 69, 0],
      [0xe0, 127, 127],
    ]);
    await expectPitch(app, noteHz(71));
    await midi.unplug('Keys');
    await expectSilence(app);
    await app.page.getByRole('button', { name: 'Setup: No input' }).waitFor();

    await midi.plug('Keys');
    await app.page.getByRole('button', { name: 'Setup: Keys' }).waitFor();
    await midi.send([0x90, 64, 100]);
    await expectPitch(app, noteHz(64));
    expect(await app.studio((studio) => studio.audio.telemetry().voices)).toBe(1);
    await app.page.getByRole('button', { name: 'Panic' }).click();
    await expectSilence(app);
  });

  test('MPE works by hand and from the controller, whatever channel is chosen', async () => {
    const { app, midi } = await openWithMidi(crease);
    const setup = await openSetup(app);
    const mpe = setup.getByRole('checkbox', { name: 'MPE' });
    await setup.getByLabel('Listen on channel').selectOption('1');
    await mpe.check();
    await midi.sendAll([
      [0xe2, 0, 48],
      [0x92, 81, 100],
    ]);
    await expectPitch(app, noteHz(81 - 12));
    await midi.send([0x82, 81, 0]);
    await mpe.uncheck();

    await midi.sendAll([
      [0xbf, 101, 0],
      [0xbf, 100, 6],
      [0xbf, 6, 4],
    ]);
    await expect.poll(() => mpe.isChecked()).toBe(true);
    await midi.sendAll([
      [0xed, 0, 32],
      [0x9d, 84, 100],
    ]);
    await expectPitch(app, noteHz(84 - 24));
  });

  test('a learnt knob survives a reload and a change of sound, and can be removed', async () => {
    const { app, midi } = await openWithMidi(crease, { plain: false });
    const sweep = (...values) => midi.sendAll(values.map((value) => [0xb0, 21, value]));
    await app.page.locator('crease-control[parameter="filter.cutoff"]').first().click({ button: 'right' });
    await app.page.getByRole('button', { name: 'MIDI learn', exact: true }).click();
    await sweep(100, 110, 127);
    expect(await parameterValue(app, 'filter.cutoff')).toBe(20000);

    await app.page.reload();
    await app.start();
    await midi.ready();
    await midi.send([0xc0, 1]);
    await expect.poll(() => app.studio((studio) => studio.sound.preset.name)).toBe('Init');
    const untouched = await parameterValue(app, 'filter.cutoff');
    await sweep(0, 5);
    expect(await parameterValue(app, 'filter.cutoff')).toBe(untouched);
    await sweep(127, 0);
    expect(await parameterValue(app, 'filter.cutoff')).toBe(20);

    const setup = await openSetup(app, 'Mappings');
    await setup.getByLabel('Filter Cutoff kind').selectOption('Encoder (65 up, 63 down)');
    await sweep(65);
    const stepped = await parameterValue(app, 'filter.cutoff');
    expect(stepped).toBeCloseTo(20 * 1000 ** (1 / 127), 2);
    await setup.getByRole('button', { name: 'Remove Filter Cutoff' }).click();
    await sweep(70);
    expect(await parameterValue(app, 'filter.cutoff')).toBe(stepped);
  });

  test('an incoming clock runs the sequencer, and clock and notes go out on the audio clock', async () => {
    const { app, midi } = await openWithMidi(crease, { outputs: ['Synth'] });
    const playing = () => app.studio((studio) => studio.sequencer.playing);
    const setup = await openSetup(app);
    await setup.getByLabel('Follow MIDI clock').check();
    await app.page.evaluate(() => {
      const began = performance.now();
      let pulses = 0;
      // The timestamps are exact however late the timer runs, as those of a real port are.
      window.pulsing = setInterval(() => {
        while (began + 25 * pulses < performance.now()) fakeMidi.send([0xf8], 'Keys', began + 25 * pulses++);
      }, 10);
    });
    await setup.getByText('Receiving 100.0 BPM').waitFor();
    await midi.send([0xfa]);
    await expect.poll(playing).toBe(true);
    await midi.send([0xfc]);
    await expect.poll(playing).toBe(false);

    await setup.getByLabel('Follow MIDI clock').uncheck();
    await expect.poll(() => app.studio((studio) => studio.sequencer.transport.tempo)).toBe(120);
    await setup.getByLabel('Output port').selectOption('Synth');
    await setup.getByLabel('Send clock').check();
    await app.studio(({ audio, input: { output }, sequencer }) => {
      const pulse = output.pulse.bind(output);
      window.leadsMs = [];
      output.pulse = (time) => {
        window.leadsMs.push(1000 * (time - audio.context.currentTime));
        pulse(time);
      };
      return sequencer.songs.playDemo(0);
    });
    const sentOf = async (status) => (await midi.sent()).filter(({ data }) => data[0] === status);
    await expect.poll(async () => (await sentOf(0xf8)).length).toBeGreaterThan(48);
    await app.studio((studio) => studio.sequencer.togglePlay());
    const clock = (await midi.sent()).filter(({ data }) => data[0] >= 0xf0);
    const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
    expect([clock[0].data, clock.at(-1).data]).toEqual([[0xfa], [0xfc]]);
    // However late a busy machine sends a pulse, its timestamp leads as its audio time does,
    // plus the output's latency.
    const leadsMs = await app.page.evaluate(() => window.leadsMs);
    const latencyMs = median((await sentOf(0xf8)).map(({ time, sentAt }, at) => time - sentAt - leadsMs[at]));
    expect(latencyMs).toBeGreaterThan(-30);
    expect(latencyMs).toBeLessThan(300);
    const pitchesOf = async (status) => (await sentOf(status)).map(({ data }) => data[1]).sort();
    expect(await pitchesOf(0x90)).not.toEqual([]);
    expect(await pitchesOf(0x80)).toEqual(await pitchesOf(0x90));
  });
});

test('without Web MIDI it says why, the computer keyboard plays, and a retry connects', async () => {
  const { app, midi } = await openWithMidi(crease, { access: 'missing' });
  const setup = await openSetup(app);
  await setup.getByRole('status').getByText('This browser has no Web MIDI').waitFor();
  await app.page.keyboard.down('KeyH');
  await expectPitch(app, 440);
  await midi.setAccess('granted');
  await setup.getByRole('button', { name: 'Try again' }).click();
  await setup.getByRole('checkbox', { name: 'Keys' }).waitFor();
});
