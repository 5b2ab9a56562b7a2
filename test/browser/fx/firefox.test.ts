import { expect, onTestFinished, test } from 'vitest';
import { centreOf, RATE } from '../../support/effects';
import { runInFirefox } from '../../support/firefox';
import { serveLibrary, unpack } from '../../support/library-page';
import { between, rms, strongestHz } from '../../support/signal';

test('Firefox runs the rack, the chorus and the reverb, and keeps echoes on the beat', async () => {
  const library = await serveLibrary();
  onTestFinished(library.close);
  const takes = await runInFirefox(library.outDir, async () => {
    const take = async (parameters, end) =>
      packed(await render({ preset: sine(parameters), events: note(0.05, end, 69), duration: 1.5 }));
    return [
      await take({ 'subharmonic.on': true, 'subharmonic.mix': 1, 'hysteresis.on': true }, 1),
      await take({ 'chorus.on': true, 'chorus.mix': 1, 'chorus.rate': 1, 'chorus.depth': 1 }, 1),
      await take(
        {
          'delay.on': true,
          'delay.division': '1/8',
          'delay.feedback': 0.7,
          'delay.tone': 18000,
          'delay.lowCut': 20,
        },
        0.07,
      ),
      await take({ 'reverb.on': true }, 0.3),
    ];
  });
  const [rack, chorus, delay, reverb] = takes.map(unpack);
  expect(strongestHz(between(rack, RATE, 0.5, 1), RATE)).toBeCloseTo(220, 0);
  expect(strongestHz(between(chorus, RATE, 0.478, 0.522), RATE) / 440 - 1).toBeCloseTo(
    2 * Math.PI * 0.004,
    3,
  );
  expect(centreOf(delay, 1.28, 1.4) - centreOf(delay, 0.03, 0.15)).toBeCloseTo(1.25, 3);
  expect(rms(between(reverb, RATE, 0.5, 0.7))).toBeGreaterThan(5e-4);
});
