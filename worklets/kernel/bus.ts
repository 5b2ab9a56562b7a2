// The rack: the four effects that the player can reorder. worklets/fx/kernel.ts describes the exports.
import { block, readBlock, writeBlock } from './bus/block';
import { choice, glideControls, initControls, panicCount, sampleRate } from './bus/controls';
import { Effect } from './bus/effect';
import { ExciterEffect } from './bus/exciter-effect';
import { HysteresisEffect } from './bus/hysteresis-effect';
import { LabEffect } from './bus/lab-effect';
import { SubharmonicEffect } from './bus/subharmonic-effect';
import { P } from './generated/table';
import { MAX_FACTOR } from './stereo/oversampler';

export { leftAddress, rightAddress } from './bus/block';
export { controlsAddress } from './bus/controls';

/** The rate that the qualities' factors are meant for. A faster device needs fewer doublings. */
const BASE_RATE: f32 = 44100;

/** By their codes in `rack.order`. */
const effects = new StaticArray<Effect>(4);
let wantedFactor = 0;

// What the rack runs with. These change only while every effect is in bypass.
let order = 0;
let factor = 0;
let panics = 0;

function factorFor(oversampling: i32): i32 {
  let needed = oversampling;
  while (needed > 2 && sampleRate * f32(needed / 2) >= BASE_RATE * f32(oversampling)) needed /= 2;
  return needed;
}

export function init(rate: f32): void {
  initControls(rate);
  effects[0] = new SubharmonicEffect();
  effects[1] = new ExciterEffect();
  effects[2] = new HysteresisEffect();
  effects[3] = new LabEffect(rate * f32(factorFor(MAX_FACTOR)));
}

export function setOversampling(oversampling: i32): void {
  wantedFactor = factorFor(oversampling);
}

export function process(): void {
  let isBypassed = true;
  let isAsleep = true;
  for (let k = 0; k < effects.length; k++) {
    isBypassed = isBypassed && effects[k].isBypassed;
    isAsleep = isAsleep && effects[k].isAsleep;
  }
  glideControls(isAsleep);
  if (isBypassed) {
    order = choice(P.rackOrder);
    factor = wantedFactor;
    panics = panicCount();
  }
  const isHeld = order !== choice(P.rackOrder) || factor !== wantedFactor || panics !== panicCount();

  let peak = readBlock();
  for (let place = 0; place < effects.length; place++) {
    peak = effects[(order >> (2 * place)) & 3].process(peak, factor, isHeld);
  }
  writeBlock(block);
}
