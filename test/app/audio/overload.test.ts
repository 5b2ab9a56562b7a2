import { expect, test } from 'vitest';
import { OverloadDetector, overloadNotice } from '../../../src/app/audio/overload';

/** The seconds at which the detector speaks up, when the audio clock runs at each of `speeds` for a second. */
function alarms(speeds, isPlaying = true) {
  const detector = new OverloadDetector();
  let audioTime = 0;
  return [1, ...speeds].flatMap((speed, second) => {
    audioTime += speed;
    return detector.check(second, audioTime, isPlaying) ? [second] : [];
  });
}

const repeat = (speeds, times) => Array.from({ length: times }, () => speeds).flat();

test('a clock that keeps falling behind is reported after three seconds, and then once a minute', () => {
  expect(alarms(repeat([0.9], 70))).toEqual([3, 63]);
});

test('jitter, single dropouts and silence are not reported', () => {
  expect(alarms(repeat([0.98, 1.02], 20))).toEqual([]);
  expect(alarms(repeat([0.5, 0.5, 1], 20))).toEqual([]);
  expect(alarms(repeat([0.5], 20), false)).toEqual([]);
});

test('the notice offers only remedies that would help', () => {
  const remedies = (quality, voices) => {
    const taken = [];
    for (const { run } of overloadNotice(quality, voices, (remedy) => taken.push(remedy)).actions) run();
    return taken;
  };
  expect(remedies('high', 32)).toEqual([{ quality: 'standard' }, { maxVoices: 16 }]);
  expect(remedies('standard', 2)).toEqual([{ quality: 'eco' }]);
  expect(remedies('eco', 4)).toEqual([]);
  expect(overloadNotice('eco', 4, () => {}).text).toContain('less unison');
});
