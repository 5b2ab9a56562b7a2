// Plays a preset through the built library's `render`, with the whole bus, and measures it.
import { tailSeconds } from '../../src/fx/tail';
import { valuesOf } from '../../src/patch/preset';
import { note } from './engine';
import { unpack } from './library-page';

const SAMPLE_RATE = 44100;
const TEMPO = 120;
const BIG_CHORD_START = 3.5;
const LAST_RELEASE = 4.5;

const chord = (start, end, keys, velocity) => keys.flatMap((key) => note(start, end, key, velocity));

/** A held middle C, a low note, a soft note and a triad; then a six-note chord, struck hard. */
const PHRASE = [
  ...note(0, 1.1, 60),
  ...note(1.25, 1.75, 48),
  ...note(1.85, 2.05, 55, 60),
  ...chord(2.15, 3.15, [60, 64, 67], 100),
  ...chord(BIG_CHORD_START, LAST_RELEASE, [48, 55, 60, 64, 67, 72], 115),
];

/** The first `keep` seconds of both channels, and the peak, mean and last tenth of a second of the whole. */
export async function renderInPage(page, options, keep = options.duration) {
  const { sides, ...figures } = await page.evaluate(
    async ([given, frames]) => {
      const audio = await window.render(given);
      const channels = [0, 1].map((side) => audio.getChannelData(side));
      const most = (samples) => samples.reduce((largest, x) => Math.max(largest, Math.abs(x)), 0);
      const base64 = async (samples) => {
        const reader = new FileReader();
        reader.readAsDataURL(new Blob([samples.subarray(0, frames)]));
        await new Promise((resolve) => reader.addEventListener('load', resolve));
        return reader.result.split(',')[1];
      };
      return {
        sides: await Promise.all(channels.map(base64)),
        peak: Math.max(...channels.map(most)),
        offset: most(channels.map((samples) => samples.reduce((sum, x) => sum + x) / samples.length)),
        ending: Math.max(...channels.map((samples) => most(samples.subarray(-audio.sampleRate / 10)))),
      };
    },
    [{ sampleRate: SAMPLE_RATE, ...options }, Math.round(keep * SAMPLE_RATE)],
  );
  return { left: unpack(sides[0]), right: unpack(sides[1]), sampleRate: SAMPLE_RATE, ...figures };
}

/** The samples stop where the big chord starts. The figures take in that chord and the tail. */
export function playPhrase(page, preset) {
  const values = valuesOf(preset);
  // The spare second is for macros that lengthen the release or the echoes.
  const duration = LAST_RELEASE + 1 + values['ampEnv.release'] + tailSeconds(values, TEMPO);
  return renderInPage(page, { preset, events: PHRASE, duration }, BIG_CHORD_START);
}
