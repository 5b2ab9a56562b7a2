import { expect, it } from 'vitest';
import { useApp } from '../../support/app';
import { ladder, patternOf, pressesIn, songOf } from '../../support/sequencer';
import { openSequencer } from '../../support/sequencer-app';
import { cents, noteHz, peak } from '../../support/signal';

const crease = useApp();
const pitchesIn = (events) => pressesIn(events).map(({ pitch }) => pitch);
const climb = (length, from = 0) => Array.from({ length }, (_, step) => 48 + ((from + step) % 16));
const hears = (app, key) =>
  expect.poll(async () => Math.abs(cents(await app.pitch(), noteHz(key)))).toBeLessThan(10);

async function fallsSilent(app) {
  await expect.poll(app.voices).toBe(0);
  await expect.poll(app.level).toBeLessThan(1e-3);
}

it('plays a loop drawn with the mouse, lets the player join in, and stops', async () => {
  const app = await openSequencer(crease);
  const { x, y } = await app.at(0.5, 64);
  await app.page.mouse.click(x, y);
  await app.studio(({ sequencer }) => sequencer.editor.change('Length', () => ({ length: 15 })));
  await fallsSilent(app);
  await app.click('Play');
  await expect.poll(() => app.studio(({ sequencer }) => sequencer.editor.heard?.count)).toBeGreaterThan(0);
  await hears(app, 64);
  await app.midi.send([0x90, 64, 100]);
  await expect.poll(app.voices).toBeGreaterThanOrEqual(2);
  await app.midi.send([0x80, 64, 0]);
  await app.page.keyboard.press('Space');
  await fallsSilent(app);
});

it('plays the demo song at one click from the opening page', async () => {
  const app = await crease.open();
  await app.page.getByRole('button', { name: 'Demo' }).click();
  await app.page.getByRole('button', { name: 'Pattern 1, playing' }).waitFor();
  await expect.poll(app.level).toBeGreaterThan(0.02);
});

it('loses and doubles nothing with animation frames stopped, the page stalling and the tempo moving', async () => {
  const app = await openSequencer(crease);
  await app.load(songOf([ladder()], { tempo: 200 }));
  const runs = await app.watchEngine();
  await app.studio(({ sequencer }) => {
    window.requestAnimationFrame = () => 0;
    window.meddler = setInterval(() => {
      sequencer.working.set('Tempo', { tempo: 220 + 80 * Math.sin(performance.now()) });
      for (const end = performance.now() + 50; performance.now() < end; );
    }, 120);
    sequencer.togglePlay();
  });
  await expect.poll(async () => pitchesIn((await runs())[0] ?? []).length).toBeGreaterThan(48);
  await app.studio(({ sequencer }) => {
    clearInterval(window.meddler);
    sequencer.togglePlay();
  });
  const pitches = pitchesIn((await runs())[0]);
  expect(pitches).toEqual(climb(pitches.length));
  await fallsSilent(app);
});

it('starts from the top, and leaves nothing stuck, under rapid stop and start', async () => {
  const app = await openSequencer(crease);
  const long = patternOf(ladder().notes.map(({ step, pitch }) => [step, pitch, { length: 12 }]));
  await app.load(songOf([long], { tempo: 300 }));
  await app.start();
  const runs = await app.watchEngine();
  await app.studio(async ({ sequencer }) => {
    for (let press = 0; press < 60; press++) {
      sequencer.togglePlay();
      if (press % 7 > 0) await new Promise((resume) => setTimeout(resume, (press * 37) % 90));
    }
  });
  const played = (await runs()).map(pressesIn);
  expect(played.length).toBeGreaterThan(15);
  for (const presses of played) {
    const onGrid = climb(presses.length).map((pitch, step) => ({
      pitch,
      time: expect.closeTo(presses[0].time + step * 0.05, 6),
    }));
    expect(presses).toMatchObject(onGrid);
  }
  await fallsSilent(app);
});

it('queues a pattern to the end of the one that is playing', async () => {
  const app = await openSequencer(crease);
  await app.load(songOf([ladder(), patternOf([[0, 81, { length: 16 }]])]));
  const runs = await app.watchEngine();
  await app.click('Play');
  await app.button('Pattern 1, playing').waitFor();
  await app.click('Pattern 2');
  await hears(app, 81);
  const pitches = pitchesIn((await runs())[0]);
  expect(pitches.indexOf(81) % 16).toBe(0);
  expect(pitches.slice(0, 16)).toEqual(climb(16));
});

it('arpeggiates live keys while stopped, on the grid of a running song, and under Hold', async () => {
  const app = await openSequencer(crease);
  await app.tab('Play & arp');
  await app.page.getByRole('switch', { name: 'Arpeggiator On' }).click();
  await app.midi.ready();
  await app.start();
  const runs = await app.watchEngine();
  const heard = async () => pressesIn((await runs()).at(-1) ?? []);
  await app.midi.sendAll([
    [0x90, 60, 100],
    [0x90, 67, 100],
  ]);
  await expect.poll(async () => (await heard()).length).toBeGreaterThan(8);
  const [first, second, third] = (await heard()).slice(-3);
  expect([Math.abs(second.pitch - first.pitch), third.pitch, third.time - second.time]).toEqual([
    7,
    first.pitch,
    expect.closeTo(0.125, 6),
  ]);
  await expect.poll(app.level).toBeGreaterThan(0.01);
  await app.click('Play');
  await expect.poll(async () => (await runs()).length).toBe(2);
  await expect.poll(async () => (await heard()).length).toBeGreaterThan(8);
  const start = (await runs())[1].find(({ beat }) => beat === 0).time;
  const steps = ((await heard()).at(-1).time - start) / 0.125;
  expect(steps).toBeCloseTo(Math.round(steps), 4);
  await app.click('Hold');
  await app.midi.sendAll([
    [0x80, 60, 0],
    [0x80, 67, 0],
  ]);
  const count = (await heard()).length;
  await expect.poll(async () => (await heard()).length).toBeGreaterThan(count + 4);
  await app.click('Hold');
  await fallsSilent(app);
});

it('does not show as playing when the browser keeps audio suspended', async () => {
  const app = await openSequencer(crease);
  await app.start();
  await app.studio(({ audio: { context } }) => {
    context.resume = async () => {};
    return context.rawContext.suspend();
  });
  await expect.poll(() => app.studio(({ audio }) => audio.state)).toBe('suspended');
  await app.studio(({ sequencer }) => sequencer.transport.play());
  expect(await app.studio(({ sequencer }) => sequencer.playing)).toBe(false);
});

it('sends clock and notes to a MIDI output, and ends both at stop', async () => {
  const app = await openSequencer(crease);
  await app.load(songOf([ladder()]));
  await app.midi.ready();
  await app.midi.plug('Synth', 'output');
  await app.studio(({ settings }) =>
    settings.update({ outputPort: 'Synth', clockOut: true, notesOut: true }),
  );
  const sent = async (status) =>
    (await app.midi.sent('Synth'))
      .map(({ data }) => data)
      .filter((data) => status === undefined || data[0] === status);
  await app.click('Play');
  await expect.poll(async () => (await sent(0x90)).length).toBeGreaterThan(8);
  await app.click('Stop');
  const [all, ons, offs, pulses] = await Promise.all([undefined, 0x90, 0x80, 0xf8].map(sent));
  expect([all[0], all[1], all.at(-1)]).toEqual([[0xfa], [0xf8], [0xfc]]);
  expect(ons.map((data) => data[1])).toEqual(climb(ons.length));
  expect(offs).toHaveLength(ons.length);
  expect(Math.ceil(pulses.length / 6)).toBe(ons.length);
});

it('is started from a song position, paced and stopped by a MIDI clock', async () => {
  const app = await openSequencer(crease);
  await app.load(songOf([ladder()]));
  await app.midi.ready();
  await app.start();
  await app.studio(({ settings }) => settings.update({ clockIn: true }));
  const runs = await app.watchEngine();
  await app.midi.sendAll([[0xf2, 5, 0], [0xfb]]);
  await app.page.evaluate(() => {
    // Each pulse carries the time at which it was due, as a port's do however busy the page is.
    let due = performance.now();
    setInterval(() => {
      for (; due <= performance.now(); due += 2500 / 90) window.fakeMidi.send([0xf8], undefined, due);
    }, 10);
  });
  await expect.poll(async () => pitchesIn((await runs())[0] ?? []).length).toBeGreaterThan(12);
  await expect.poll(() => app.studio(({ sequencer }) => sequencer.transport.tempo)).toBeCloseTo(90, 0);
  await app.midi.send([0xfc]);
  await app.button('Play').waitFor();
  expect(pitchesIn((await runs())[0]).slice(0, 12)).toEqual(climb(12, 5));
  expect((await app.song()).tempo).toBe(120);
  await fallsSilent(app);
});

it('counts in aloud, and records what is played as one undo step', async () => {
  const app = await openSequencer(crease);
  await app.midi.ready();
  await app.start();
  const clicks = await app.button('Record').evaluate((button) => {
    button.click();
    return window.output.next(1.2);
  });
  expect(peak(clicks.samples)).toBeGreaterThan(0.05);
  await expect
    .poll(() => app.studio(({ sequencer }) => sequencer.transport.place?.position))
    .toBeGreaterThan(0);
  await app.midi.sendAll([
    [0x90, 60, 77],
    [0x80, 60, 0],
    [0x90, 67, 77],
  ]);
  await app.click('Stop');
  expect((await app.song()).patterns[0].notes).toMatchObject([{ pitch: 60, velocity: 77 }, { pitch: 67 }]);
  expect(await app.button('Record').getAttribute('aria-pressed')).toBe('false');
  await app.page.keyboard.press('Control+z');
  expect(await app.notes()).toEqual([]);
});
