// Drives the sequencer's view as a player would.
import { readFile } from 'node:fs/promises';
import { expect } from 'vitest';
import { createPreset } from '../../src/patch/preset';
import { writeSong } from '../../src/sequencer/song-file';
import { openOnInit } from './panel';

export const SINE = createPreset({
  name: 'Test sine',
  parameters: { 'osc1.wave': 'sine', 'ampEnv.attack': 0.0005, 'ampEnv.release': 0.005 },
});

export async function openSequencer(crease, options = {}) {
  const app = await openOnInit(crease, options);
  const { page } = app;
  // Listening from the start means that no picker can open before it is being intercepted.
  page.on('filechooser', () => {});
  await app.tab('Sequencer');
  const grid = page.getByRole('application', { name: /Piano roll/ });
  await grid.waitFor();
  const song = () => app.studio(({ sequencer }) => sequencer.working.song);

  async function importFile(name, contents) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.keyboard.press('Control+o')]);
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(contents) });
  }

  return Object.assign(app, {
    grid,
    song,
    importFile,
    click: (name) => app.button(name).click(),
    told: (text) => page.getByText(text).first().waitFor(),
    /** The notes of a pattern, each as `[step, pitch, length]`. */
    notes: async (index = 0) =>
      (await song()).patterns[index].notes.map((note) => [note.step, note.pitch, note.length]),
    /** A point in the unfolded grid of a 16-step pattern. `position` is in steps. */
    async at(position, pitch) {
      const { x, y, width, height } = await grid.boundingBox();
      return { x: x + (position / 16) * width, y: y + ((127.5 - pitch) / 128) * height };
    },
    async load(wanted, sound = SINE) {
      await importFile('test.crease-song.json', writeSong({ song: wanted, sound }));
      await expect.poll(song).toEqual(wanted);
      await app.studio(({ notices }) => notices.all.map((notice) => notices.dismiss(notice)));
    },
    async download(action) {
      const [file] = await Promise.all([page.waitForEvent('download', { timeout: 120_000 }), action()]);
      return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
    },
    /** From now on, keeps what is scheduled for the engine. A stop begins a new list. */
    async watchEngine() {
      await app.studio(({ audio: { player } }) => {
        const [schedule, cancel] = [player.schedule.bind(player), player.cancel.bind(player)];
        window.runs = [[]];
        player.schedule = (events) => {
          window.runs.at(-1).push(...events);
          schedule(events);
        };
        player.cancel = (source) => {
          if (source === 3) window.runs.push([]);
          cancel(source);
        };
      });
      return () => page.evaluate(() => window.runs.filter((events) => events.some(({ data }) => data)));
    },
    voices: () => app.studio(({ audio }) => audio.telemetry().voices),
  });
}

/** Each sample that passes −60 dB after at least `gap` seconds under it. It also runs in the page. */
export function onsetsOf(samples, sampleRate, gap = 0.01) {
  const onsets = [];
  let lastLoud = Number.NEGATIVE_INFINITY;
  for (let frame = 0; frame < samples.length; frame++) {
    if (Math.abs(samples[frame]) < 0.001) continue;
    if (frame - lastLoud > gap * sampleRate) onsets.push(frame);
    lastLoud = frame;
  }
  return onsets;
}
