import { describe, expect, it } from 'vitest';
import { arpeggiate } from '../../src/arp/arpeggiate';
import { DEFAULT_VALUES } from '../../src/patch/parameters';
import { SOURCE } from '../../src/voice/player';
import { bend, control, note } from '../support/engine';
import { keysLeftDown, pressesIn } from '../support/sequencer';

const valuesWith = (values) => ({ ...DEFAULT_VALUES, 'arp.on': true, ...values });
const chord = (start, end, ...keys) => keys.flatMap((key) => note(start, end, key));
const figure = (events, values = {}, seconds = 1) =>
  pressesIn(arpeggiate(events, valuesWith(values), seconds));
const pitches = (...args) => figure(...args).map(({ pitch }) => pitch);

describe('arpeggiate', () => {
  it('leaves events alone when off', () => {
    const events = chord(0, 1, 60, 64);
    expect(arpeggiate(events, DEFAULT_VALUES, 1)).toBe(events);
  });

  it.each([
    ['up', [60, 64, 67, 60, 64, 67, 60, 64]],
    ['down', [67, 64, 60, 67, 64, 60, 67, 64]],
    ['upDown', [60, 64, 67, 64, 60, 64, 67, 64]],
    ['played', [64, 60, 67, 64, 60, 67, 64, 60]],
  ])('plays %s', (order, expected) => {
    expect(pitches(chord(0, 1, 64, 60, 67), { 'arp.order': order })).toEqual(expected);
  });

  it('picks evenly at random, and the same way each time', () => {
    const play = () => pitches(chord(0, 150, 60, 64, 67), { 'arp.order': 'random' }, 150);
    const played = play();
    expect(play()).toEqual(played);
    for (const key of [60, 64, 67])
      expect(played.filter((pitch) => pitch === key).length / 1200).toBeCloseTo(1 / 3, 1);
    expect(played.slice(0, 12)).not.toEqual(played.slice(12, 24));
  });

  it('climbs octaves, as far as the keyboard goes', () => {
    expect(pitches(chord(0, 0.7, 100, 110), { 'arp.octaves': 3 })).toEqual([100, 110, 112, 122, 124, 100]);
  });

  it('starts with the chord, at its rate, and keeps to the gate', () => {
    const events = arpeggiate(chord(0.01, 0.6, 60), valuesWith({ 'arp.rate': '1/8', 'arp.gate': 0.2 }), 1);
    const times = events.filter(({ source }) => source === SOURCE.arpeggiator).map(({ time }) => time);
    expect(times).toEqual([0.01, 0.06, 0.26, 0.31, 0.51, 0.56].map((time) => expect.closeTo(time, 9)));
  });

  it('strikes one key again and again at full gate', () => {
    expect(
      keysLeftDown(arpeggiate(chord(0, 9, 60), valuesWith({ 'arp.gate': 1, 'arp.rate': '1/16t' }), 9)),
    ).toEqual([]);
  });

  it('latches until a new chord', () => {
    const events = [...chord(0, 0.1, 60, 64), ...chord(0.5, 0.6, 70, 72)];
    expect(pitches(events, { 'arp.latch': true })).toEqual([60, 64, 60, 64, 70, 72, 70, 72]);
    expect(pitches(events)).toEqual([60, 70]);
  });

  it('goes on under the sustain pedal', () => {
    expect(pitches([control(0, 64, 127), ...chord(0, 0.1, 60, 64), control(0.45, 64, 0)])).toEqual([
      60, 64, 60, 64,
    ]);
  });

  it('locks to a song, and catches a step that was only just missed', () => {
    const song = { time: 0, tempo: 120, beat: 0 };
    const times = (start) => figure([song, ...chord(start, 0.4, 60)]).map(({ time }) => time);
    expect(times(0.08)).toEqual([0.125, 0.25, 0.375]);
    expect(times(0.14)).toEqual([0.14, 0.25, 0.375]);
  });

  it('gives its notes the bend of the keys', () => {
    const events = arpeggiate([...chord(0, 1, 60), bend(0.5, 1)], valuesWith({}), 1);
    expect(events).toContainEqual({ ...bend(0.5, 1), source: SOURCE.arpeggiator });
  });
});
