import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Arpeggiator } from '../../src/arp/arpeggiator';
import { DEFAULT_VALUES } from '../../src/patch/parameters';
import { noteOff, noteOn } from '../../src/voice/message';
import { SOURCE } from '../../src/voice/player';
import { keysLeftDown, pressesIn } from '../support/sequencer';

/** An arpeggiator in front of a player that keeps what would have sounded. */
function rig(values = {}, swing = undefined) {
  let now = 0;
  let events = [];
  const player = {
    send: (data, source) => events.push({ time: now, data, source }),
    schedule: (more) => events.push(...more.map((event) => ({ ...event, time: Math.max(now, event.time) }))),
    cancel(source) {
      events = events.filter((event) => event.source !== source || event.time < now);
      const own = events.filter((event) => event.source === source);
      events.push(...keysLeftDown(own).map((pitch) => ({ time: now, data: noteOff(pitch), source })));
    },
  };
  const arp = new Arpeggiator(player, () => now);
  const set = (more) => arp.configure({ ...DEFAULT_VALUES, 'arp.on': true, ...values, ...more }, swing);
  set({});
  const figure = () => events.filter(({ source, time }) => source === SOURCE.arpeggiator && time <= now);
  return {
    arp,
    set,
    figure,
    now: () => now,
    all: () => events,
    pitches: () => pressesIn(figure()).map(({ pitch }) => pitch),
    times: () => pressesIn(figure()).map(({ time }) => Number(time.toFixed(6))),
    press: (pitch, source = SOURCE.screen) => arp.send(noteOn(pitch, 100), source),
    lift: (pitch, source = SOURCE.screen) => arp.send(noteOff(pitch), source),
    wait(seconds, gap = 0.05) {
      for (const end = now + seconds; now < end; arp.pump()) now = Math.min(end, now + gap);
    },
  };
}

describe('the live arpeggiator', () => {
  it('passes keys straight through when off', () => {
    const { press, set, all, wait } = rig();
    set({ 'arp.on': false });
    press(60);
    wait(1);
    expect(all()).toEqual([{ time: 0, data: noteOn(60, 100), source: SOURCE.screen }]);
  });

  it('hears a bend come back to rest while it is off', () => {
    const { arp, set, figure } = rig();
    arp.send([0xe0, 127, 127], SOURCE.firstPort);
    set({ 'arp.on': false });
    arp.send([0xe0, 0, 64], SOURCE.firstPort);
    expect(figure().at(-1).data).toEqual([0xe0, 0, 64]);
  });

  it('gathers a chord whose keys land apart, and starts from its lowest', () => {
    const { press, wait, pitches, times } = rig();
    for (const pitch of [67, 64, 60]) {
      press(pitch);
      wait(0.004);
    }
    wait(0.4);
    expect(pitches()).toEqual([60, 64, 67, 60]);
    expect(times()).toEqual([0.015, 0.14, 0.265, 0.39]);
  });

  it('takes back queued steps when the keys are let go', () => {
    const { press, lift, wait, pitches, figure } = rig();
    press(60);
    wait(0.22);
    lift(60);
    wait(1);
    expect(pitches()).toEqual([60, 60]);
    expect(keysLeftDown(figure())).toEqual([]);
  });

  it('keeps time through stalls of 50 ms', () => {
    const { press, wait, times } = rig();
    press(60);
    wait(10, 0.1);
    expect(times()).toEqual(Array.from({ length: 80 }, (_, step) => Number((0.015 + step / 8).toFixed(6))));
  });

  it('joins a song on its swung grid, and runs on when it stops', () => {
    const { arp, press, wait, times } = rig({}, 0.6);
    press(60);
    wait(0.1);
    arp.follow({ time: 0.13, tempo: 120, beat: 0 });
    wait(0.48);
    arp.follow({ time: 0.58, tempo: 120 });
    wait(0.2);
    expect(times()).toEqual([0.015, 0.13, 0.28, 0.38, 0.53, 0.63, 0.755]);
  });

  it('loses and doubles no step under a tempo drag, even at full gate', () => {
    const { arp, press, wait, pitches, figure, now } = rig({ 'arp.gate': 1, 'arp.octaves': 4 });
    press(40);
    for (let move = 0; move < 600; move++) {
      arp.follow({ time: now() + 0.15, tempo: 160 + 120 * Math.sin(move / 20) });
      wait(0.016);
    }
    expect(pitches().length).toBeGreaterThan(90);
    expect(pitches()).toEqual(pitches().map((_, step) => 40 + 12 * (step % 4)));
    expect(keysLeftDown(figure()).length).toBeLessThanOrEqual(1);
  });

  it.each([
    ['the latch is switched off', ({ set }) => set({ 'arp.latch': false })],
    ['it is switched off', ({ set }) => set({ 'arp.on': false })],
    ['there is a panic', ({ arp }) => arp.reset()],
  ])('ends a latched chord when %s', (_, end) => {
    const test = rig({ 'arp.latch': true });
    test.press(60);
    test.wait(0.05);
    test.lift(60);
    test.wait(0.5);
    end(test);
    test.wait(1);
    expect(test.pitches()).toHaveLength(5);
    expect(keysLeftDown(test.figure())).toEqual([]);
  });

  it('lets go of one source and keeps another', () => {
    const { arp, press, wait, pitches } = rig();
    press(60);
    press(72, SOURCE.firstPort);
    wait(0.2);
    arp.release(SOURCE.firstPort);
    wait(0.3);
    expect(pitches()).toEqual([60, 72, 60, 60]);
  });

  it('leaves no key down after any playing', () => {
    const move = fc.tuple(
      fc.constantFrom('press', 'lift', 'set'),
      fc.integer({ min: 60, max: 63 }),
      fc.nat(120),
    );
    const changes = [{ 'arp.rate': '1/32t' }, { 'arp.gate': 1 }, { 'arp.latch': true }, { 'arp.on': false }];
    fc.assert(
      fc.property(fc.array(move, { minLength: 10, maxLength: 40 }), (moves) => {
        const test = rig();
        for (const [kind, pitch, ms] of moves) {
          test[kind](kind === 'set' ? changes[pitch - 60] : pitch);
          test.wait(ms / 1000);
        }
        test.set({});
        for (const pitch of [60, 61, 62, 63]) test.lift(pitch);
        test.wait(1);
        expect(keysLeftDown(test.figure())).toEqual([]);
        expect(test.times().at(-1) ?? 0).toBeLessThan(test.now() - 0.9);
      }),
      { seed: 6, numRuns: 200 },
    );
  });
});
