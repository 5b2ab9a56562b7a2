import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { History } from '../../src/common/history';
import { createPreset } from '../../src/patch/preset';
import { WorkingSound } from '../../src/patch/working-sound';

let history: History;
let sound: WorkingSound;
const cutoff = () => sound.values['filter.cutoff'];

beforeEach(() => {
  vi.useFakeTimers();
  history = new History();
  sound = new WorkingSound(history, { preset: createPreset({ name: 'First' }) });
});
afterEach(() => vi.useRealTimers());

describe('undoing edits of the working sound', () => {
  test('one drag is one step, however slow and whatever it moves', () => {
    history.beginGesture();
    for (const hz of [500, 600, 700]) {
      sound.set('filter.cutoff', hz);
      sound.set('filter.resonance', hz / 100);
      vi.advanceTimersByTime(5000);
    }
    history.endGesture();
    history.undo();
    expect([sound.edited, history.undoLabel]).toEqual([false, undefined]);
    history.redo();
    expect([cutoff(), sound.values['filter.resonance']]).toEqual([700, 7]);
  });

  test('a run of turns of one knob is one step, and a pause starts another', () => {
    for (let hz = 100; hz <= 1000; hz++) sound.set('filter.cutoff', hz);
    vi.advanceTimersByTime(1000);
    sound.set('filter.cutoff', 2000);
    history.undo();
    expect(cutoff()).toBe(1000);
    history.undo();
    expect(cutoff()).toBe(8000);
  });

  test('a switch flicked twice is two steps', () => {
    sound.set('gru.on', true);
    sound.set('gru.on', false);
    history.undo();
    expect(sound.values['gru.on']).toBe(true);
  });

  test('a knob put back where it was leaves the sound unedited', () => {
    sound.set('filter.cutoff', 500);
    expect(sound.edited).toBe(true);
    sound.set('filter.cutoff', 8000);
    expect(sound.edited).toBe(false);
  });

  test('opening another sound can be undone, back to the unsaved edit', () => {
    sound.set('filter.cutoff', 500);
    sound.open({ preset: createPreset({ name: 'Second' }) });
    history.undo();
    expect([sound.preset.name, cutoff(), sound.edited]).toEqual(['First', 500, true]);
    history.redo();
    expect([sound.preset.name, sound.edited]).toEqual(['Second', false]);
  });

  test('undoing past a save keeps the new name, and shows the sound as edited', () => {
    sound.set('filter.cutoff', 500);
    sound.origin.preset = { ...sound.preset, name: 'Saved' };
    sound.restore(sound.origin.preset, sound.origin);
    history.undo();
    expect([sound.preset.name, cutoff(), sound.edited]).toEqual(['Saved', 8000, true]);
  });
});
