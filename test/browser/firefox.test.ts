import { expect, onTestFinished, test } from 'vitest';
import { runInFirefox } from '../support/firefox';
import { serveLibrary, unpack } from '../support/library-page';
import { between, peak, rms, strongestHz } from '../support/signal';

const RATE = 48000;

test('Firefox renders notes, plays Tone.Offline, reports progress and cancels', async () => {
  const library = await serveLibrary();
  onTestFinished(library.close);
  const { takes, shares, cancelled, tail } = await runInFirefox(library.outDir, async () => {
    const options = { events: note(0.1, 0.5, 69), duration: 0.8 };
    const buffers = [
      await render({ ...options, preset: sine() }),
      await Tone.Offline(
        async ({ transport }) => {
          const synth = (await CreaseSynth.create({ preset: sine() })).toDestination();
          transport.schedule((time) => synth.triggerAttackRelease('A4', 0.4, time), 0.1);
          transport.start();
        },
        0.8,
        2,
        48000,
      ),
      await render({ ...options, preset: factoryPresets[0] }),
    ];

    const { startRendering } = OfflineAudioContext.prototype;
    let abandoned = Promise.resolve();
    OfflineAudioContext.prototype.startRendering = function () {
      abandoned = startRendering.call(this);
      return abandoned;
    };
    const stop = new AbortController();
    const shares = [];
    const onProgress = (share) => shares.push(share) === 3 && stop.abort();
    const long = {
      preset: sine(),
      events: note(0, 600, 60),
      duration: 120,
      sampleRate: 22050,
      quality: 'high',
    };
    const cancelled = await render({ ...long, onProgress, signal: stop.signal }).catch((error) => error.name);
    const tail = Math.max(...(await abandoned).getChannelData(0).slice(-1000).map(Math.abs));
    return { takes: buffers.map(packed), shares, cancelled, tail };
  });

  const [rendered, scheduled, opening] = takes.map(unpack);
  for (const samples of [rendered, scheduled]) {
    expect(strongestHz(between(samples, RATE, 0.2, 0.4), RATE)).toBeCloseTo(440, 1);
    expect(peak(between(samples, RATE, 0.2, 0.4))).toBeGreaterThan(0.01);
    expect(peak(between(samples, RATE, 0.65, 0.8))).toBeLessThan(1e-5);
  }
  expect(rms(between(opening, RATE, 0.2, 0.4))).toBeGreaterThan(0.005);
  expect(shares).toHaveLength(3);
  expect(cancelled).toBe('AbortError');
  expect(tail).toBeLessThan(1e-6);
});
