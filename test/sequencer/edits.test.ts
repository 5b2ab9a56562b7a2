import { describe, expect, it } from 'vitest';
import { History } from '../../src/common/history';
import {
  clipOf,
  double,
  euclideanFill,
  movedNotes,
  paste,
  replaceNotes,
  rotate,
} from '../../src/sequencer/edits';
import { inScale } from '../../src/sequencer/scales';
import { createNote, EMPTY_SONG, MAX_NOTES } from '../../src/sequencer/song';
import { WorkingSong } from '../../src/sequencer/working-song';
import { ladder, patternOf } from '../support/sequencer';

const cells = (notes) => notes.map(({ step, pitch }) => [step, pitch]);
const lockedSteps = ({ locks }) => locks.map(({ step }) => step);
const locks = [{ step: 3, values: { 'filter.cutoff': 500 } }];
const riff = patternOf(
  [
    [0, 60],
    [3, 64],
  ],
  { steps: 4, locks },
);

describe('pattern edits', () => {
  it('lets a new note displace the one in its place', () => {
    const { notes } = replaceNotes(riff, [], [createNote(0, 60, { velocity: 5 })]);
    expect(notes.map(({ velocity }) => velocity)).toEqual([5, 100]);
  });

  it('refuses more notes than a file may hold', () => {
    const many = Array.from({ length: MAX_NOTES }, (_, n) => createNote(4 + (n % 32), n >> 5));
    expect(() => replaceNotes(riff, [], many)).toThrow('at most 2048 notes');
  });

  it('stops a group at the edges without squashing it', () => {
    expect(cells(movedNotes({ ...riff, steps: 6 }, riff.notes, 9, 99))).toEqual([
      [2, 123],
      [5, 127],
    ]);
    expect(cells(movedNotes(riff, riff.notes, -1, -99))).toEqual([
      [0, 0],
      [3, 4],
    ]);
  });

  it('shifts notes and locks round the end', () => {
    expect(cells(rotate(riff, 1).notes)).toEqual([
      [0, 64],
      [1, 60],
    ]);
    expect(lockedSteps(rotate(riff, 1))).toEqual([0]);
    expect(rotate(rotate(riff, -1), 1)).toEqual(riff);
  });

  it('doubles notes and locks', () => {
    const doubled = double(replaceNotes(riff, [], [createNote(5, 70)]));
    expect([doubled.steps, lockedSteps(doubled)]).toEqual([8, [3, 7]]);
    expect(cells(doubled.notes)).toEqual([
      [0, 60],
      [3, 64],
      [4, 60],
      [7, 64],
    ]);
  });

  it('pastes notes with their locks, as far as they fit', () => {
    const pasted = paste(patternOf([]), clipOf(riff, riff.notes.slice(1)), 9);
    expect([cells(pasted.notes), lockedSteps(pasted)]).toEqual([[[9, 64]], [9]]);
    expect(cells(paste(patternOf([]), clipOf(riff, riff.notes), 14).notes)).toEqual([[14, 60]]);
  });

  it.each([
    [3, 8, 0, [0, 3, 6]],
    [4, 16, 2, [2, 6, 10, 14]],
    [5, 16, 0, [0, 4, 7, 10, 13]],
    [3, 3, 0, [0, 1, 2]],
  ])('spreads %i hits over %i steps from step %i', (hits, steps, first, expected) => {
    const { notes } = euclideanFill(
      patternOf(
        [
          [1, 36],
          [1, 60],
        ],
        { steps },
      ),
      createNote(0, 36),
      hits,
      first,
    );
    expect(notes.filter(({ pitch }) => pitch === 36).map(({ step }) => step)).toEqual(expected);
    expect(cells(notes)).toContainEqual([1, 60]);
  });

  it('knows the notes of a scale in any key', () => {
    expect([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11].filter((pitch) => inScale(pitch, 2, 'major'))).toEqual([
      1, 2, 4, 6, 7, 9, 11,
    ]);
  });
});

describe('the working song', () => {
  it('undoes a series as one step, and an opened song as another', () => {
    const history = new History();
    const working = new WorkingSong(history);
    const drag = {};
    for (const steps of [2, 3, 4]) working.setPattern('Drag', 1, ladder({ steps }), drag);
    const { song, slot } = working;
    working.open({ song: { ...EMPTY_SONG, name: 'Other' } });
    history.undo();
    expect(working.song).toBe(song);
    expect(working.slot).toBe(slot);
    history.undo();
    expect(working.song).toBe(EMPTY_SONG);
    history.redo();
    expect(working.song).toBe(song);
  });
});
