// The real settings and input parts over fake MIDI and storage, with the other parts as recorders.
import { afterEach, beforeEach, vi } from 'vitest';
import { WebMidi } from 'webmidi';
import { InputPart } from '../../../src/app/input';
import { SettingsPart } from '../../../src/app/settings';
import { History } from '../../../src/common/history';
import { Notices } from '../../../src/common/notices';
import { createPreset } from '../../../src/patch/preset';
import { WorkingSound } from '../../../src/patch/working-sound';
import { installFakeMidi } from '../../support/fake-midi';

const studios = [];

beforeEach(() => {
  const stored = new Map();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance', 'Date'] });
  vi.stubGlobal('navigator', {});
  vi.stubGlobal('window', Object.assign(new EventTarget(), { navigator }));
  vi.stubGlobal('localStorage', {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, text) => stored.set(key, text),
    removeItem: (key) => stored.delete(key),
  });
});

afterEach(async () => {
  for (const studio of studios.splice(0)) studio.input.dispose();
  await WebMidi.disable();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

export function createStudio() {
  const history = new History();
  const sound = new WorkingSound(history, { preset: createPreset() });
  const audio = {
    mpe: { lower: 0, upper: 0 },
    player: { panic: vi.fn() },
    setTuning: vi.fn(),
    setMpe: (lower, upper) => Object.assign(audio.mpe, { lower, upper }),
  };
  const played = [];
  const sequencer = {
    receive: vi.fn((data) => played.push([...data])),
    release: vi.fn(),
    panic: vi.fn(),
    turn: (id, value) => sound.set(id, value),
    lockedValue: () => undefined,
  };
  const options = { surface: new EventTarget() };
  const studio = {
    options,
    notices: new Notices(),
    history,
    sound,
    audio,
    sequencer,
    played,
    library: { openProgram: vi.fn() },
  };
  studio.settings = new SettingsPart(studio);
  studio.input = new InputPart(studio);
  studio.settings.start();
  studio.input.start();
  studios.push(studio);
  return studio;
}

/** Lets the ports' events arrive. */
export const settle = () => vi.advanceTimersByTimeAsync(5);

/** A studio that has asked for MIDI, and the fake's controls. */
export async function connectStudio(options = {}) {
  const midi = installFakeMidi(options);
  const studio = createStudio();
  await studio.input.devices.connect();
  await settle();
  return { ...studio, midi };
}
