import { OfflineContext } from 'tone';
import { arpeggiate } from './arp/arpeggiate';
import { checkEvents, checkedQuality, checkRange, checkTempo } from './checks';
import { quoteArgument } from './common/quote';
import { Instrument } from './instrument';
import type { Preset } from './patch/preset';
import type { Quality } from './patch/quality';
import { parsePreset } from './patch/read-preset';
import { DEFAULT_TEMPO, type PlayEvent } from './voice/player';
import { frequenciesOf, type TuningOption } from './voice/tuning';

export const MAX_RENDER_SECONDS = 20 * 60;
const SAMPLE_RATE_RANGE = [22050, 192000] as const;
const DEFAULT_SAMPLE_RATE = 48000;

export interface RenderOptions {
  preset: Preset;
  /** In any order. At their simplest, `{ time, data }`: a MIDI message, and its time in seconds. */
  events: readonly PlayEvent[];
  /** The length of the result in seconds, up to 20 minutes. Leave room for the last note to die away. */
  duration: number;
  /** 48000 by default. */
  sampleRate?: number;
  quality?: Quality;
  tuning?: TuningOption;
  /** In beats per minute, for synced LFOs, the delay and the arpeggiator. 120 by default. */
  tempo?: number;
  /** Called with the share that is done, from 0 to 1. */
  onProgress?(share: number): void;
  /** Aborting it rejects the render with the signal's reason. */
  signal?: AbortSignal;
}

/** Plays events through the voices and the whole bus, faster than real time, into a stereo buffer. */
export async function render(options: RenderOptions): Promise<AudioBuffer> {
  const { preset, events, duration, sampleRate, quality, tuning, tempo, onProgress, signal } =
    checked(options);
  signal?.throwIfAborted();
  const context = createContext(duration, sampleRate);
  let instrument: Instrument | undefined;
  try {
    instrument = await Instrument.create(context, preset, quality);
    instrument.connect(context.rawContext.destination);
    if (tuning) instrument.setTuning(tuning);
    instrument.schedule([{ time: 0, tempo }]);
    instrument.schedule(arpeggiate(events, instrument.values, duration, tempo));
    if (onProgress || signal)
      instrument.voices.onProgress = (seconds) => onProgress?.(Math.min(1, seconds / duration));
    const buffer = await run(instrument, signal);
    onProgress?.(1);
    return buffer;
  } finally {
    instrument?.dispose();
    context.dispose();
  }
}

/** Chromium keeps a render's buffer until the page closes. Transferring its samples away frees them. */
export function discard(buffer: AudioBuffer): void {
  const transfer = [0, 1].map((channel) => buffer.getChannelData(channel).buffer);
  structuredClone(transfer, { transfer });
}

function checked(options: RenderOptions) {
  if (typeof options !== 'object' || options === null)
    throw new Error(`render takes { preset, events, duration }, not ${quoteArgument(options)}.`);
  const { events, duration, sampleRate = DEFAULT_SAMPLE_RATE, tempo = DEFAULT_TEMPO, tuning } = options;
  if (typeof duration !== 'number' || !(duration > 0))
    throw new Error(`The duration must be a number of seconds above 0, not ${quoteArgument(duration)}.`);
  if (duration > MAX_RENDER_SECONDS)
    throw new Error(
      `A render can last at most 20 minutes, and this one would last ${Math.ceil(duration)} seconds.`,
    );
  checkRange('The sample rate', sampleRate, SAMPLE_RATE_RANGE);
  checkTempo(tempo);
  checkEvents(events);
  return {
    ...options,
    sampleRate,
    tempo,
    preset: parsePreset(options.preset),
    quality: checkedQuality(options.quality),
    tuning: tuning === undefined ? undefined : frequenciesOf(tuning),
  };
}

function createContext(duration: number, sampleRate: number): OfflineContext {
  const frames = Math.max(1, Math.round(duration * sampleRate));
  // Tone multiplies seconds by the rate and the browser rounds down, so aim at the middle of the frame.
  return new OfflineContext(2, (frames + 0.5) / sampleRate, sampleRate);
}

/** Starts the render directly: nothing here needs Tone's offline clock, which would swap the global context. */
function run(instrument: Instrument, signal: AbortSignal | undefined): Promise<AudioBuffer> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    instrument.onFailure = reject;
    (instrument.context.rawContext as OfflineAudioContext)
      .startRendering()
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener('abort', abort));
  });
}
