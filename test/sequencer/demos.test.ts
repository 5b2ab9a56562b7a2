import { describe, expect, it } from 'vitest';
import { DEMO_SONGS } from '../../src/sequencer/demos';
import { isEmpty } from '../../src/sequencer/song';
import { songEvents } from '../../src/sequencer/song-events';
import { play } from '../support/engine';
import { keysLeftDown } from '../support/sequencer';
import { db, peak, rms } from '../support/signal';

describe('the demo songs', () => {
  it('are six, with slides and ratchets among them', () => {
    const notes = DEMO_SONGS.flatMap(({ song }) => song.patterns.flatMap((pattern) => pattern.notes));
    expect(new Set(DEMO_SONGS.map(({ sound }) => sound.name)).size).toBe(6);
    expect([notes.some(({ slide }) => slide), notes.some(({ ratchet }) => ratchet > 1)]).toEqual([
      true,
      true,
    ]);
  });

  describe.each(DEMO_SONGS)('$song.name', ({ song, sound }) => {
    it('chains all of its patterns, with locks and chance, and ends every note', () => {
      const { events, seconds } = songEvents(song, 'chain');
      expect(song.patterns.map((pattern) => !isEmpty(pattern))).toEqual(
        song.patterns.map((_, index) => song.chain.includes(index)),
      );
      expect([song.chained, seconds > 45, events.some(({ lock }) => lock)]).toEqual([true, true, true]);
      expect(songEvents({ ...song, seed: 2 }, 'chain').events).not.toEqual(events);
      expect(keysLeftDown(events)).toEqual([]);
    });

    it('opens at a healthy level, with its voices well under the limiter', async () => {
      const { events } = songEvents(song, { pattern: song.chain[1], repeats: 1 });
      const { left } = await play({ ...sound, events, seconds: 2.5, quality: 'eco' });
      const level = sound.parameters['output.level'];
      expect(db(rms(left)) + level).toBeGreaterThan(-30);
      expect(db(peak(left)) + level).toBeLessThan(-3);
    });
  });
});
