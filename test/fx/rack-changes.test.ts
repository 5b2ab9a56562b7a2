// How the rack takes switches, faults and anything else that is thrown at it.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromPosition } from '../../src/patch/parameter';
import { PARAMETERS } from '../../src/patch/parameters';
import { RACK_EFFECTS } from '../../src/patch/table/bus-order';
import { sharpestBend } from '../support/clicks';
import { noise } from '../support/processors';
import { output, RACK_PATCHES, rack, saw } from '../support/rack';
import { between, errorDb, peak, sine } from '../support/signal';

const RATE = 48000;
const ALL_ON = Object.fromEntries(RACK_EFFECTS.map((name) => [`${name}.on`, true]));
const part = (samples, from, to) => between(samples, RATE, from, to);

test('with every effect off, the sound is untouched', () => {
  const [left, right] = [noise(1, 1000, 1), noise(1, 1000, 2)];
  expect(rack(left, {}, { right })).toMatchObject({ left, right });
});

test.each(Object.entries(RACK_PATCHES).slice(1))('%s keeps the two sides apart', (_name, patch) => {
  const [one, other] = [saw(220, 0.05, RATE), saw(313, 0.05, RATE)];
  const { left, right } = rack(one, patch, { right: other });
  expect([left, right]).toEqual([rack(one, patch).left, rack(other, patch).left]);
});

test('the order is that of running the effects one after another', () => {
  const input = saw(220, 0.1, RATE);
  for (const order of ['lab-hysteresis-exciter-subharmonic', 'exciter-subharmonic-lab-hysteresis']) {
    const inTurn = order
      .split('-')
      .reduce((samples, name) => rack(samples, { [`${name}.on`]: true }).left, input);
    expect(rack(input, { ...ALL_ON, 'rack.order': order }).left).toEqual(inTurn);
    expect(errorDb(rack(input, ALL_ON).left, inTurn)).toBeGreaterThan(-30);
  }
});

const SMOOTH = {
  ...ALL_ON,
  'lab.structure': 'volterra',
  'exciter.frequency': 100,
  'exciter.drive': 6,
  'exciter.gain': 0,
};

test.each([
  ...RACK_EFFECTS.flatMap((name) => [
    [{ [`${name}.on`]: false }, { set: { [`${name}.on`]: true } }],
    [{}, { set: { [`${name}.on`]: false } }],
    [{ [`${name}.mix`]: 0 }, { set: { [`${name}.mix`]: 1 } }],
  ]),
  [{}, { set: { 'rack.order': 'lab-hysteresis-exciter-subharmonic' } }],
  [{}, { set: { 'exciter.rectifier': 'diode' } }],
  [{}, { set: { 'lab.structure': 'dynamicConvolution' } }],
  [{}, { set: { 'lab.volterraVoicing': 'cone', 'lab.volterraForm': 'simplified' } }],
  [{ 'hysteresis.drive': 0 }, { set: { 'hysteresis.drive': 1, 'hysteresis.width': 0.9 } }],
  [{ 'exciter.drive': 24, 'exciter.detector': 5 }, { set: { 'exciter.drive': 0 } }],
  [{}, { quality: 'high' }],
])('from %o, the change %o makes no click and arrives', (from, change) => {
  const input = sine(220, 0.2, 0.7, RATE);
  const start = { ...SMOOTH, ...from };
  const changed = rack(input, start, { changes: [{ time: 0.2013, ...change }] }).left;
  const [before, after] = [rack(input, start).left, rack(input, { ...start, ...change.set }, change).left];
  const usual = Math.max(...[before, after].map((samples) => sharpestBend(part(samples, 0.15, 0.3))));
  expect(sharpestBend(part(changed, 0.15, 0.3))).toBeLessThan(3 * usual);
  // A restarted subharmonic may come back in the opposite phase, which is the same wave one cycle later.
  const errors = [0, 1].map((cycles) => {
    const restarted = rack(
      sine(220, 0.2, 0.7, RATE).fill(0, 0, Math.round((cycles * RATE) / 220)),
      { ...start, ...change.set },
      change,
    ).left;
    return errorDb(part(changed, 0.6, 0.7), part(restarted, 0.6, 0.7));
  });
  expect(Math.min(...errors)).toBeLessThan(-35);
});

test('a panic ends the subharmonic’s boom', () => {
  const input = sine(100, 0.5, 0.6, RATE).map((x, n) => (n < 0.2 * RATE ? x : x / 500));
  const patch = { 'subharmonic.on': true, 'subharmonic.release': 3 };
  expect(peak(part(rack(input, patch).left, 0.4, 0.6))).toBeGreaterThan(0.1);
  expect(
    peak(part(rack(input, patch, { changes: [{ time: 0.3, panic: true }] }).left, 0.4, 0.6)),
  ).toBeLessThan(0.01);
});

test.each([Number.NaN, Number.POSITIVE_INFINITY, -1e30])(
  'a sample of %d never gets through, and the sound goes on',
  (bad) => {
    const input = saw(220, 0.5, RATE);
    for (const patch of [{}, ...Object.values(RACK_PATCHES).slice(1)]) {
      const { left } = rack(input.with(1000, bad), patch, { quality: 'eco' });
      expect(peak(left)).toBeLessThan(1);
      expect(
        errorDb(part(left, 0.4, 0.5), part(rack(input, patch, { quality: 'eco' }).left, 0.4, 0.5)),
      ).toBeLessThan(-25);
    }
  },
);

test.each(['eco', 'standard', 'high'])('with everything on, %s delays by at most 2.3 ms', (quality) => {
  const sampleRate = 44100;
  const step = new Float32Array(1000).fill(0.1, 300);
  for (const median of [{}, { 'lab.medianMode': 'recursive', 'lab.medianHold': 7 }]) {
    const patch = { ...ALL_ON, 'lab.medianWindow': 0.002, ...median };
    const { left } = output(rack(step, patch, { sampleRate, quality }).left, {}, { sampleRate });
    expect((left.findIndex((y) => y > 0.05) - 300) / sampleRate).toBeGreaterThan(0.001);
    expect((left.findIndex((y) => y > 0.05) - 300) / sampleRate).toBeLessThan(0.0023);
  }
});

function anyValue(row) {
  if (row.kind === 'toggle') return fc.constantFrom(true, true, true, false);
  if (row.kind === 'choice') return fc.constantFrom(...Object.keys(row.options));
  const at = (step) => fromPosition(row, step / 6);
  return fc.integer({ min: 0, max: 6 }).map((step) => (row.step ? Math.round(at(step)) : at(step)));
}

test('any settings, changed fast, keep the sound finite and bounded', () => {
  const rows = PARAMETERS.filter(({ section }) => [...RACK_EFFECTS, 'rack'].includes(section.id));
  const anyPatch = fc.noBias(fc.record(Object.fromEntries(rows.map((row) => [row.id, anyValue(row)]))));
  const check = (patches, sampleRate, quality, amplitude) => {
    const input = new Float32Array(Math.round(0.2 * sampleRate));
    input.set(noise(amplitude, Math.round(0.15 * sampleRate)));
    const changes = patches.map((set, k) => ({ time: 0.02 * k, set }));
    expect(peak(rack(input, {}, { sampleRate, quality, changes }).left)).toBeLessThan(
      Math.min(1e4, 3000 * amplitude),
    );
  };
  const inputs = [
    fc.constantFrom(22050, 44100, 192000),
    fc.constantFrom('eco', 'high'),
    fc.constantFrom(1e-4, 0.5, 1000),
  ];
  fc.assert(fc.property(fc.array(anyPatch, { minLength: 6, maxLength: 6 }), ...inputs, check), {
    seed: 1,
    numRuns: 40,
  });
});
