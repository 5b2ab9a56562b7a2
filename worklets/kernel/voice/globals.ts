// The modulation sources that have one value for the whole instrument, and the bus parameters that they move.
import { FIRST_BUS_INDEX, P, PARAMETER_COUNT, SOURCE_COUNT, Source } from '../generated/table';
import { firstLane, splat } from '../math/vector';
import { createLfos, LFO_COUNT } from './lfo';
import { applyMatrix } from './matrix';
import { knob } from './patch';

const MACRO_COUNT = 4;

/** Longer than any LFO's fade-in. */
const FOR_EVER: f32 = 1e6;

export const globalSources = new StaticArray<v128>(SOURCE_COUNT);
export const freeLfos = createLfos();
export const busValues = new StaticArray<f32>(PARAMETER_COUNT - FIRST_BUS_INDEX);

export function setGlobalSource(source: Source, value: f32): void {
  if (<u32>source < <u32>SOURCE_COUNT && isFinite(value)) globalSources[source] = splat(value);
}

export function readMacros(sources: StaticArray<v128>): void {
  for (let index = 0; index < MACRO_COUNT; index++) sources[Source.macro1 + index] = knob(P.macro1 + index);
}

export function advanceGlobals(): void {
  readMacros(globalSources);
  applyMatrix(globalSources);
  for (let index = 0; index < LFO_COUNT; index++) {
    freeLfos[index].advance(true);
    globalSources[Source.lfo1 + index] = freeLfos[index].valueAt(splat(FOR_EVER));
  }
}

export function refreshBusValues(): void {
  readMacros(globalSources);
  applyMatrix(globalSources);
  for (let id = FIRST_BUS_INDEX; id < PARAMETER_COUNT; id++)
    busValues[id - FIRST_BUS_INDEX] = firstLane(knob(id));
}
