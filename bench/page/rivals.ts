// What Crease is timed against. Each returns the seconds that it took.
import { MonoSynth, OfflineContext, PolySynth } from 'tone';
import { valuesOf } from '../../src/patch/preset';
import { OVERSAMPLING } from '../../src/patch/quality';
import { borrowed, chord, FULL_CHAIN, SAMPLE_RATE, timed } from './work';

/** Only the browser's rendering is timed, not Tone's building and scheduling of the voices. */
export async function polySynth(voices: number, seconds: number): Promise<number> {
  const context = new OfflineContext(2, seconds, SAMPLE_RATE);
  const synth = new PolySynth({ context, voice: MonoSynth, maxPolyphony: voices }).toDestination();
  synth.triggerAttack(chord(voices).map(borrowed.noteHz), 0, 0.1);
  const offline = context.rawContext as OfflineAudioContext;
  let output: AudioBuffer | undefined;
  const taken = await timed(async () => {
    output = await offline.startRendering();
  });
  if (synth.activeVoices !== voices || !output?.getChannelData(0).slice(-100).some(Boolean))
    throw new Error('The PolySynth did not hold its notes.');
  synth.dispose();
  return taken;
}

function naiveSaw(hz: number, rate: number): () => number {
  let phase = 0;
  return () => {
    phase += hz / rate;
    if (phase >= 1) phase -= 1;
    return 2 * phase - 1;
  };
}

function referenceVoice(note: number, rate: number): () => number {
  const values = valuesOf(FULL_CHAIN);
  const settings = (section: string, ...names: string[]): object =>
    Object.fromEntries(names.map((name) => [name, values[`${section}.${name}` as keyof typeof values]]));
  const first = naiveSaw(borrowed.noteHz(note), rate);
  const second = naiveSaw(borrowed.noteHz(note + values['osc2.fine'] / 100), rate);
  const fold = borrowed.folder(settings('folder', 'mode', 'wave', 'depth', 'feedback'));
  const tuning = { frequency: values['filter.cutoff'], q: values['filter.resonance'] };
  const filter = borrowed.biquad({ ...settings('filter', 'structure', 'shape', 'curve'), ...tuning }, rate);
  const distort = borrowed.gru(settings('gru', 'wf', 'uf', 'bf', 'wh', 'uh'));
  const drive = values['osc1.level'] * values['folder.drive'];
  return () => distort(filter(fold(drive * (first() + second()))));
}

/** The float64 test references at standard quality's rate. They do less: no band-limiting, modulation or decimation. */
export function reference(voices: number, seconds: number): Promise<number> {
  const rate = SAMPLE_RATE * OVERSAMPLING.standard;
  const mix = new Float64Array(seconds * rate);
  return timed(() => {
    for (const note of chord(voices)) {
      const next = referenceVoice(note, rate);
      for (let n = 0; n < mix.length; n++) mix[n] += next();
    }
  });
}
