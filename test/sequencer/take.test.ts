import { describe, expect, it } from 'vitest';
import { History } from '../../src/common/history';
import { Take } from '../../src/sequencer/take';
import { WorkingSong } from '../../src/sequencer/working-song';
import { patternOf, pressesIn, runSong, songOf } from '../support/sequencer';

/** A take into a running song, at 120 BPM, whose first step is at time 0 unless it counts in. */
function recording(song, options = {}, beat = 0) {
  const history = new History();
  const working = new WorkingSong(history);
  const run = runSong(song, { time: 0, beat });
  working.restore(song, { song });
  working.subscribe(() => Object.assign(run, { song: working.song }));
  const take = new Take(working, run.playback, run.order, () => ({
    quantise: true,
    overdub: true,
    ...options,
  }));
  const at = (time, action) => {
    run.until(time);
    take.play({ channel: 0, velocity: 90, ...action }, 1, time);
  };
  const key = (pitch, start, end) => {
    at(start, { kind: 'press', pitch });
    at(end, { kind: 'lift', pitch });
  };
  const notes = (index = 0) =>
    working.song.patterns[index].notes.map(({ step, pitch, length }) => [step, pitch, length]);
  return { history, run, take, at, key, notes };
}

describe('real-time recording', () => {
  it('quantises to the nearest step, and undoes as one', () => {
    const { key, notes, history } = recording(songOf([patternOf([[0, 40]])]));
    key(60, 0.27, 0.52);
    key(62, 0.6, 0.66);
    expect(notes()).toEqual([
      [0, 40, 1],
      [2, 60, 2],
      [5, 62, 0.5],
    ]);
    history.undo();
    expect(notes()).toEqual([[0, 40, 1]]);
  });

  it('plays an unquantised note back where it was played, under swing', () => {
    const { key, run } = recording(songOf([], { swing: 0.7 }), { quantise: false });
    key(60, 0.33, 0.4);
    run.until(3);
    expect(pressesIn(run.events)).toEqual([{ time: expect.closeTo(2.33, 3), pitch: 60, velocity: 90 }]);
  });

  it('does not sound an early note twice', () => {
    const { key, run, notes } = recording(songOf([patternOf([], { rate: '1/4', steps: 4 })]));
    key(60, 0.28, 0.3);
    run.until(3);
    expect(notes()[0][0]).toBe(1);
    expect(pressesIn(run.events).map(({ time }) => time)).toEqual([2.5]);
  });

  it('puts a note that anticipates the next pattern into it', () => {
    const { key, notes } = recording(songOf([], { chain: [0, 3], chained: true }));
    key(60, 1.98, 2.1);
    expect([notes(0), notes(3)]).toEqual([[], [[0, 60, 1]]]);
  });

  it('ignores the count-in, but for a note just before the first step', () => {
    const { key, notes } = recording(songOf([]), {}, -4);
    key(50, 1, 1.1);
    key(60, 1.97, 2.22);
    expect(notes()).toEqual([[0, 60, 2]]);
  });

  it('replaces the old notes when overdub is off', () => {
    const { key, notes } = recording(songOf([patternOf([[0, 40]])]), { overdub: false });
    key(60, 0.25, 0.375);
    key(62, 2.5, 2.625);
    expect(notes()).toEqual([
      [2, 60, 1],
      [4, 62, 1],
    ]);
  });

  it('lengthens notes under the pedal, and ends held ones with the take', () => {
    const { at, key, take, notes } = recording(songOf([]));
    at(0, { kind: 'pedal', down: true });
    key(60, 0, 0.1);
    at(0.5, { kind: 'press', pitch: 64 });
    at(1, { kind: 'pedal', down: false });
    take.finish(1.25);
    expect(notes()).toEqual([
      [0, 60, 8],
      [4, 64, 6],
    ]);
  });
});
