import { dbToGain } from '../../common/math';
import type { Preset } from '../../patch/preset';
import { discard, MAX_RENDER_SECONDS, type RenderOptions, render } from '../../render';
import type { Performance } from '../../sequencer/song-events';
import { WavWriter } from '../../sequencer/wav';
import type { WavOptions } from './exports';
import { longestTail } from './longest-tail';

type Job = WavOptions &
  Pick<RenderOptions, 'quality' | 'tuning' | 'onProgress' | 'signal'> & { preset: Preset };

/** The tail is reckoned to −60 dB, so it is rendered longer, and then cut where it falls silent. */
const TAIL_MARGIN_SECONDS = 2;
const SILENCE = dbToGain(-90);
const FADE_SECONDS = 0.02;
const BLOCK_FRAMES = 2 ** 18;

/** Renders through the whole instrument, with the tail, and gives the file. */
export async function renderWav(performance: Performance, { bits, ...job }: Job): Promise<Blob> {
  const { events, tempo, seconds } = performance;
  if (seconds > MAX_RENDER_SECONDS) {
    throw new Error(
      `It lasts ${Math.ceil(seconds / 60)} minutes, and a render can last at most ${MAX_RENDER_SECONDS / 60}.`,
    );
  }
  // The arpeggiator plays only live keys, and what it played while recording is in the song already.
  const preset: Preset = { ...job.preset, parameters: { ...job.preset.parameters, 'arp.on': false } };
  const duration = Math.min(
    MAX_RENDER_SECONDS,
    seconds + longestTail(preset, performance) + TAIL_MARGIN_SECONDS,
  );
  const buffer = await render({ ...job, preset, events, tempo, duration });
  try {
    return await encode(trimmed(buffer, seconds), new WavWriter(buffer.sampleRate, bits), job.signal);
  } finally {
    discard(buffer);
  }
}

async function encode([left, right]: Float32Array[], writer: WavWriter, signal?: AbortSignal): Promise<Blob> {
  for (let start = 0; start < left.length; start += BLOCK_FRAMES) {
    writer.add(left.subarray(start, start + BLOCK_FRAMES), right.subarray(start, start + BLOCK_FRAMES));
    // A long file takes seconds to encode, and the page has to answer meanwhile.
    await new Promise((resume) => setTimeout(resume));
    signal?.throwIfAborted();
  }
  return writer.finish();
}

/** Both channels, up to where they fall silent but no shorter than the music, fading at the very end. */
function trimmed(buffer: AudioBuffer, seconds: number): Float32Array[] {
  const sides = [buffer.getChannelData(0), buffer.getChannelData(1)];
  const lastHeard = Math.max(
    ...sides.map((side) => side.findLastIndex((sample) => Math.abs(sample) > SILENCE)),
  );
  const fadeFrames = Math.round(FADE_SECONDS * buffer.sampleRate);
  const frames = Math.min(
    buffer.length,
    Math.max(Math.round(seconds * buffer.sampleRate), lastHeard + fadeFrames),
  );
  for (const side of sides) {
    for (let left = 0; left < Math.min(fadeFrames, frames); left++)
      side[frames - 1 - left] *= left / fadeFrames;
  }
  return sides.map((side) => side.subarray(0, frames));
}
