import { MOD_SOURCE_IDS, type ModSource } from '../patch/modulation';

const SEGMENTS = ['attack', 'decay', 'release'] as const;

/** What the voices are doing, for the meters and pictures. All but `voices` describe the newest voice. */
export interface Telemetry {
  voices: number;
  sources: Record<ModSource, number>;
  cutoffHz: number;
  /** The peak level going into the filter. */
  filterLevel: number;
  /** Where each envelope is. The sustain counts as the end of the decay. */
  segments: Record<'ampEnv' | 'filterEnv' | 'modEnv', (typeof SEGMENTS)[number]>;
  /** How far each LFO has run. */
  lfoCycles: Record<'lfo1' | 'lfo2' | 'lfo3', number>;
}

/** A telemetry frame holds the kernel's status, and then each modulation source. */
export const STATUS_LENGTH = 9;

export function createTelemetry(): Telemetry {
  const sources = Object.fromEntries(MOD_SOURCE_IDS.map((id) => [id, 0])) as Telemetry['sources'];
  return {
    voices: 0,
    sources,
    cutoffHz: 0,
    filterLevel: 0,
    segments: { ampEnv: 'attack', filterEnv: 'attack', modEnv: 'attack' },
    lfoCycles: { lfo1: 0, lfo2: 0, lfo3: 0 },
  };
}

export function decodeTelemetry(frame: Float32Array, into: Telemetry): void {
  const { segments, lfoCycles } = into;
  const [voices, cutoffHz, filterLevel, ampEnv, filterEnv, modEnv, lfo1, lfo2, lfo3] = frame;
  Object.assign(into, { voices, cutoffHz, filterLevel });
  Object.assign(segments, {
    ampEnv: SEGMENTS[ampEnv],
    filterEnv: SEGMENTS[filterEnv],
    modEnv: SEGMENTS[modEnv],
  });
  Object.assign(lfoCycles, { lfo1, lfo2, lfo3 });
  for (const [code, id] of MOD_SOURCE_IDS.entries()) into.sources[id] = frame[STATUS_LENGTH + code];
}
