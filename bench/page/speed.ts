import { Gain, OfflineContext } from 'tone';
import type { Preset, Quality } from '../../src/index';
import { valuesOf } from '../../src/patch/preset';
import { OVERSAMPLING } from '../../src/patch/quality';
import { eventCommand, patchCommands } from '../../src/voice/encode';
import type { MidiEvent } from '../../src/voice/player';
import { VoiceNode } from '../../src/voice/voice-node';
import { polySynth, reference } from './rivals';
import { borrowed, chord, edited, type Figure, FULL_CHAIN, lift, press, SAMPLE_RATE, timed } from './work';

const SECONDS = 10;
const ROUNDS = 9;
/** The reference runs slower than real time, so it is timed over less. */
const REFERENCE_SECONDS = 1;
/** Long enough that making the processor, about 30 ms, is a small part of even an idle render. */
const ALONE_SECONDS = { 0: 300, 1: 60, 32: 30 };

const HELD = press(chord(32));

/** Keys stay down while the sources, and so every state after them, decay far into the denormal range. */
const DYING: Preset = {
  ...edited(FULL_CHAIN, { 'osc1.level': 0, 'osc2.level': 0, 'ampEnv.sustain': 0, 'modEnv.decay': 0.2 }),
  routes: [
    ...FULL_CHAIN.routes,
    { source: 'modEnv', target: 'osc1.level', amount: 0.6 },
    { source: 'modEnv', target: 'osc2.level', amount: 0.6 },
  ],
};

/** The whole call, with making the processors and the bus. */
function rendered(preset: Preset, events: MidiEvent[], quality: Quality = 'standard'): Promise<number> {
  return timed(() =>
    borrowed.render({ preset, events, duration: SECONDS, sampleRate: SAMPLE_RATE, quality }),
  );
}

/** `render` always includes the bus, so this goes to the voice node beneath it. */
async function voiceWorklet(voices: keyof typeof ALONE_SECONDS): Promise<number> {
  const context = new OfflineContext(2, ALONE_SECONDS[voices], SAMPLE_RATE);
  const node = await VoiceNode.create(context, OVERSAMPLING.standard);
  node.route(context.rawContext.destination, new Gain({ context }));
  node.send(patchCommands(0, valuesOf(FULL_CHAIN), FULL_CHAIN.routes));
  node.send(press(chord(voices)).map((event) => eventCommand(event, SAMPLE_RATE)));
  node.start();
  const taken = await timed(() => (context.rawContext as OfflineAudioContext).startRendering());
  node.dispose();
  return (taken * SECONDS) / ALONE_SECONDS[voices];
}

/** Each gives its time for SECONDS of sound. */
const RUNS = {
  polySynth: () => polySynth(32, SECONDS),
  eco: () => rendered(FULL_CHAIN, HELD, 'eco'),
  standard: () => rendered(FULL_CHAIN, HELD),
  high: () => rendered(FULL_CHAIN, HELD, 'high'),
  doubled: () => rendered(edited(FULL_CHAIN, { 'voice.polyphony': 64 }), press(chord(64))),
  released: () => rendered(edited(FULL_CHAIN, { 'ampEnv.release': 12 }), [...HELD, ...lift(chord(32), 0.1)]),
  dying: () => rendered(DYING, HELD),
  alone: () => voiceWorklet(32),
  single: () => voiceWorklet(1),
  idle: () => voiceWorklet(0),
  reference: async () => ((await reference(32, REFERENCE_SECONDS)) * SECONDS) / REFERENCE_SECONDS,
};

type Times = Record<keyof typeof RUNS, number>;

/** The runs take turns, and each keeps its best time: interference can only slow a run down. */
async function bestTimes(): Promise<Times> {
  const best: Record<string, number> = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, run] of Object.entries(RUNS))
      best[name] = Math.min(await run(), best[name] ?? Infinity);
  }
  return best as Times;
}

export async function measureSpeed(): Promise<Figure[]> {
  const time = await bestTimes();
  const load = (name: string, seconds: number): Figure => ({
    name,
    value: (100 * seconds) / SECONDS,
    unit: '% of a core',
  });
  return [
    { name: '32 voices, standard ÷ Tone.PolySynth', value: time.standard / time.polySynth, limit: 0.6 },
    { name: '32 voices, eco ÷ Tone.PolySynth', value: time.eco / time.polySynth, limit: 0.35 },
    { name: '32 voices, high ÷ Tone.PolySynth', value: time.high / time.polySynth },
    { name: 'Voice worklet ÷ float64 reference', value: time.alone / time.reference, limit: 0.1 },
    { name: '64 voices ÷ 32', value: time.doubled / time.standard, limit: 2.1 },
    { name: 'One voice ÷ 32, voice worklet alone', value: time.single / time.alone, limit: 0.2 },
    { name: 'No voices ÷ 32, voice worklet alone', value: time.idle / time.alone, limit: 0.02 },
    { name: 'Long release ÷ held notes', value: time.released / time.standard, limit: 1.1 },
    { name: 'Decay to nothing ÷ held notes', value: time.dying / time.standard, limit: 1.1 },
    load('32 voices, standard', time.standard),
    load('32 voices, voice worklet alone', time.alone),
    load('Tone.PolySynth', time.polySynth),
  ];
}
