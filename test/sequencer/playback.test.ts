import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../src/common/random';
import { ClockFollower } from '../../src/midi/clock/follower';
import { steer } from '../../src/sequencer/clock-lock';
import { withPattern } from '../../src/sequencer/edits';
import { RATES } from '../../src/sequencer/song';
import { TapTempo } from '../../src/sequencer/tap-tempo';
import { keysLeftDown, ladder, patternOf, pressesIn, runSong, songOf } from '../support/sequencer';

const pitchesOf = ({ events }) => pressesIn(events).map(({ pitch }) => pitch);
const climbs = (pitches, from = 0) => pitches.map((_, step) => 48 + ((from + step) % 16));

describe('playback', () => {
  it('loses, doubles and delays nothing under a tempo drag with 50 ms stalls', () => {
    const random = seededRandom(1);
    const run = runSong(songOf([ladder()], { swing: 0.66 }));
    for (let move = 0; move < 3000; move++) {
      run.until(run.clock.time + (random() < 0.1 ? 0.1 : 0.016), () => 1);
      run.playback.setTempo(20 + 280 * random());
    }
    expect(pitchesOf(run).length).toBeGreaterThan(600);
    expect(pitchesOf(run)).toEqual(climbs(pitchesOf(run)));
    expect(keysLeftDown(run.events).length).toBeLessThanOrEqual(1);
    expect(run.events.filter(({ time, sentAt }) => time < sentAt + 0.04)).toEqual([]);
    expect(run.pulses.map(({ tick }) => tick)).toEqual(run.pulses.map((_, pulse) => pulse * 40));
  });

  it('skips the notes of a long freeze, and carries on in time', () => {
    const run = runSong(songOf([ladder()]), { time: 0 });
    run.until(10, () => 10);
    const pitches = pitchesOf(run);
    expect(pitches).toEqual([48, 49, 60, 61, 62, 63, 48, 49]);
    expect(keysLeftDown(run.events)).toEqual([49]);
  });

  it('waits for the end of the pattern to change to another', () => {
    const run = runSong(songOf([ladder({ steps: 8 }), patternOf([[0, 90]])]), { time: 0 });
    run.until(0.3);
    run.chosen = 1;
    run.until(1.5);
    expect(pitchesOf(run)).toEqual([48, 49, 50, 51, 52, 53, 54, 55, 90]);
    expect(run.playback.placeAt(0.5)).toMatchObject({ pass: { pattern: 0 }, position: 4 });
    expect(run.playback.placeAt(1.25)).toMatchObject({ pass: { pattern: 1 }, position: 2 });
  });

  it('goes round the chain', () => {
    const patterns = [60, 61].map((pitch) => patternOf([[0, pitch]], { steps: 4 }));
    const run = runSong(songOf(patterns, { chain: [1, 1, 0], chained: true }));
    run.until(2.2);
    expect(pitchesOf(run)).toEqual([61, 61, 60, 61, 61]);
  });

  it('starts from a song position', () => {
    const run = runSong(songOf([ladder()]), { beat: 9.25 });
    run.until(0.2);
    expect(pressesIn(run.events)[0]).toMatchObject({ time: 0.05, pitch: 53 });
  });

  it('counts in with pulses and no notes', () => {
    const run = runSong(songOf([ladder()]), { time: 0, beat: -4 });
    run.until(2);
    expect(run.pulses.filter(({ tick }) => tick < 0)).toHaveLength(96);
    expect(pressesIn(run.events)[0]).toMatchObject({ time: 2, pitch: 48 });
  });

  it('ends every note and lock, however the pattern is edited as it runs', () => {
    const edit = fc.record({
      steps: fc.integer({ min: 1, max: 16 }),
      rate: fc.constantFrom(...RATES),
      length: fc.integer({ min: 1, max: 8 }),
      slide: fc.boolean(),
      ms: fc.nat(400),
    });
    fc.assert(
      fc.property(fc.array(edit, { minLength: 5, maxLength: 20 }), (edits) => {
        const run = runSong(songOf([ladder()], { swing: 0.75 }));
        for (const { steps, rate, length, slide, ms } of edits) {
          const notes = [0, 1, 3].map((step) => [step, 60 + (step % 2), { length, slide }]);
          const locks = [{ step: 1, values: { 'filter.cutoff': 100 * length } }];
          run.song = withPattern(run.song, 0, patternOf(notes, { steps, rate, locks }));
          run.until(run.clock.time + ms / 1000);
        }
        run.song = withPattern(run.song, 0, patternOf([]));
        run.until(run.clock.time + 10);
        expect(keysLeftDown(run.events)).toEqual([]);
        expect(
          run.events.toSorted((a, b) => a.time - b.time).findLast(({ lock }) => lock)?.value,
        ).toBeUndefined();
      }),
      { seed: 6, numRuns: 100 },
    );
  });
});

describe('following a MIDI clock', () => {
  /** Plays along to pulses with up to 3 ms of jitter either way. Gives each onset's error, and each tempo used. */
  function follow(tempoAt, seconds, seed = 3) {
    const [follower, random] = [new ClockFollower(), seededRandom(seed)];
    const sixteenths = [];
    let run: ReturnType<typeof runSong>;
    follower.receive([0xfa], 0.9);
    for (let pulse = 0, time = 1; time < seconds; pulse++, time += 2.5 / tempoAt(time)) {
      const arrival = time + 0.003 * (2 * random() - 1);
      const event = follower.receive([0xf8], arrival);
      const heard = { ...event, tempo: event.tempo ?? 120 };
      if (pulse % 6 === 0) sixteenths.push(time);
      run ??= runSong(songOf([ladder()]), heard);
      run.until(arrival);
      if (event.type === 'pulse') steer(run.playback, heard);
    }
    expect(pitchesOf(run)).toEqual(climbs(pitchesOf(run)));
    const presses = pressesIn(run.events).slice(0, sixteenths.length);
    const worst = (items, from) =>
      items.reduce((most, [time, error]) => (time > from ? Math.max(most, Math.abs(error)) : most), 0);
    return {
      timing: (from) =>
        worst(
          presses.map(({ time }, step) => [time, time - sixteenths[step]]),
          from,
        ),
      tempo: (from) =>
        worst(
          run.tempos.map(({ time, tempo }) => [time, tempo - tempoAt(time)]),
          from,
        ),
    };
  }

  it.each([70, 123.4, 174])('holds %d BPM within 0.5, and does not drift in five minutes', (tempo) => {
    const errors = follow(() => tempo, 300);
    expect(errors.tempo(3)).toBeLessThan(0.5);
    expect(errors.timing(6)).toBeLessThan(0.003);
  });

  it('finds its place again after a jump in tempo', () => {
    const errors = follow((time) => (time < 20 ? 100 : 140), 40);
    expect(errors.timing(24)).toBeLessThan(0.008);
  });
});

describe('tap tempo', () => {
  const tapped = (...times) => {
    const tapper = new TapTempo();
    return times.map((time) => tapper.tap(time));
  };

  it('averages uneven taps', () => {
    expect(tapped(10, 10.6, 11.19, 11.81, 12.4)).toEqual([undefined, 100, 100.8, 99.4, 100]);
  });

  it('starts afresh after a pause or a much quicker tap', () => {
    expect(tapped(0, 0.5, 9, 10).slice(2)).toEqual([undefined, 60]);
    expect(tapped(0, 1, 2, 2.4).at(-1)).toBe(150);
  });
});
