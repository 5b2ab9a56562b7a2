import { expect, it } from 'vitest';
import { Fingers } from '../../../src/ui/keyboard/fingers';
import { layOutKeys } from '../../../src/ui/keyboard/key-layout';

it('fills every width with playable notes in every octave', () => {
  for (let whiteKeys = 8; whiteKeys <= 50; whiteKeys++) {
    for (let octave = 0; octave <= 8; octave++) {
      const keys = layOutKeys(whiteKeys, octave);
      expect(keys.filter(({ isBlack }) => !isBlack)).toHaveLength(whiteKeys);
      expect(keys.every(({ note }) => note >= 0 && note <= 127)).toBe(true);
      expect(keys.find(({ name }) => name === `C${octave}`).note).toBe(12 * (octave + 1));
    }
  }
});

function recordFingers() {
  const sent = [];
  return {
    sent,
    fingers: new Fingers(([status, note]) => sent.push(`${status === 0x90 ? 'on' : 'off'} ${note}`)),
  };
}

it('overlaps the notes of a glissando, and falls silent beside the keys', () => {
  const { sent, fingers } = recordFingers();
  for (const note of [60, 60, 62, undefined, 64]) fingers.place(1, note, 100);
  fingers.liftAll();
  expect(sent).toEqual(['on 60', 'on 62', 'off 60', 'off 62', 'on 64', 'off 64']);
});

it('keeps a note until the last finger leaves it', () => {
  const { sent, fingers } = recordFingers();
  fingers.place(1, 60, 100);
  fingers.place(2, 60, 100);
  fingers.lift(1);
  expect(sent).toEqual(['on 60']);
  fingers.lift(2);
  expect(sent).toEqual(['on 60', 'off 60']);
});
