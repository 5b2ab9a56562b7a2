// The end of the bus: the reverb, the output level and the limiter. worklets/fx/kernel.ts describes the exports.
import { readBlock } from './bus/block';
import { glideControls, initControls } from './bus/controls';
import { initLimiter, limitToOutput, wasSilent } from './bus/limiter';
import { ReverbEffect } from './bus/reverb-effect';

export { leftAddress, rightAddress } from './bus/block';
export { controlsAddress } from './bus/controls';
export { cut } from './bus/limiter';

let reverb!: ReverbEffect;

export function init(rate: f32): void {
  initControls(rate);
  initLimiter(rate);
  reverb = new ReverbEffect();
}

export function process(): void {
  glideControls(wasSilent);
  limitToOutput(reverb.process(readBlock(), 1, false));
}
