import * as Tone from 'tone';
import * as crease from '../../../dist/lib/index.js';

const SINE = { 'osc1.wave': 'sine', 'filter.on': false, 'ampEnv.release': 0.02, 'amp.velocity': 0 };

Object.assign(window, {
  Tone,
  ...crease,
  /** A preset that plays a plain sine. */
  sine: (parameters = {}) => ({
    format: 'crease-preset',
    version: 1,
    parameters: { ...SINE, ...parameters },
  }),
  note: (start, end, key) => [
    { time: start, data: [0x90, key, 100] },
    { time: end, data: [0x80, key, 0] },
  ],
  /** The left channel as base64, which leaves the page far faster than a list of numbers. */
  packed(buffer) {
    const bytes = new Uint8Array(buffer.getChannelData(0).slice().buffer);
    return btoa(bytes.reduce((text, byte) => text + String.fromCharCode(byte), ''));
  },
  /** The message of the error that `attempt` throws or rejects with. */
  refusal: (attempt) =>
    Promise.resolve()
      .then(attempt)
      .then(
        () => 'no error',
        (error) => (error instanceof Error ? error.message : 'not an Error'),
      ),
});
