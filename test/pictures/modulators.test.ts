import { describe, expect, test } from 'vitest';
import { MOD_SOURCE_IDS } from '../../src/patch/modulation';
import { DEFAULT_VALUES } from '../../src/patch/parameters';
import { Bench } from '../../src/pictures/kernel';
import { envelopeShape, lfoShapes, shareAtLevel } from '../../src/pictures/modulators';
import { createTelemetry, decodeTelemetry, STATUS_LENGTH } from '../../src/voice/telemetry';
import { peak } from '../support/signal';
import { createVoices } from '../support/voice-kernel';

const bench = await Bench.create();
const sound = (parameters) => ({ ...DEFAULT_VALUES, ...parameters });

/** What the interface is told after `seconds` more of rendering. */
function telemetryAfter({ kernel, render }, seconds) {
  render(seconds);
  kernel.observe();
  const view = (address, length) => new Float32Array(kernel.memory.buffer, address, length);
  const sources = view(kernel.sourceValuesAddress(), MOD_SOURCE_IDS.length);
  const telemetry = createTelemetry();
  decodeTelemetry(Float32Array.of(...view(kernel.statusAddress(), STATUS_LENGTH), ...sources), telemetry);
  return telemetry;
}

describe('an envelope', () => {
  test.each([0.0005, 0.3, 20])(
    'rises to 1 in an attack of %f s, falls to the sustain, and ends at 0',
    (attack) => {
      const shape = envelopeShape(bench, sound({ 'modEnv.attack': attack, 'modEnv.sustain': 0.4 }), 'modEnv');
      const ends = Object.values(shape).flatMap((levels) => [levels[0], levels.at(-1)]);
      expect(ends.map((level) => Number(level.toFixed(2)))).toEqual([0, 1, 1, 0.4, 0.4, 0, 1, 0]);
    },
  );

  test.each(['ampEnv', 'filterEnv', 'modEnv'])('places a rendered note’s %s at the right time', (id) => {
    const parameters = {
      'ampEnv.release': 2,
      [`${id}.attack`]: 0.2,
      [`${id}.decay`]: 0.4,
      [`${id}.sustain`]: 0.5,
      [`${id}.release`]: 1,
    };
    const shape = envelopeShape(bench, sound(parameters), id);
    const voices = createVoices(parameters);
    const placeAfter = (seconds) => {
      const { segments, sources } = telemetryAfter(voices, seconds);
      return [segments[id], shareAtLevel(shape[segments[id]], sources[id])];
    };
    const voice = voices.play(60);
    expect(placeAfter(0.1)).toEqual(['attack', expect.closeTo(0.5, 2)]);
    expect(placeAfter(0.2)).toEqual(['decay', expect.closeTo(0.25, 2)]);
    expect(placeAfter(0.6)).toEqual(['decay', 1]);
    voices.kernel.releaseVoice(voice);
    expect(placeAfter(0.3)).toEqual(['release', expect.closeTo(0.3, 2)]);
  });
});

describe('an LFO', () => {
  test.each(['sine', 'triangle', 'sawUp', 'sawDown', 'square'])(
    'is drawn where a rendered %s goes',
    (shape) => {
      const parameters = { 'lfo2.shape': shape, 'lfo2.sync': true, 'lfo2.division': '1/2' };
      const [drawn] = lfoShapes(bench, sound(parameters), 'lfo2', 2);
      const voices = createVoices(parameters);
      voices.play(60);
      for (const cycles of [0.3, 0.6, 0.9, 1.2]) {
        const { lfoCycles, sources } = telemetryAfter(voices, 0.3);
        expect(lfoCycles.lfo2).toBeCloseTo(cycles, 2);
        expect(drawn[Math.round((cycles / 2) * drawn.length)]).toBeCloseTo(sources.lfo2, 1);
      }
    },
  );

  test('shows its fade-in', () => {
    const peaks = lfoShapes(bench, sound({ 'lfo3.fade': 2 }), 'lfo3', 2).map(peak);
    expect(peaks).toEqual([1, 0.75, 0.5, 0.25].map((size) => expect.closeTo(size, 2)));
  });

  test('holds one random value a cycle, and the same ones each time', () => {
    const draw = () => lfoShapes(bench, sound({ 'lfo1.shape': 'sampleHold' }), 'lfo1', 8)[0];
    const middles = draw().filter((_, n) => n % 32 === 8 || n % 32 === 24);
    expect(new Set(middles.map((x) => x.toFixed(3))).size).toBe(8);
    expect(draw()).toEqual(draw());
  });
});
