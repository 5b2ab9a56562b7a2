import { expect, test } from 'vitest';
import { useApp } from '../../support/app';
import { watchAudioNodes } from '../../support/audio-nodes';
import { drag, openOnInit, pointIn } from '../../support/panel';

const crease = useApp();

async function openEffects(options = {}) {
  const app = await openOnInit(crease, options);
  await app.tab('Effects');
  const shown = (section) =>
    app.page
      .locator(`crease-effects crease-control[parameter^="${section}."]:visible`)
      .evaluateAll((controls) => controls.map(({ parameter }) => parameter.split('.')[1]).sort());
  const set = (values) =>
    app.studio(
      ({ sound }, changes) => Object.entries(changes).forEach(([id, value]) => void sound.set(id, value)),
      values,
    );
  return Object.assign(app, { shown, set });
}

test('shows only what the lab’s structure uses, with expert controls a click away', async () => {
  const app = await openEffects();
  await expect.poll(() => app.shown('lab')).toEqual(['medianMode', 'medianWindow', 'mix', 'on', 'structure']);
  await app.set({ 'lab.on': true });
  await app.page.getByRole('combobox', { name: 'Lab Structure' }).selectOption({ label: 'Nlfilt' });
  await expect
    .poll(() => app.shown('lab'))
    .toEqual(['drive', 'mix', 'nlfiltEdge', 'nlfiltPitch', 'on', 'structure']);
  await app.button('More Lab controls').click();
  await expect.poll(() => app.shown('lab')).toEqual(expect.arrayContaining(['level', 'nlfiltTone']));
});

test('reorders by keyboard, by drag and from the menu, one undo step each', async () => {
  const app = await openEffects();
  const order = () => app.value('rack.order');
  await app.button('Move Subharmonic').focus();
  for (const expected of ['exciter-subharmonic-hysteresis-lab', 'exciter-hysteresis-subharmonic-lab']) {
    await app.page.keyboard.press('ArrowRight');
    await expect.poll(order).toBe(expected);
  }

  await drag(app.page, await pointIn(app.button('Move Lab')), await pointIn(app.button('Move Exciter')));
  await expect.poll(order).toBe('lab-exciter-hysteresis-subharmonic');
  expect((await pointIn(app.button('Move Lab'))).x).toBeLessThan(
    (await pointIn(app.button('Move Exciter'))).x,
  );
  await app.page.keyboard.press('Control+z');
  await expect.poll(order).toBe('exciter-hysteresis-subharmonic-lab');

  await app.button('Move Lab').click();
  await app.button('Lab earlier').click();
  await expect.poll(order).toBe('exciter-hysteresis-lab-subharmonic');
});

test('live, an effect joins when switched on, is cleared by panic, and leaves no node behind when switched off', async () => {
  let nodes: () => Promise<object>;
  const before = async (page) => {
    nodes = await watchAudioNodes(page);
  };
  const app = await openEffects({ before });
  const voices = () => app.studio(({ audio }) => audio.telemetry().voices);
  const switchAll = (isOn) => app.set({ 'chorus.on': isOn, 'delay.on': isOn, 'reverb.on': isOn });
  await app.start();
  await app.set({
    'reverb.decay': 12,
    'reverb.mix': 0.7,
    'delay.feedback': 0.95,
    'delay.mix': 0.6,
    'amp.level': 18,
  });
  await switchAll(false);
  await app.studio(({ audio }) => audio.synth.gainReductionDb());
  const bare = await nodes();
  await switchAll(true);
  await app.set({ 'output.level': 12, 'reverb.damping': 0 });
  // Two lines each for the chorus and the delay, and the delay's entry.
  expect((await nodes()).Delay).toBe(5);

  await app.page.keyboard.down('a');
  await expect.poll(() => app.studio(({ audio }) => audio.synth.gainReductionDb())).toBeGreaterThan(3);
  await app.listen(1);
  await app.page.keyboard.up('a');
  await expect.poll(voices).toBe(0);
  expect(await app.level()).toBeGreaterThan(0.01);
  await app.studio(({ input }) => input.panic());
  await app.listen(1.5);
  expect(await app.level()).toBeLessThan(1e-4);

  await switchAll(false);
  await expect.poll(() => nodes()).toEqual(bare);
  await app.page.keyboard.down('a');
  await expect.poll(() => app.level()).toBeGreaterThan(0.1);
});
