// 'crease-synth', for browsers. Whatever is exported here has to keep working in every later release.
export { factoryPresets } from './patch/factory';
export type { Route } from './patch/modulation';
export type { ParameterId, ParameterValues } from './patch/parameters';
export type { Preset } from './patch/preset';
export type { Quality } from './patch/quality';
export { type RenderOptions, render } from './render';
export { CreaseSynth, type CreaseSynthOptions } from './synth';
