import { expect, it } from 'vitest';
import { readMidi } from '../../../src/midi/file/read-midi';
import { writeMidi } from '../../../src/midi/file/write-midi';
import { useApp } from '../../support/app';
import { patternOf, pressesIn, songOf } from '../../support/sequencer';
import { onsetsOf, openSequencer, SINE } from '../../support/sequencer-app';
import { between, cents, noteHz, peak, strongestHz } from '../../support/signal';
import { readWav } from '../../support/wav';

const crease = useApp();
const withParameters = (parameters) => ({ ...SINE, parameters: { ...SINE.parameters, ...parameters } });
const offBy = (samples, sampleRate, key) => Math.abs(cents(strongestHz(samples, sampleRate), noteHz(key)));

it('plays, renders and writes as MIDI the same notes, under swing and chance', async () => {
  const app = await openSequencer(crease);
  const notes = Array.from({ length: 16 }, (_, step) => [step, 93, { length: 0.25, chance: 0.6 }]);
  // The arpeggiator is on to show that it leaves a song's notes alone.
  await app.load(
    songOf([patternOf(notes)], { swing: 0.62, tempo: 150, chain: [0, 0], chained: true }),
    withParameters({ 'arp.on': true }),
  );
  const runs = await app.watchEngine();
  await app.click('Play');
  await expect.poll(() => app.studio(({ sequencer }) => sequencer.editor.heard?.count)).toBeGreaterThan(1);
  await app.click('Stop');
  await app.click('Export');
  const midi = await app.download(() => app.click('Export MIDI'));
  await app.page.getByLabel('Bit depth').selectOption('16-bit');
  const wav = readWav((await app.download(() => app.click('Export WAV'))).bytes);

  const [events] = await runs();
  const start = events.find(({ beat }) => beat === 0).time;
  const played = pressesIn(events)
    .map(({ time }) => time - start)
    .filter((time) => time < 3.19);
  expect([midi.name, wav.bits, played.length > 10, played.length < 28]).toEqual([
    'Untitled song.mid',
    16,
    true,
    true,
  ]);
  expect(readMidi(midi.bytes).notes.map((note) => note.start)).toEqual(
    played.map((time) => expect.closeTo(time, 6)),
  );
  const lags = onsetsOf(wav.left, wav.sampleRate).map(
    (frame, index) => frame - played[index] * wav.sampleRate,
  );
  expect(lags).toHaveLength(played.length);
  expect(Math.max(...lags) - Math.min(...lags)).toBeLessThanOrEqual(1);
});

it('renders through the effects, with their tail', async () => {
  const app = await openSequencer(crease);
  const echoing = withParameters({
    'delay.on': true,
    'delay.division': '1/4',
    'delay.feedback': 0.5,
    'delay.mix': 0.5,
  });
  await app.load(songOf([patternOf([[0, 81]], { steps: 2 })], { tempo: 100 }), echoing);
  await app.click('Export');
  const { left, sampleRate, bits } = readWav((await app.download(() => app.click('Export WAV'))).bytes);
  const [note, ...echoes] = onsetsOf(left, sampleRate).map((frame) => frame / sampleRate);
  expect([bits, echoes[0] - note, echoes[1] - note]).toEqual([
    24,
    expect.closeTo(0.6, 2),
    expect.closeTo(1.2, 2),
  ]);
  expect(left.length / sampleRate).toBeGreaterThan(3);
  expect(peak(left.slice(-sampleRate / 10))).toBeLessThan(1e-3);
});

it('shows progress, cancels a render, and refuses one that is too long', async () => {
  const app = await openSequencer(crease);
  const downloads = [];
  app.page.on('download', (file) => downloads.push(file));
  const chords = [48, 52, 55, 59].map((pitch) => [0, pitch, { length: 64 }]);
  await app.load(songOf([patternOf(chords, { steps: 64, rate: '1/4' })], { tempo: 20 }));
  await app.click('Export');
  await app.click('Export WAV');
  await expect
    .poll(() => app.page.getByRole('progressbar').evaluate(({ value }) => value), { interval: 10 })
    .toBeGreaterThan(0);
  await app.button('Cancel').dispatchEvent('click');
  await app.page.getByLabel('What to export').selectOption({ index: 3 });
  await app.click('Export WAV');
  await app.told('a render can last at most 20');
  expect(downloads).toEqual([]);
});

it('records live playing to WAV', async () => {
  const app = await openSequencer(crease);
  await app.midi.ready();
  await app.midi.send([0x90, 69, 100]);
  await app.click('Export');
  await app.click('Record WAV');
  await expect.poll(() => app.studio(({ sequencer }) => sequencer.tape.seconds)).toBeGreaterThan(1);
  const { left, sampleRate } = readWav(
    (await app.download(() => app.click('Stop and save the WAV recording'))).bytes,
  );
  expect(offBy(between(left, sampleRate, 0.2, 1), sampleRate, 69)).toBeLessThan(1);
});

it('plays, renders and imports a MIDI file, with its drums muted', async () => {
  const app = await openSequencer(crease);
  const notes = [
    [69, 0],
    [50, 9],
  ].map(([pitch, channel]) => ({ pitch, channel, velocity: 100, startBeat: 0, endBeat: 12 }));
  await app.importFile('Tune.MID', writeMidi({ name: '', tempo: 100, beats: 12, notes }));
  await app.click('Play the MIDI file');
  await expect.poll(async () => Math.abs(cents(await app.pitch(), 440))).toBeLessThan(10);
  expect(await app.voices()).toBe(1);
  await app.click('Channel 10');
  await app.click('Channel 1');
  await app.click('To WAV');
  const { left, sampleRate } = readWav((await app.download(() => app.click('Export WAV'))).bytes);
  expect(offBy(between(left, sampleRate, 1, 2), sampleRate, 50)).toBeLessThan(1);
  await app.click('Import as a song');
  await app.told('Notes on muted channels: 1.');
  expect([await app.notes(), (await app.song()).name]).toEqual([[[0, 50, 48]], 'Tune']);
  await expect.poll(app.voices).toBe(0);
});

it('names the fault in a bad file, and keeps the song', async () => {
  const app = await openSequencer(crease);
  await app.load(songOf([patternOf([[0, 60]])]));
  await app.importFile('next.crease-song.json', '{ "format": "crease-song", "version": 2 }');
  await app.told('newer version of Crease');
  await app.importFile('broken.mid', 'MThd');
  await app.told('Could not open "broken.mid"');
  expect(await app.notes()).toEqual([[0, 60, 1]]);
});
