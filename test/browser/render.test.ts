import { expect, test } from 'vitest';
import { useApp } from '../support/app';
import { onsets, serveLibrary, unpack } from '../support/library-page';
import { between, cents, noteHz, peak, strongestHz } from '../support/signal';

const library = useApp(serveLibrary);
const RATE = 48000;

async function inPage(action, argument = undefined) {
  const { page } = await library.open();
  return page.evaluate(action, argument);
}

const hzAt = (samples, from, length = 0.1, rate = RATE) =>
  strongestHz(between(samples, rate, from, from + length), rate);

test('gives a stereo AudioBuffer of the exact length, in tune and silent after release, the same each time', async () => {
  const { shapes, takes, keptContext } = await inPage(async () => {
    const before = Tone.getContext();
    const options = { preset: sine(), events: note(0.1, 0.4, 69).reverse(), duration: 0.7 };
    const buffers = await Promise.all(
      [44100, 44100, 96000, undefined].map((sampleRate) => render({ ...options, sampleRate })),
    );
    return {
      shapes: buffers.map((buffer) => [
        buffer instanceof AudioBuffer,
        buffer.numberOfChannels,
        buffer.length,
      ]),
      takes: buffers.slice(0, 2).map(packed),
      keptContext: Tone.getContext() === before,
    };
  });
  expect(shapes).toEqual([30870, 30870, 67200, 33600].map((length) => [true, 2, length]));
  expect(takes[0]).toBe(takes[1]);
  expect(keptContext).toBe(true);
  const samples = unpack(takes[0]);
  expect(Math.abs(cents(hzAt(samples, 0.15, 0.2, 44100), 440))).toBeLessThan(0.1);
  expect(peak(between(samples, 44100, 0, 0.1))).toBeLessThan(1e-6);
  expect(peak(between(samples, 44100, 0.55, 0.7))).toBeLessThan(1e-5);
});

test('a note sounds within 3 ms, through every effect and in every quality', async () => {
  const takes = await inPage(async () => {
    const stages = [
      'shaper',
      'folder',
      'gru',
      'subharmonic',
      'exciter',
      'hysteresis',
      'lab',
      'chorus',
      'delay',
      'reverb',
    ];
    const everything = Object.fromEntries(stages.map((stage) => [`${stage}.on`, true]));
    const sharp = { 'osc1.wave': 'pulse', 'ampEnv.attack': 0.0005 };
    const presets = [sine(sharp), sine({ ...sharp, ...everything })];
    const all = [];
    for (const quality of ['eco', 'standard', 'high']) {
      for (const preset of presets)
        all.push(
          packed(
            await render({ preset, quality, sampleRate: 44100, events: note(0.1, 0.2, 72), duration: 0.12 }),
          ),
        );
    }
    return all;
  });
  for (const samples of takes.map(unpack)) {
    const level = peak(samples);
    const delay = samples.findIndex((x) => Math.abs(x) > level / 4) / 44100 - 0.1;
    expect(level).toBeGreaterThan(0.01);
    expect(delay).toBeGreaterThanOrEqual(0);
    expect(delay).toBeLessThan(0.003);
  }
});

test('follows a tuning in either form, and arpeggiates at the given tempo', async () => {
  const [listed, read, arp] = await inPage(async () => {
    const tuned = (tuning) => render({ preset: sine(), events: note(0, 0.3, 60), duration: 0.3, tuning });
    const preset = sine({ 'arp.on': true, 'arp.rate': '1/8', 'arp.gate': 0.6 });
    const events = [72, 79].flatMap((key) => note(0, 0.85, key));
    const buffers = [
      await tuned(new Array(128).fill(300)),
      await tuned({ frequency: (key) => key * 6 }),
      await render({ preset, events, duration: 1.2, tempo: 100 }),
    ];
    return buffers.map(packed);
  }).then((takes) => takes.map(unpack));
  expect(hzAt(listed, 0.05, 0.2)).toBeCloseTo(300, 1);
  expect(hzAt(read, 0.05, 0.2)).toBeCloseTo(360, 1);
  expect(onsets(arp).map((frame) => (frame / RATE).toFixed(2))).toEqual(['0.00', '0.30', '0.60']);
  for (const [step, key] of [72, 79, 72].entries())
    expect(hzAt(arp, 0.3 * step + 0.03)).toBeCloseTo(noteHz(key), 0);
});

test('reports progress, and stops working when cancelled', async () => {
  const { shares, cancelled, early, tail } = await inPage(async () => {
    const options = { preset: sine(), events: note(0, 600, 60) };
    const shares = [];
    await render({ ...options, duration: 5, onProgress: (share) => shares.push(share) });

    const { startRendering } = OfflineAudioContext.prototype;
    let abandoned = Promise.resolve();
    OfflineAudioContext.prototype.startRendering = function () {
      const rendering = startRendering.call(this);
      if (this.length > 1e6) abandoned = rendering;
      return rendering;
    };
    const stop = new AbortController();
    const long = { ...options, duration: 120, sampleRate: 22050, quality: 'high', signal: stop.signal };
    const cancelled = await render({ ...long, onProgress: () => stop.abort() }).catch((error) => error.name);
    const early = await render(long).catch((error) => error.name);
    const tail = Math.max(...(await abandoned).getChannelData(0).slice(-1000).map(Math.abs));
    return { shares, cancelled, early, tail };
  });
  expect(shares.length).toBeGreaterThan(3);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
  expect([cancelled, early]).toEqual(['AbortError', 'AbortError']);
  // The note lasts to the end, so only a render that was stopped ends in silence.
  expect(tail).toBeLessThan(1e-6);
});

test('a page can make more renders than Chromium has room for WebAssembly memories', async () => {
  const last = await inPage(async () => {
    const options = { preset: sine(), events: note(0, 1, 69), duration: 0.02, quality: 'eco' };
    for (let count = 0; count < 130; count++) await render(options);
    return packed(await render(options));
  });
  expect(peak(unpack(last))).toBeGreaterThan(0.01);
});

test('bad options are refused with their cause', async () => {
  const cases = [
    [{ duration: 1201 }, /at most 20 minutes/],
    [{ duration: 0 }, /duration must be .* not 0/],
    [{ duration: '2' }, /duration must be .* not "2"/],
    [{ sampleRate: 1000 }, /sample rate must be a number from 22050 to 192000, not 1000/],
    [{ quality: 'best' }, /one of eco, standard, high, not "best"/],
    [{ tempo: -1 }, /tempo must be/],
    [{ tuning: [440] }, /128 frequencies/],
    [{ preset: undefined }, /preset/],
    [
      { preset: { format: 'crease-preset', version: 1, parameters: { 'filter.cutoff': 1 } } },
      /filter\.cutoff/,
    ],
    [{ events: undefined }, /events must be a list/],
    [{ events: [null] }, /Event 0: Expected \{ time, data \}/],
    [{ events: [{ time: Number.NaN, data: [144, 60, 1] }] }, /Event 0: The time/],
    [{ events: [{ time: 0 }] }, /Event 0: A MIDI message/],
    [{ events: [{ time: 0, data: [60, 100] }] }, /starts with a status/],
    [
      {
        events: [
          { time: 0, data: [248] },
          { time: 0, data: [144, 200, 1] },
        ],
      },
      /Event 1: .*two data bytes/,
    ],
  ];
  const messages = await inPage(
    (all) =>
      Promise.all(
        all.map((bad) => refusal(() => render({ preset: sine(), events: [], duration: 1, ...bad }))),
      ),
    cases.map(([options]) => options),
  );
  for (const [index, [, expected]] of cases.entries()) expect(messages[index]).toMatch(expected);
});
