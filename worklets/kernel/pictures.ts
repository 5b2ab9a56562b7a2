// The pictures kernel: the instrument's own stages, run on test signals. src/pictures/kernel.ts
// describes the exports.
import { initPatch } from './voice/patch';
import { buildWavetables } from './voice/wavetables';

export { rowAddress } from './pictures/bench';
export { traceFolderLoops, traceGruLoops, traceShaperLoops } from './pictures/loops';
export { traceEnvelope, traceLfo } from './pictures/modulators';
export { tracePoles } from './pictures/poles';
export { measureGains } from './pictures/response';
export { traceTapeLoops } from './pictures/tape';
export { traceSources, traceWaves } from './pictures/waves';
export { setParameter, settlePatch } from './voice/patch';

export function init(): void {
  initPatch();
  buildWavetables();
}
