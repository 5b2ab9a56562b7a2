import { GONE } from '../../common/math';
import { seededRandom } from '../../common/random';

/** The response has three bands, split here. */
const LOW_HZ = 900;
const HIGH_HZ = 4000;
/** At full damping, the middle and the top band die this many times faster than the low one. */
const MIDDLE_HASTE = 2;
const TOP_HASTE = 6;
/** Reflections thicken over this long, which keeps the room behind the note's attack. */
const BUILD_SECONDS = 0.012;
/** Of noise that is uniform from −1 to 1. */
const NOISE_POWER = 1 / 3;

/**
 * Fills `response` with a room's impulse response: noise whose lows fall by 60 dB over its length, and
 * pass at unit power. One seed always gives the same room, so a render repeats exactly.
 */
export function writeRoomResponse(
  response: Float32Array,
  sampleRate: number,
  damping: number,
  seed: number,
): void {
  const random = seededRandom(seed);
  const pullAt = (hertz: number): number => 1 - Math.exp((-2 * Math.PI * hertz) / sampleRate);
  const fallAt = (haste: number): number => Math.exp((GONE * (1 + damping * (haste - 1))) / response.length);
  const [lowPull, highPull] = [LOW_HZ, HIGH_HZ].map(pullAt);
  const [lowFall, middleFall, topFall] = [1, MIDDLE_HASTE, TOP_HASTE].map(fallAt);
  let [underLow, underHigh, energy] = [0, 0, 0];
  let [low, middle, top] = [1, 1, 1];

  for (let n = 0; n < response.length; n++) {
    const noise = 2 * random() - 1;
    underLow += lowPull * (noise - underLow);
    underHigh += highPull * (noise - underHigh);
    const build = Math.min(1, n / (BUILD_SECONDS * sampleRate));
    response[n] = build * (low * underLow + middle * (underHigh - underLow) + top * (noise - underHigh));
    energy += (build * low) ** 2 * NOISE_POWER;
    low *= lowFall;
    middle *= middleFall;
    top *= topFall;
  }
  const gain = 1 / Math.sqrt(energy);
  for (let n = 0; n < response.length; n++) response[n] *= gain;
}
