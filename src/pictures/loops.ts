import type { ParameterValues } from '../patch/parameters';
import type { Bench } from './kernel';

/** Output against input, over one cycle of a sine. */
export interface Loop {
  x: Float32Array;
  y: Float32Array;
}

const TRACERS = {
  shaper: 'traceShaperLoops',
  folder: 'traceFolderLoops',
  gru: 'traceGruLoops',
  hysteresis: 'traceTapeLoops',
} as const;
const SIZES = [1, 0.75, 0.5, 0.25];

export type LoopStage = keyof typeof TRACERS;

/** What a stage does, whether it is on or not, to a sine of amplitude `reach` and to three smaller ones. */
export function stageLoops(bench: Bench, values: ParameterValues, stage: LoopStage, reach: number): Loop[] {
  const [input, ...outputs] = bench.rows(1 + SIZES.length, bench.setTo(values)[TRACERS[stage]](reach));
  return outputs.map((y, index) => ({ x: input.map((x) => x * SIZES[index]), y }));
}
