// The exports of the kernel behind `createProcessor`. src/processors/kernel.ts describes them.
export {
  startBabylonian,
  startDynamicConvolution,
  startExciter,
  startHysteresis,
  startMedian,
  startNlfilt,
  startSubharmonic,
  startVolterra,
} from './processor/bus-structures';
export { blockAddress, blockSamples, process } from './processor/structure';
export {
  setDoubleSoft,
  startBandpass,
  startBiquad,
  startFolder,
  startGru,
  startShaper,
} from './processor/voice-structures';
