// Runs the bus's two kernels in Node, as their worklets do.
import rackBinary from '../../generated/bus-kernel';
import outputBinary from '../../generated/output-kernel';
import { lazyModule } from '../../src/common/kernel-module';
import { FRAME_LENGTH, PANIC_SLOT, TEMPO_SLOT } from '../../src/patch/control-frame';
import { encodeValue } from '../../src/patch/parameter';
import { DEFAULT_VALUES, FIRST_BUS_INDEX, PARAMETERS, valueProblem } from '../../src/patch/parameters';
import { OVERSAMPLING } from '../../src/patch/quality';
import { KernelRunner } from '../../worklets/fx/kernel';

const rackModule = await lazyModule(rackBinary)();
const outputModule = await lazyModule(outputBinary)();

/** The control frame of a patch at rest. */
export function frameOf(values, panics = 1) {
  const frame = new Float32Array(FRAME_LENGTH);
  frame.set(PARAMETERS.slice(FIRST_BUS_INDEX).map((row) => encodeValue(row, values[row.id])));
  frame[TEMPO_SLOT] = 120;
  frame[PANIC_SLOT] = panics;
  return frame;
}

function run(runner, input, parameters, { sampleRate, changes = [], right = input }) {
  const length = Math.ceil(input.length / FRAME_LENGTH) * FRAME_LENGTH;
  const sides = [input, right].map((side) => {
    const padded = new Float32Array(length);
    padded.set(side);
    return padded;
  });
  const values = { ...DEFAULT_VALUES };
  const pending = [{ time: 0, set: parameters }, ...changes];
  let frame = frameOf(values);
  let panics = 1;
  for (let n = 0; n < length; n += FRAME_LENGTH) {
    while (pending.length > 0 && pending[0].time * sampleRate <= n) {
      const { set = {}, quality, panic } = pending.shift();
      const problem = Object.entries(set)
        .map(([id, value]) => valueProblem(id, value))
        .find(Boolean);
      if (problem) throw new Error(problem);
      if (quality) runner.kernel.setOversampling(OVERSAMPLING[quality]);
      if (panic) panics++;
      frame = frameOf(Object.assign(values, set), panics);
    }
    const block = sides.map((side) => side.subarray(n, n + FRAME_LENGTH));
    runner.run(block, frame, block);
  }
  return {
    left: sides[0].slice(0, input.length),
    right: sides[1].slice(0, input.length),
    kernel: runner.kernel,
  };
}

/** `changes` are { time, set?, quality?, panic? }, in order. `right` is the right input, if it differs. */
export function rack(input, parameters, { sampleRate = 48000, quality = 'standard', ...options } = {}) {
  const runner = new KernelRunner(rackModule, sampleRate);
  runner.kernel.setOversampling(OVERSAMPLING[quality]);
  return run(runner, input, parameters, { sampleRate, ...options });
}

/** The reverb, the output level and the limiter. */
export function output(input, parameters = {}, { sampleRate = 48000, ...options } = {}) {
  return run(new KernelRunner(outputModule, sampleRate), input, parameters, { sampleRate, ...options });
}

/** A saw with the harmonics up to `topHz`, about as loud as one voice. */
export function saw(hz, seconds, sampleRate, amplitude = 0.12, topHz = 18000) {
  const samples = new Float32Array(Math.round(seconds * sampleRate));
  for (let k = 1; k * hz <= topHz; k++) {
    const turn = (2 * Math.PI * k * hz) / sampleRate;
    const gain = (2 * amplitude) / (Math.PI * k);
    let [now, before] = [0, -Math.sin(turn)];
    const twiceCosine = 2 * Math.cos(turn);
    for (let n = 0; n < samples.length; n++) {
      samples[n] += gain * now;
      [now, before] = [twiceCosine * now - before, now];
    }
  }
  return samples;
}

const lab = (structure, more = {}) => ({ 'lab.on': true, 'lab.structure': structure, ...more });

/** One patch for each effect of the rack, and for each structure of the lab. */
export const RACK_PATCHES = {
  subharmonic: { 'subharmonic.on': true },
  exciter: { 'exciter.on': true },
  hysteresis: { 'hysteresis.on': true },
  'plain median': lab('median'),
  'recursive median': lab('median', { 'lab.medianMode': 'recursive' }),
  'weighted median': lab('median', { 'lab.medianMode': 'weighted' }),
  'peak remover': lab('median', { 'lab.medianMode': 'peakRemover' }),
  nlfilt: lab('nlfilt'),
  babylonian: lab('babylonian'),
  'second-order Volterra': lab('volterra'),
  'simplified Volterra': lab('volterra', { 'lab.volterraForm': 'simplified' }),
  'dynamic convolution': lab('dynamicConvolution'),
};
