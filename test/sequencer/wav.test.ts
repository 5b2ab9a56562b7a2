import { describe, expect, it } from 'vitest';
import { WavWriter } from '../../src/sequencer/wav';
import { amplitudeAt, errorDb, sine } from '../support/signal';
import { readWav } from '../support/wav';

async function written(bits, ...blocks) {
  const writer = new WavWriter(44100, bits);
  for (const [left, right = left] of blocks) writer.add(left, right);
  return readWav(Buffer.from(await writer.finish().arrayBuffer()));
}

describe('WAV files', () => {
  it.each([
    [16, -90],
    [24, -135],
  ])('hold both channels at %i bits, across blocks', async (bits, limit) => {
    const [left, right] = [sine(440, 0.9, 0.2, 44100), sine(660, -0.9, 0.2, 44100)];
    const wav = await written(
      bits,
      [left.slice(0, 999), right.slice(0, 999)],
      [left.slice(999), right.slice(999)],
    );
    expect([wav.sampleRate, wav.bits, wav.left.length]).toEqual([44100, bits, left.length]);
    expect(Math.max(errorDb(wav.left, left), errorDb(wav.right, right))).toBeLessThan(limit);
  });

  it('clip rather than wrap, and keep silence silent', async () => {
    const { left } = await written(16, [Float32Array.of(2, -2, 0)]);
    expect([...left]).toEqual([32767 / 32768, -1, 0]);
  });

  it('keep a tone that is smaller than one 16-bit step', async () => {
    const amplitude = 0.4 / 32768;
    const { left } = await written(16, [sine(1000, amplitude, 1, 44100)]);
    expect(amplitudeAt(left, 44100, 1000) / amplitude).toBeCloseTo(1, 1);
  });
});
