import { MOD_SOURCE_IDS, type ModSource } from '../patch/modulation';

/** What the voices are doing, for the meters and pictures. All but `voices` describe the newest voice. */
export interface Telemetry {
  voices: number;
  sources: Record<ModSource, number>;
  cutoffHz: number;
  /** The peak level going into the filter. */
  filterLevel: number;
}

/** A telemetry frame holds the kernel's status, and then each modulation source. */
export const STATUS_LENGTH = 3;

export function createTelemetry(): Telemetry {
  const sources = Object.fromEntries(MOD_SOURCE_IDS.map((id) => [id, 0])) as Telemetry['sources'];
  return { voices: 0, sources, cutoffHz: 0, filterLevel: 0 };
}

export function decodeTelemetry(frame: Float32Array, into: Telemetry): void {
  [into.voices, into.cutoffHz, into.filterLevel] = frame;
  for (const [code, id] of MOD_SOURCE_IDS.entries()) into.sources[id] = frame[STATUS_LENGTH + code];
}
