// What the bus's nodes and their processors, in worklets/fx.ts, agree on.
import type { ParameterId } from '../patch/parameters';

export const RACK_PROCESSOR = 'crease-rack';
export const OUTPUT_PROCESSOR = 'crease-output';
export const SIGNALS_PROCESSOR = 'crease-signals';

/** The inputs of the rack and the output. */
export const AUDIO_INPUT = 0;
export const CONTROL_INPUT = 1;
/** This output carries the share of the signal that the limiter is taking away. */
export const CUT_OUTPUT = 1;

export interface KernelOptions {
  module: WebAssembly.Module;
  oversampling?: number;
}

/**
 * The outputs of the processor that turns the control frame into smooth signals for one of Tone's effects.
 * Each effect adds to the sound that passes it, so `dryCut` runs from 0 down to −1.
 */
export const SIGNALS = {
  chorus: ['dryCut', 'wet', 'feedback', 'time', 'leftSweep', 'rightSweep'],
  delay: ['dryCut', 'wet', 'send', 'sendLeft', 'feedback', 'crossFeedback', 'time', 'tone', 'lowCut'],
} as const;

export type SpaceEffectName = keyof typeof SIGNALS;
export const TONE_EFFECTS = Object.keys(SIGNALS) as SpaceEffectName[];
export type SignalName<Effect extends SpaceEffectName> = (typeof SIGNALS)[Effect][number];

/** What that processor tells the main thread: its switch has moved. */
export type SignalsEvent = 'on' | 'off';

export interface SignalsOptions {
  effect: SpaceEffectName;
  /** Where each of the effect's parameters lies in the control frame. */
  slots: Partial<Record<ParameterId, number>>;
  /** What the browser adds to each pass round a feedback loop, in seconds. */
  loopLatency: number;
}
