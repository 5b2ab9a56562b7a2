import { describe, expect, test } from 'vitest';
import { sourceCode } from '../../src/patch/modulation';
import { FIRST_BUS_INDEX, PARAMETERS, parameter } from '../../src/patch/parameters';
import { amplitudeAt, cents, db, peak, rms, strongestHz } from '../support/signal';
import { createVoices, steadyNote } from '../support/voice-kernel';

const RATE = 48000;
const SINE = { 'filter.on': false, 'osc1.wave': 'sine', 'amp.velocity': 0 };
/** 4 kHz, so that each millisecond holds whole cycles. */
const CARRIER = 69 + 12 * Math.log2(4000 / 440);
const FULL = rms(steadyNote(SINE, CARRIER));

/** The level in each millisecond, as a share of a full-level sine's. */
const contour = (samples) =>
  Array.from({ length: samples.length / 48 }, (_, ms) => rms(samples.slice(48 * ms, 48 * ms + 48)) / FULL);

/** Plays notes whose level is ½ + ½·source, and reads the source back from the audio, once a millisecond. */
function listenTo(source, parameters, via) {
  const voices = createVoices(
    { ...SINE, 'ampEnv.attack': 0.0005, 'amp.gain': 0.5, ...parameters },
    { routes: [{ source, target: 'amp.gain', amount: 0.5, via }] },
  );
  return { ...voices, read: (seconds) => contour(voices.render(seconds)).map((level) => 2 * level - 1) };
}

function heard(source, parameters, seconds = 1) {
  const voices = listenTo(source, parameters);
  voices.play(CARRIER);
  return voices.read(seconds);
}

describe('envelopes', () => {
  const times = (name) => ({
    [`${name}.attack`]: 0.1,
    [`${name}.decay`]: 0.2,
    [`${name}.sustain`]: 0.4,
    [`${name}.release`]: 0.3,
  });

  test('the amp envelope keeps its times, and its end frees the voice', () => {
    const voices = createVoices({ ...SINE, ...times('ampEnv') });
    const voice = voices.play(CARRIER);
    const held = contour(voices.render(0.5));
    expect(Math.abs(held.indexOf(Math.max(...held)) - 100)).toBeLessThanOrEqual(1);
    expect(held[100]).toBeCloseTo(1, 1);
    expect(held[300]).toBeCloseTo(0.4, 2);
    voices.kernel.releaseVoice(voice);
    expect(contour(voices.render(0.3))[100]).toBeCloseTo(0.055, 2);
    expect(voices.kernel.isSounding(voice)).toBe(0);
    expect(peak(voices.render(0.1))).toBe(0);
  });

  test.each(['filterEnv', 'modEnv'])('%s is a source with its own times', (name) => {
    const values = heard(name, times(name), 0.4);
    expect([values[100], values[399]]).toEqual([expect.closeTo(1, 1), expect.closeTo(0.4, 2)]);
  });

  test('a retrigger rises from the present level', () => {
    const voices = createVoices({ ...SINE, ...times('ampEnv') });
    const voice = voices.play(CARRIER);
    voices.render(0.5);
    voices.kernel.retriggerVoice(voice, 1);
    const levels = contour(voices.render(0.1));
    expect(Math.min(...levels)).toBeGreaterThan(0.39);
    expect(Math.max(...levels)).toBeCloseTo(1, 1);
  });

  test('velocity sets the level by its square', () => {
    const voices = createVoices({ ...SINE, 'amp.velocity': 1 });
    voices.play(CARRIER, 0.5);
    expect(contour(voices.render(0.1))[99]).toBeCloseTo(0.25, 2);
  });
});

describe('LFOs', () => {
  test.each([
    ['sine', [0.71, 0.71, -0.71, -0.71]],
    ['triangle', [0.5, 0.5, -0.5, -0.5]],
    ['sawUp', [-0.75, -0.25, 0.25, 0.75]],
    ['sawDown', [0.75, 0.25, -0.25, -0.75]],
    ['square', [1, 1, -1, -1]],
  ])('%s', (shape, expected) => {
    const values = heard('lfo2', { 'lfo2.shape': shape, 'lfo2.rate': 1 });
    expect([125, 375, 625, 875].map((ms) => values[ms])).toEqual(
      expected.map((value) => expect.closeTo(value, 1)),
    );
  });

  test('sample and hold keeps one value a cycle, and smooth random joins them', () => {
    const held = heard('lfo1', { 'lfo1.shape': 'sampleHold', 'lfo1.rate': 10 });
    const smooth = heard('lfo1', { 'lfo1.shape': 'smoothRandom', 'lfo1.rate': 10 });
    const starts = [100, 200, 300, 400, 500, 600, 700, 800];
    for (const ms of starts) {
      expect(held[ms + 90]).toBeCloseTo(held[ms + 20], 2);
      expect(smooth[ms + 2]).toBeCloseTo(held[ms + 20], 1);
    }
    expect(new Set(starts.map((ms) => held[ms + 50].toFixed(2))).size).toBeGreaterThan(6);
    expect(peak(smooth.slice(5).map((value, ms) => value - smooth[ms + 4]))).toBeLessThan(0.05);
  });

  test('a synced LFO follows the tempo', () => {
    const voices = listenTo('lfo3', { 'lfo3.sync': true, 'lfo3.division': '1/8t' });
    voices.kernel.setTempo(140);
    voices.play(CARRIER);
    expect(strongestHz(voices.read(2.1), 1000, 3, 50)).toBeCloseTo(7, 1);
  });

  test('a synced, free LFO aligns with the song position', () => {
    const voices = listenTo('lfo1', { 'lfo1.sync': true, 'lfo1.retrigger': false, 'lfo1.division': '1/1' });
    voices.play(CARRIER);
    voices.kernel.setBeat(402.9);
    expect(voices.read(0.1)[50]).toBeCloseTo(-1, 1);
  });

  test.each([
    [true, 0.06],
    [false, 1],
  ])('with retrigger %s, a note a quarter cycle late starts near %f', (retrigger, expected) => {
    const voices = listenTo('lfo1', { 'lfo1.rate': 1, 'lfo1.retrigger': retrigger });
    voices.render(0.25);
    voices.play(CARRIER);
    expect(voices.read(0.02)[10]).toBeCloseTo(expected, 1);
  });

  test('fade-in brings it in on a straight line', () => {
    const values = heard('lfo1', { 'lfo1.shape': 'square', 'lfo1.rate': 0.1, 'lfo1.fade': 0.8 });
    expect([200, 400, 900].map((ms) => values[ms])).toEqual(
      [0.25, 0.5, 1].map((value) => expect.closeTo(value, 2)),
    );
  });
});

describe('the matrix', () => {
  test.each(['wheel', 'bend', 'pressure', 'keyPressure', 'timbre', 'expression'])(
    '%s is a source',
    (source) => {
      const voices = listenTo(source, {});
      voices.kernel.setVoiceSource(voices.play(CARRIER), sourceCode(source), 0.6);
      expect(voices.read(0.02)[10]).toBeCloseTo(0.6, 2);
    },
  );

  test('key, macros and the per-note random value are sources', () => {
    expect(heard('key', {}, 0.02)[10]).toBeCloseTo(47 / 60, 2);
    expect(heard('macro3', { 'macro.3': 0.3 }, 0.02)[10]).toBeCloseTo(0.3, 2);
    const voices = listenTo('random', {});
    const draws = Array.from({ length: 12 }, () => {
      const voice = voices.play(CARRIER);
      const values = voices.read(0.03);
      voices.kernel.cutVoice(voice);
      voices.render(0.02);
      expect(values[29]).toBeCloseTo(values[10], 2);
      return values[29];
    });
    expect(Math.max(...draws) - Math.min(...draws)).toBeGreaterThan(1);
  });

  test('a second source scales the amount', () => {
    const voices = listenTo('macro1', { 'macro.1': 0.8 }, 'velocity');
    voices.play(CARRIER, 0.5);
    expect(voices.read(0.02)[10]).toBeCloseTo(0.4, 2);
  });

  test('all sixteen slots add, and an emptied slot lets go', () => {
    const routes = Array(16).fill({ source: 'velocity', target: 'pitch.fine', amount: 0.025 });
    const voices = createVoices(SINE, { routes });
    voices.play(69);
    expect(cents(strongestHz(voices.render(0.4), RATE), 440)).toBeCloseTo(80, 1);
    for (let slot = 0; slot < 16; slot++) voices.kernel.setRoute(slot, -1, 0, 0, -1);
    expect(cents(strongestHz(voices.render(0.6), RATE), 440)).toBeCloseTo(0, 1);
  });

  test('a global source reaches the bus with no note playing', () => {
    const routes = [{ source: 'wheel', target: 'output.level', amount: -0.5 }];
    const { kernel, render } = createVoices({ 'output.level': 0 }, { routes });
    kernel.setGlobalSource(sourceCode('wheel'), 0.5);
    render(0.01);
    kernel.observe();
    const values = new Float32Array(
      kernel.memory.buffer,
      kernel.busValuesAddress(),
      PARAMETERS.length - FIRST_BUS_INDEX,
    );
    const { index, min, max } = parameter('output.level');
    expect(values[index - FIRST_BUS_INDEX]).toBeCloseTo(-0.25 * (max - min), 3);
  });

  test.each([
    'amp.gain',
    'osc1.level',
    'filter.cutoff',
    'folder.drive',
    'gru.drive',
    'shaper.drive',
    'pitch.fine',
  ])('fast modulation of %s leaves no zipper at the block rate', (target) => {
    const stage = /^(folder|gru|shaper|filter)\./.exec(target)?.[1] ?? 'filter';
    const patch = {
      ...SINE,
      [`${stage}.on`]: true,
      'filter.cutoff': 400,
      'lfo1.rate': 10,
      'amp.gain': 0.5,
      'osc1.level': 0.2,
    };
    const routes = [{ source: 'lfo1', target, amount: 0.15 }];
    const samples = steadyNote(patch, 69 + 12 * Math.log2(137 / 440), { routes, seconds: 1 });
    const blockRate = RATE / 32;
    const sidebands = [-147, -127, 127, 147].map((offset) => amplitudeAt(samples, RATE, blockRate + offset));
    expect(db(Math.max(...sidebands) / rms(samples))).toBeLessThan(-85);
  });
});
