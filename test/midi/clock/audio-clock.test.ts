import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../src/common/random';
import { AudioClock } from '../../../src/midi/clock/audio-clock';

/** A context whose audio time `heardAt(now)` is leaving the speakers, wrapped as Tone wraps it. */
function simulate(heardAt) {
  const world = { now: 0 };
  const getOutputTimestamp = () => ({ contextTime: heardAt(world.now), performanceTime: world.now });
  const context = { currentTime: 0, _nativeAudioContext: { getOutputTimestamp } };
  return Object.assign(world, {
    clock: new AudioClock(
      () => context,
      () => world.now,
    ),
  });
}

describe('the audio clock', () => {
  test('stays within 1 ms for an hour, with scattered readings and 100 ppm of drift', () => {
    const random = seededRandom(3);
    const exact = (now) => (1.0001 * (now - 2000)) / 1000;
    const world = simulate((now) => exact(now) + 0.004 * (random() - 0.5));
    let worst = 0;
    for (world.now = 3000; world.now < 3_600_000; world.now += 25) {
      const error = world.clock.toTimestamp(exact(world.now + 100)) - (world.now + 100);
      if (world.now > 6000) worst = Math.max(worst, Math.abs(error));
    }
    expect(worst).toBeLessThan(1);
  });

  test('follows at once when the context has been suspended, and converts both ways', () => {
    const world = simulate((now) => (now < 5000 ? now : now - 3000) / 1000);
    world.now = 1000;
    expect(world.clock.toTimestamp(1.5)).toBeCloseTo(1500, 6);
    world.now = 6000;
    expect(world.clock.toTimestamp(3.5)).toBeCloseTo(6500, 6);
    expect(world.clock.toAudioTime(6500)).toBeCloseTo(3.5, 6);
  });

  test('without output timestamps, goes by the current time and latency', () => {
    const clock = new AudioClock(
      () => ({ currentTime: 2, baseLatency: 0.01 }),
      () => 7000,
    );
    expect(clock.toTimestamp(2.1)).toBeCloseTo(7110, 6);
  });
});
