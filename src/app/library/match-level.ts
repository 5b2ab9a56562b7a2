import { gainToDb } from '../../common/math';
import { accepts } from '../../patch/parameter';
import { parameter } from '../../patch/parameters';
import { type Preset, valuesOf } from '../../patch/preset';
import { discard, render } from '../../render';
import { noteOff, noteOn } from '../../voice/message';
import type { MidiEvent } from '../../voice/player';

/** In dB under full scale, before the limiter. */
export interface Level {
  loudness: number;
  /** The loudness of the chord in the middle of the keyboard alone. */
  middle: number;
  peak: number;
}

const SAMPLE_RATE = 44_100;
const WINDOW_SAMPLES = 8820;
/** Far under the limiter, which would hide how loud a sound is. */
const PROBE_LEVEL_DB = -30;
/** Slow swells are hurried, so that the probe hears their full level. */
const MAX_PROBE_ATTACK = 0.1;
const PROBE_SECONDS = 1.2;
const CHORD = { start: 0.4, end: 0.8 };
const PROBE_NOTES = [
  { key: 36, start: 0, end: 0.4 },
  ...[48, 60, 67].map((key) => ({ key, ...CHORD })),
  { key: 79, start: 0.8, end: 1.2 },
];
const PROBE: MidiEvent[] = PROBE_NOTES.flatMap(({ key, start, end }) => [
  { time: start, data: noteOn(key, 110) },
  { time: end, data: noteOff(key) },
]);

/** A variation may peak this much higher than its original at the same loudness. */
const PEAK_ALLOWANCE_DB = 5;
/** A variation that needs more than this has lost most of its sound, and might be loud on other keys. */
const MAX_BOOST_DB = 6;
/** A variation that is loud at one end of the keyboard may leave the middle this much quieter. */
const MAX_SAG_DB = 4;

/** Plays a few notes across the keyboard, unheard. The echoes and the room add little level, so they are left out. */
export async function measureLevel(preset: Preset): Promise<Level> {
  const values = valuesOf(preset);
  const parameters = {
    ...values,
    'output.level': PROBE_LEVEL_DB,
    'ampEnv.attack': Math.min(values['ampEnv.attack'], MAX_PROBE_ATTACK),
    'filterEnv.attack': Math.min(values['filterEnv.attack'], MAX_PROBE_ATTACK),
    'modEnv.attack': Math.min(values['modEnv.attack'], MAX_PROBE_ATTACK),
    'arp.on': false,
    'delay.on': false,
    'reverb.on': false,
  };
  const audio = await render({
    preset: { ...preset, parameters },
    events: PROBE,
    duration: PROBE_SECONDS,
    sampleRate: SAMPLE_RATE,
    quality: 'eco',
  });
  const offset = values['output.level'] - PROBE_LEVEL_DB;
  const { loudness, peak } = levelOf(audio, 0, PROBE_SECONDS);
  const middle = levelOf(audio, CHORD.start, CHORD.end).loudness;
  discard(audio);
  return { loudness: loudness + offset, middle: middle + offset, peak: peak + offset };
}

/** The variation at its original's loudness, or undefined if the output level cannot safely bring it there. */
export async function matchLevel(variation: Preset, original: Level): Promise<Preset | undefined> {
  const { loudness, middle, peak } = await measureLevel(variation);
  const change = original.loudness - loudness;
  const tooSpiky = peak + change > original.peak + PEAK_ALLOWANCE_DB;
  const tooUneven = middle + change < original.middle - MAX_SAG_DB;
  const level = Math.round((valuesOf(variation)['output.level'] + change) * 10) / 10;
  if (tooSpiky || tooUneven || change > MAX_BOOST_DB || !accepts(parameter('output.level'), level))
    return undefined;
  return { ...variation, parameters: { ...variation.parameters, 'output.level': level } };
}

function levelOf(audio: AudioBuffer, from: number, to: number): Omit<Level, 'middle'> {
  const [left, right] = [0, 1].map((side) =>
    audio.getChannelData(side).subarray(from * SAMPLE_RATE, to * SAMPLE_RATE),
  );
  let loudest = 0;
  let peak = 0;
  for (let start = 0; start + WINDOW_SAMPLES <= left.length; start += WINDOW_SAMPLES / 2) {
    let energy = 0;
    for (let n = start; n < start + WINDOW_SAMPLES; n++) {
      energy += left[n] ** 2 + right[n] ** 2;
      peak = Math.max(peak, Math.abs(left[n]), Math.abs(right[n]));
    }
    loudest = Math.max(loudest, Math.sqrt(energy / (2 * WINDOW_SAMPLES)));
  }
  return { loudness: gainToDb(loudest), peak: gainToDb(peak) };
}
