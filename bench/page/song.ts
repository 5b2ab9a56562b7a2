import { borrowed, FULL_CHAIN, lift, press, SAMPLE_RATE, timed } from './work';

const STEP_SECONDS = 0.125;

/** Renders three-note chords on every sixteenth. Returns the time taken, and the size of the output. */
export async function renderSong(duration: number): Promise<{ seconds: number; outputBytes: number }> {
  const events = Array.from({ length: duration / STEP_SECONDS }, (_, step) => {
    const keys = [0, 7, 16].map((interval) => 40 + ((5 * step) % 24) + interval);
    return [...press(keys, step * STEP_SECONDS), ...lift(keys, (step + 0.8) * STEP_SECONDS)];
  }).flat();
  const seconds = await timed(() =>
    borrowed.render({ preset: FULL_CHAIN, events, duration, sampleRate: SAMPLE_RATE }),
  );
  return { seconds, outputBytes: 2 * duration * SAMPLE_RATE * Float32Array.BYTES_PER_ELEMENT };
}
