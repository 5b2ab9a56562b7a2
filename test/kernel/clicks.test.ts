import { describe, expect, test } from 'vitest';
import { VOICE_SLOTS } from '../../src/voice/kernel';
import { largestStep, peak, rms } from '../support/signal';
import { AUDIO_PATH_PARAMETERS, createVoices } from '../support/voice-kernel';

/** Low and dull, so that any click stands out from its own steps. */
const SMOOTH = { 'osc1.wave': 'sine', 'osc2.wave': 'sine', 'osc2.level': 0.3, 'filter.cutoff': 2000 };
const PITCH = 45;

/** The largest step while `change` takes effect, over the largest in the steady sound before or after it. */
function roughness(parameters, change) {
  const voices = createVoices({ ...SMOOTH, ...parameters });
  const voice = voices.play(PITCH);
  const before = voices.render(0.1023).slice(-1000);
  change(voices, voice);
  const during = Float32Array.of(before.at(-1), ...voices.render(0.08));
  const after = voices.render(0.05);
  return largestStep(during) / Math.max(largestStep(before), largestStep(after));
}

describe('nothing clicks under a held note', () => {
  test.each(AUDIO_PATH_PARAMETERS)('a jump of $id', (row) => {
    const stage = row.section.id;
    const base =
      ['shaper', 'folder', 'gru'].includes(stage) && row.kind !== 'toggle' ? { [`${stage}.on`]: true } : {};
    const values =
      { number: [row.min, row.max], toggle: [!row.default] }[row.kind] ?? Object.keys(row.options);
    for (const value of values) {
      expect(
        roughness(base, ({ set }) => set({ [row.id]: value })),
        String(value),
      ).toBeLessThan(2.5);
    }
  });

  test('a change of preset, of quality, or of a route', () => {
    const newPatch = ({ set, kernel }) => {
      set({ 'amp.level': 6, 'osc1.octave': -1, 'filter.shape': 'bell', 'osc2.level': 0 });
      kernel.switchPatch();
    };
    expect(roughness({}, newPatch)).toBeLessThan(1.5);
    expect(roughness({}, ({ kernel }) => kernel.setOversampling(8))).toBeLessThan(1.5);
    expect(
      roughness({}, ({ route }) => route(0, { source: 'velocity', target: 'amp.gain', amount: -0.9 })),
    ).toBeLessThan(1.5);
  });

  test('a cut, a retrigger at another velocity, or a jump in volume', () => {
    expect(roughness({}, ({ kernel }, voice) => kernel.cutVoice(voice))).toBeLessThan(1.5);
    expect(roughness({}, ({ kernel }, voice) => kernel.retriggerVoice(voice, 0.1))).toBeLessThan(1.5);
    expect(roughness({}, ({ kernel }, voice) => kernel.setVoiceMix(voice, 0.1, 1))).toBeLessThan(1.5);
  });
});

describe('the pool of voices', () => {
  test('a note starts on its own sample, wherever that falls in a block', () => {
    const onset = (wait) => {
      const { kernel, play } = createVoices();
      const output = new Float32Array(kernel.memory.buffer, kernel.leftAddress(), 128);
      kernel.render(0, wait);
      play(69);
      kernel.render(wait, 128 - wait);
      return output.findIndex((sample) => sample !== 0) - wait;
    };
    expect([1, 31, 32, 77].map(onset)).toEqual(Array(4).fill(onset(0)));
    expect([0, 1]).toContain(onset(0));
  });

  test('a voice that turns non-finite is dropped, and leaves the others and its successor alone', () => {
    const [hurt, clean] = [createVoices(SMOOTH), createVoices(SMOOTH)];
    for (const voices of [hurt, clean]) voices.play(PITCH);
    const victim = hurt.play(60);
    hurt.kernel.setVoiceBend(victim, Number.NaN);
    expect(hurt.render(0.05)).toEqual(clean.render(0.05));
    expect(hurt.kernel.isSounding(victim)).toBe(0);
    for (const voices of [hurt, clean]) voices.play(64);
    expect(hurt.render(0.05)).toEqual(clean.render(0.05));
  });

  test('when every voice is busy, a released one is reused first', () => {
    const voices = createVoices({ 'ampEnv.release': 5 });
    for (let n = 0; n < VOICE_SLOTS; n++) voices.play(30 + n);
    voices.render(0.02);
    voices.kernel.releaseVoice(41);
    expect(voices.play(60)).toBe(41);
  });

  test('a latched GRU ends in exact silence, and does not leak into the next note', () => {
    const voices = createVoices({ 'gru.on': true, 'gru.uh': 1.5, 'gru.bf': 3 });
    const note = () => {
      const voice = voices.play(57);
      const samples = voices.render(0.128);
      voices.kernel.releaseVoice(voice);
      voices.render(0.256);
      return samples;
    };
    const first = note();
    expect(rms(first)).toBeGreaterThan(0.02);
    expect(peak(voices.render(0.128))).toBe(0);
    expect(note()).toEqual(first);
  });

  test('memory does not grow after init', () => {
    const voices = createVoices({ 'unison.voices': 8 });
    const { buffer } = voices.kernel.memory;
    for (let n = 0; n < 200; n++) voices.play(30 + (n % 70));
    voices.kernel.setOversampling(8);
    voices.render(0.05);
    expect(voices.kernel.memory.buffer === buffer).toBe(true);
  });
});
