// What the voice node and its processor agree on.

/** Frames in each call of an AudioWorkletProcessor. */
export const QUANTUM = 128;

export const VOICE_PROCESSOR = 'crease-voice';
/** The same, for an offline render that reports its progress and can be stopped. */
export const WATCHED_VOICE_PROCESSOR = 'crease-voice-watched';
/** An AudioParam, which unlike a message reaches a processor in the middle of an offline render. */
export const STOP_PARAMETER = 'stop';

export const OUTPUT = { audio: 0, control: 1, telemetry: 2 } as const;

/** How many member channels each MPE zone has, or 0. The lower zone's master is channel 1, and the upper's 16. */
export interface Zones {
  lower: number;
  upper: number;
}

export type VoiceReport = { zones: Zones } | { renderedSeconds: number };
