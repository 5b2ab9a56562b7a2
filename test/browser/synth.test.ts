import { expect, test } from 'vitest';
import { useApp } from '../support/app';
import { onsets, serveLibrary, unpack } from '../support/library-page';
import { amplitudeAt, between, cents, db, noteHz, peak, strongestHz } from '../support/signal';

const library = useApp(serveLibrary);
const RATE = 48000;

/** Renders with Tone.Offline. `score` runs in the page, and gets a sine synth that is not yet connected. */
async function offline(seconds, score) {
  const { page } = await library.open();
  const script = `Tone.Offline(async (context) => {
    await (${score})(await CreaseSynth.create({ preset: sine() }), context);
  }, ${seconds}, 2, ${RATE}).then(packed)`;
  const samples = unpack(await page.evaluate(script));
  const at = (time, length = 0.1) => between(samples, RATE, time, time + length);
  return {
    samples,
    at,
    hz: (time) => strongestHz(at(time), RATE),
    level: (time, hz) => amplitudeAt(at(time), RATE, hz),
  };
}

test('takes note names, frequencies, chords and time notation', async () => {
  const sound = await offline(2, (synth) => {
    synth.toDestination().triggerAttackRelease('A4', '8n', 0);
    synth.triggerAttackRelease(451.5, 0.2, '4n');
    synth.triggerAttackRelease(['C5', 'G5'], ['16n', '4n'], '+1');
    synth.triggerAttack('E5', 1.6).triggerRelease('E5', 1.8);
  });
  expect(sound.hz(0.1)).toBeCloseTo(440, 1);
  expect(peak(sound.at(0.35))).toBeLessThan(1e-5);
  expect(sound.hz(0.55)).toBeCloseTo(451.5, 1);
  expect([1.01, 1.3].map((time) => [72, 79].filter((key) => sound.level(time, noteHz(key)) > 0.01))).toEqual([
    [72, 79],
    [79],
  ]);
  expect(sound.hz(1.65)).toBeCloseTo(noteHz(76), 1);
  expect(peak(sound.at(1.9))).toBeLessThan(1e-5);
});

test('overlapping notes of one pitch each last their own length, and releaseAll ends everything', async () => {
  const sound = await offline(1, (synth) => {
    synth.toDestination().triggerAttackRelease('A4', 0.2, 0).triggerAttackRelease('A4', 0.4, 0.1);
    synth.midi([0xb3, 64, 127], 0.6).midi([0x93, 60, 100], 0.6).triggerAttack('C5', 0.6).releaseAll(0.8);
  });
  expect(sound.level(0.35, 440)).toBeGreaterThan(0.01);
  expect(sound.level(0.65, noteHz(60))).toBeGreaterThan(0.01);
  expect(peak(sound.at(0.9))).toBeLessThan(1e-5);
});

test('a Tone.Sequence plays every step on its sample, with set and load from Transport callbacks', async () => {
  const sound = await offline(2, (synth, { transport }) => {
    synth.toDestination();
    transport.bpm.value = 150;
    new Tone.Sequence((time, name) => synth.triggerAttackRelease(name, 0.13, time), ['A4'], '8n').start(0);
    transport.schedule((time) => synth.set({ 'osc1.octave': 1 }, time), 0.59);
    transport.schedule(() => synth.load(sine({ 'osc1.octave': -1 })), 1.19);
    transport.start(0);
  });
  expect([0.42, 0.62, 1.02, 1.22].map((time) => Math.round(sound.hz(time)))).toEqual([440, 880, 880, 220]);
  const starts = onsets(sound.samples);
  expect(starts).toHaveLength(10);
  for (const step of [1, 2])
    expect(Math.abs(starts[step] - starts[0] - step * 0.2 * RATE)).toBeLessThanOrEqual(1);
});

test("arpeggiates at the Transport's tempo", async () => {
  const sound = await offline(1.3, (synth, { transport }) => {
    transport.bpm.value = 100;
    synth.toDestination().set({ 'arp.on': true, 'arp.rate': '1/8' });
    synth.triggerAttackRelease(['C5', 'G5'], 0.85, 0.1);
  });
  expect(onsets(sound.samples).map((frame) => (frame / RATE).toFixed(2))).toEqual(['0.10', '0.40', '0.70']);
  for (const [step, key] of [72, 79, 72].entries())
    expect(sound.hz(0.12 + 0.3 * step)).toBeCloseTo(noteHz(key), 0);
});

test('several instances keep their own sound, and chain and volume work as on any Tone instrument', async () => {
  const sound = await offline(0.4, async (synth, context) => {
    const [chained, quiet, gone] = await Promise.all(
      [1, 2, -1].map((octave) => CreaseSynth.create({ context, preset: sine({ 'osc1.octave': octave }) })),
    );
    synth.toDestination();
    chained.chain(new Tone.Gain(0.5), context.destination);
    quiet.connect(context.destination).volume.value = -12;
    for (const each of [synth, chained, quiet, gone.toDestination()]) each.triggerAttack('A4', 0);
    gone.dispose();
  });
  const levels = [880, 1760, 220].map((hz) => db(sound.level(0.2, hz) / sound.level(0.2, 440)));
  expect(levels[0]).toBeCloseTo(-6, 0);
  expect(levels[1]).toBeCloseTo(-12, 0);
  expect(levels[2]).toBeLessThan(-80);
});

test('plays live, keeps a note scheduled far ahead, and after dispose is silent and can be collected', async () => {
  const app = await library.open();
  await app.page.keyboard.press('F7');
  await app.page.evaluate(async () => {
    await Tone.start();
    window.synth = (await CreaseSynth.create({ preset: sine() })).toDestination();
    synth.midi([0x90, 69, 100]).midi([0xe0, 127, 127], '+3');
  });
  const centsFrom = async (key) => Math.abs(cents(await app.pitch(), noteHz(key)));
  await expect.poll(() => app.level()).toBeGreaterThan(0.01);
  await expect.poll(() => centsFrom(71)).toBeLessThan(2);

  const message = await app.page.evaluate(async () => {
    window.remains = [synth, synth.instrument, synth.instrument.voices.worklet.node.port].map(
      (each) => new WeakRef(each),
    );
    const refused = await refusal(() => synth.dispose().dispose().triggerAttack('C4'));
    window.synth = undefined;
    return refused;
  });
  expect(message).toMatch(/has been disposed/);
  await expect.poll(() => app.level()).toBe(0);
  const left = () =>
    app.page.requestGC().then(() => app.page.evaluate(() => remains.map((each) => Boolean(each.deref()))));
  await expect.poll(left).toEqual([false, false, false]);
});

test('bad input is refused with its cause, and changes nothing', async () => {
  const { page } = await library.open();
  const { messages, cutoff } = await page.evaluate(async () => {
    const synth = await CreaseSynth.create({ preset: sine({ 'filter.cutoff': 500 }) });
    const attempts = [
      () => new CreaseSynth(),
      () => CreaseSynth.create({ context: new AudioContext() }),
      () => CreaseSynth.create({ quality: 'best' }),
      () => synth.set({ 'filter.cutoff': 900, 'filter.cutof': 1 }),
      () => synth.set({ 'filter.cutoff': 1e6 }),
      () => synth.load({ ...sine(), version: 99 }),
      () => synth.triggerAttack('H9x'),
      () => synth.triggerAttack('C4', 'soon'),
      () => synth.triggerAttack('C4', 0, 100),
      () => synth.triggerAttackRelease('C4'),
      () => synth.midi([0x90, 60]),
    ];
    return { messages: await Promise.all(attempts.map(refusal)), cutoff: synth.get()['filter.cutoff'] };
  });
  const expected = [
    /CreaseSynth\.create/,
    /one of Tone's/,
    /eco, standard, high/,
    /no parameter "filter\.cutof"/,
    /from 20 to 20000 Hz/,
    /newer/,
    /A note is .* not "H9x"/,
    /A time is .* not "soon"/,
    /velocity must be a number from 0 to 1/,
    /A duration is/,
    /two data bytes/,
  ];
  expect(messages).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  expect(cutoff).toBe(500);
});
