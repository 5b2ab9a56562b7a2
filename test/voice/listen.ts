// A plain sine patch, in which each sounding note is one line of the spectrum.
import { play } from '../support/engine';
import { amplitudeAt, between, cents, noteHz, strongestHz } from '../support/signal';

export const RATE = 48000;
export const PORT = 8;

export const SINE = {
  'osc1.wave': 'sine',
  'filter.on': false,
  'ampEnv.attack': 0.005,
  'ampEnv.release': 0.02,
  'amp.velocity': 0,
};

export const from = (source, ...events) => events.flat().map((event) => ({ ...event, source }));

/** Selects a registered parameter and enters a value. */
export function rpn(time, number, value, channel = 0) {
  const messages = [
    [101, 0],
    [100, number],
    [6, value],
  ];
  return messages.map((message) => ({ time, data: [0xb0 | channel, ...message] }));
}

/** Each measurement covers the 0.2 s from `time`, unless told otherwise. */
export async function listen(seconds, events, parameters = {}, routes = []) {
  const sound = await play({ parameters: { ...SINE, ...parameters }, routes, events, seconds });
  const at = (time, length = 0.2, side = 'left') => between(sound[side], RATE, time, time + length);
  const level = (time, key, side = 'left') => amplitudeAt(at(time, 0.2, side), RATE, noteHz(key));
  return {
    ...sound,
    at,
    level,
    /** Which of `keys` sound. */
    among: (time, ...keys) => keys.filter((key) => level(time, key) > 0.005),
    /** The strongest pitch from `low` to `high`, in semitones. */
    pitch: (time, low = 24, high = 120, length = 0.2) =>
      69 + cents(strongestHz(at(time, length), RATE, noteHz(low), noteHz(high)), 440) / 100,
  };
}
