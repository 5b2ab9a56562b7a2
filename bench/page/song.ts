import type { MidiEvent } from '../../src/voice/player';
import { borrowed, FULL_CHAIN, lift, press, SAMPLE_RATE, timed } from './work';

const STEP_SECONDS = 0.125;

export interface Song {
  events: MidiEvent[];
  duration: number;
}

/** Three-note chords on every sixteenth. */
export function composeSong(duration: number): Song {
  const events = Array.from({ length: duration / STEP_SECONDS }, (_, step) => {
    const keys = [0, 7, 16].map((interval) => 40 + ((5 * step) % 24) + interval);
    return [...press(keys, step * STEP_SECONDS), ...lift(keys, (step + 0.8) * STEP_SECONDS)];
  }).flat();
  return { events, duration };
}

/** Returns the time taken, and the size of the output. */
export async function renderSong(song: Song): Promise<{ seconds: number; outputBytes: number }> {
  const seconds = await timed(() =>
    borrowed.render({ preset: FULL_CHAIN, ...song, sampleRate: SAMPLE_RATE }),
  );
  return { seconds, outputBytes: 2 * song.duration * SAMPLE_RATE * Float32Array.BYTES_PER_ELEMENT };
}
