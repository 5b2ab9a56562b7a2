// 'crease-synth/core': the parts that need no DOM and no Tone, and so also run in Node.
export { type MidiControl, type MidiFile, type MidiNote, readMidi } from './midi/file/read-midi';
export type { MidiTempo } from './midi/file/tempo-map';
export { readTuning, type Tuning } from './midi/tuning/read-tuning';
export type { Preset } from './patch/preset';
export { readPreset } from './patch/read-preset';
export { createProcessor, type Processor } from './processors/create-processor';
export type { ProcessorKind, ProcessorSettings } from './processors/settings';
