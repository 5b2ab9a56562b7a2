import { describe, expect, test } from 'vitest';
import { tailSeconds } from '../../../src/fx/tail';
import { DEFAULT_VALUES } from '../../../src/patch/parameters';
import { useApp } from '../../support/app';
import { sharpestBend } from '../../support/clicks';
import { blip, centreOf, note, RATE, renderCases } from '../../support/effects';
import { serveLibrary, unpack } from '../../support/library-page';
import { between, db, errorDb, peak, rms, strongestHz } from '../../support/signal';

const library = useApp(serveLibrary);
const rendered = async (...cases) => renderCases((await library.open()).page, cases);
const part = (samples, from, to) => between(samples, RATE, from, to);
const level = (samples, from, to) => db(rms(part(samples, from, to)));

const ECHO = {
  'delay.on': true,
  'delay.mix': 0.5,
  'delay.feedback': 0.6,
  'delay.tone': 18000,
  'delay.lowCut': 20,
};
const LIMITER_CEILING = 0.98;
const SPACE = ['chorus', 'delay', 'reverb'];

describe('the delay', () => {
  test('keeps every repeat on the beat on both sides, and follows a change of tempo', async () => {
    const events = [...blip(0.05), { time: 2.5, tempo: 60 }, ...blip(3)];
    const [{ left, right }] = await rendered({
      parameters: { ...ECHO, 'delay.division': '1/8' },
      events,
      duration: 4.3,
    });
    const lateness = (start, gap, count) =>
      centreOf(left, start + count * gap - 0.02, start + count * gap + 0.08) -
      centreOf(left, start - 0.02, start + 0.08) -
      count * gap;
    for (const count of [1, 2, 6]) expect(Math.abs(lateness(0.05, 0.25, count))).toBeLessThan(0.0003);
    expect(Math.abs(lateness(3, 0.5, 2))).toBeLessThan(0.0005);
    expect(level(left, 0.53, 0.63) - level(left, 0.28, 0.38)).toBeCloseTo(db(0.6), 0);
    expect(errorDb(right, left)).toBeLessThan(-100);
  });

  test('bounces between the sides, and takes a free time', async () => {
    const parameters = { ...ECHO, 'delay.pingPong': true, 'delay.sync': false, 'delay.time': 0.2 };
    const [{ left, right }] = await rendered({ parameters, events: blip(0), duration: 0.8 });
    const lean = (time) => level(left, time, time + 0.05) - level(right, time, time + 0.05);
    expect(Math.abs(lean(0))).toBeLessThan(0.1);
    expect(lean(0.2)).toBeGreaterThan(40);
    expect(lean(0.4)).toBeLessThan(-40);
    expect(lean(0.6)).toBeGreaterThan(40);
  });

  test('is emptied by All Sound Off, and echoes the next note', async () => {
    const events = [...blip(0), { time: 0.5, data: [0xb0, 120, 0] }, ...blip(1.5)];
    const [{ left }] = await rendered({ parameters: ECHO, events, duration: 2 });
    expect(peak(part(left, 0.37, 0.45))).toBeGreaterThan(0.01);
    expect(peak(part(left, 0.6, 1.49))).toBeLessThan(1e-5);
    expect(peak(part(left, 1.87, 1.95))).toBeGreaterThan(0.01);
  });
});

describe('the reverb', () => {
  const room = { 'reverb.on': true, 'reverb.mix': 1, 'reverb.decay': 1, 'osc1.wave': 'saw' };

  test('waits for its pre-delay, falls 60 dB in its decay time, is wide, and repeats exactly', async () => {
    const options = {
      parameters: { ...room, 'reverb.damping': 0, 'reverb.preDelay': 0.1 },
      events: note(0, 0.02, 48),
      duration: 1.3,
    };
    const [{ left, right }, again] = await rendered(options, options);
    expect(peak(part(left, 0, 0.1))).toBeLessThan(1e-6);
    expect(Math.abs(level(left, 0.2, 0.4) - level(left, 0.7, 0.9) - 30)).toBeLessThan(3);
    expect(errorDb(right, left)).toBeGreaterThan(0);
    expect(errorDb(again.left, left)).toBeLessThan(-120);
  });

  test('follows the wheel and a lock on its decay, and is emptied by All Sound Off', async () => {
    const options = { parameters: room, duration: 1.2 };
    const [plain, wheeled, locked, silenced] = await rendered(
      { ...options, events: blip(0) },
      {
        ...options,
        routes: [{ source: 'wheel', target: 'reverb.decay', amount: 1 }],
        events: [...blip(0), { time: 0.2, data: [0xb0, 1, 127] }],
      },
      { ...options, events: [...blip(0), { time: 0.2, lock: 'reverb.decay', value: 12 }] },
      { ...options, events: [...blip(0), { time: 0.2, data: [0xb0, 120, 0] }] },
    );
    for (const { left } of [wheeled, locked])
      expect(level(left, 1, 1.2) - level(plain.left, 1, 1.2)).toBeGreaterThan(35);
    expect(peak(part(silenced.left, 0.25, 1.2))).toBeLessThan(1e-6);
  });

  test('takes a new decay at the time that it is set for', async () => {
    const { page } = await library.open();
    const take = await page.evaluate(async (parameters) => {
      const play = async () => {
        const synth = (
          await CreaseSynth.create({ preset: sine({ ...parameters, 'reverb.decay': 0.2 }) })
        ).toDestination();
        synth
          .triggerAttackRelease('C3', 0.02, 0)
          .set({ 'reverb.decay': 3 }, 0.6)
          .triggerAttackRelease('C3', 0.02, 1);
      };
      return packed(await Tone.Offline(play, 1.6, 2, 48000));
    }, room);
    expect(peak(part(unpack(take), 0.4, 0.6))).toBeLessThan(1e-5);
    expect(peak(part(unpack(take), 1.4, 1.6))).toBeGreaterThan(1e-3);
  });
});

test('the chorus bends the two sides opposite ways, by its rate and depth', async () => {
  const parameters = { 'chorus.on': true, 'chorus.mix': 1, 'chorus.rate': 1 };
  const options = { events: note(0, 1.2), duration: 1.2 };
  const takes = await rendered(
    ...[1, 0.25].map((depth) => ({ ...options, parameters: { ...parameters, 'chorus.depth': depth } })),
  );
  const bend = (samples, time) => strongestHz(part(samples, time - 0.022, time + 0.022), RATE) / 440 - 1;
  // A delay that swings by d at f Hz bends the pitch by up to 2π·f·d.
  for (const [{ left, right }, swing] of [
    [takes[0], 0.004],
    [takes[1], 0.001],
  ]) {
    expect(bend(left, 0.5)).toBeCloseTo(2 * Math.PI * swing, 3);
    expect(bend(left, 1)).toBeCloseTo(-2 * Math.PI * swing, 3);
    expect(bend(right, 0.5)).toBeCloseTo(-2 * Math.PI * swing, 3);
  }
});

test('at its defaults, each effect keeps a six-note chord level and under the limiter, and has gone by the end of its tail', async () => {
  const events = [48, 55, 60, 64, 67, 71].flatMap((key) => note(0, 2, key));
  const names = ['subharmonic', 'exciter', 'hysteresis', 'lab', ...SPACE];
  const patches = [{}, ...names.map((name) => ({ [`${name}.on`]: true }))];
  const tails = patches.map((patch) => tailSeconds({ ...DEFAULT_VALUES, ...patch }, 120));
  const takes = await rendered(
    ...patches.map((patch, k) => ({
      parameters: { 'osc1.wave': 'saw', ...patch },
      events,
      duration: 2.2 + tails[k],
    })),
  );
  const dry = level(takes[0].left, 1, 2);
  for (const [k, { left }] of takes.entries()) {
    // The lab's median takes the highs away, and their power with them.
    const toleranceDb = names[k - 1] === 'lab' ? 3 : 2;
    expect.soft(Math.abs(level(left, 1, 2) - dry), names[k - 1]).toBeLessThan(toleranceDb);
    expect.soft(peak(left), names[k - 1]).toBeLessThan(LIMITER_CEILING - 0.01);
    expect(db(rms(left.slice(Math.round((2 + tails[k]) * RATE))))).toBeLessThan(dry - 60);
  }
});

test('locks switch an effect that the patch has off, and move its controls, with no click', async () => {
  const moves = {
    chorus: { 'chorus.depth': 1, 'chorus.time': 0.03, 'chorus.mix': 1 },
    delay: { 'delay.division': '1/32', 'delay.pingPong': true, 'delay.mix': 0.7 },
    reverb: { 'reverb.preDelay': 0.05, 'reverb.tone': 500, 'reverb.mix': 0.7 },
  };
  const locksOf = (name) => [
    { time: 0.2, lock: `${name}.on`, value: true },
    ...Object.entries(moves[name]).map(([lock, value]) => ({ time: 0.7, lock, value })),
    { time: 1.1, lock: `${name}.on` },
  ];
  const [dry, ...takes] = await rendered(
    ...[[], ...SPACE.map(locksOf)].map((locks) => ({ events: [...note(0, 2, 57), ...locks], duration: 1.6 })),
  );
  const change = ({ left }, from, to) => errorDb(part(left, from, to), part(dry.left, from, to));
  for (const take of takes) {
    expect(change(take, 0, 0.19)).toBeLessThan(-120);
    expect(change(take, 0.6, 1.1)).toBeGreaterThan(-12);
    expect(change(take, 1.3, 1.6)).toBeLessThan(-100);
    expect(sharpestBend(part(take.left, 0.1, 1.6))).toBeLessThan(0.02 * peak(dry.left));
  }
});

test('the wheel reaches the rack and Tone’s effects, and the limiter holds the sum under full scale', async () => {
  const events = [...note(0, 1, 57), { time: 0.5, data: [0xb0, 1, 127] }];
  const routed = (name) => ({
    parameters: { [`${name}.on`]: true, [`${name}.mix`]: 0 },
    routes: [{ source: 'wheel', target: `${name}.mix`, amount: 1 }],
    events,
    duration: 1,
  });
  const loud = { 'amp.level': 18, 'output.level': 12, ...ECHO, 'delay.feedback': 0.95, 'reverb.on': true };
  const [sub, delay, limited] = await rendered(routed('subharmonic'), routed('delay'), {
    parameters: loud,
    events,
    duration: 1,
  });
  expect(strongestHz(part(sub.left, 0.2, 0.5), RATE)).toBeCloseTo(220, 0);
  expect(strongestHz(part(sub.left, 0.7, 1), RATE)).toBeCloseTo(110, 0);
  expect(level(delay.left, 0.7, 0.85)).toBeLessThan(level(delay.left, 0.2, 0.5) - 60);
  expect(peak(limited.left)).toBeGreaterThan(0.95);
  expect(peak(limited.left)).toBeLessThan(1);
});
