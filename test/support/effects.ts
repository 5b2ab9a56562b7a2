// What the browser tests of the effects share.
import { unpack } from './library-page';

export const RATE = 48000;

/** Renders each case, { parameters, events, duration, routes?, ...options }, with a plain sine. */
export async function renderCases(page, cases) {
  const takes = await page.evaluate(async (all) => {
    const sides = [];
    for (const { parameters, routes = [], ...options } of all) {
      const buffer = await render({ ...options, preset: { ...sine(parameters), routes } });
      sides.push([packed(buffer), packed({ getChannelData: () => buffer.getChannelData(1) })]);
    }
    return sides;
  }, cases);
  return takes.map(([left, right]) => ({ left: unpack(left), right: unpack(right) }));
}

export const note = (start, end, key = 69) => [
  { time: start, data: [0x90, key, 100] },
  { time: end, data: [0x80, key, 0] },
];

/** A note short enough for each of its echoes to stand alone. */
export const blip = (time) => note(time, time + 0.02, 81);

/** The time of the middle of the sound's energy between two times. */
export function centreOf(samples, from, to, rate = RATE) {
  let [energy, moment] = [0, 0];
  for (let n = Math.round(from * rate); n < to * rate; n++) {
    energy += samples[n] ** 2;
    moment += n * samples[n] ** 2;
  }
  return moment / energy / rate;
}
