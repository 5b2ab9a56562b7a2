// Drives the voice kernel directly, with no MIDI and no bus.
import voiceKernel from '../../generated/voice-kernel';
import { lazyModule } from '../../src/common/kernel-module';
import { sourceCode } from '../../src/patch/modulation';
import { encodeValue } from '../../src/patch/parameter';
import { PARAMETERS, parameter, valueProblem } from '../../src/patch/parameters';

const QUANTUM = 128;
const module = await lazyModule(voiceKernel)();

export function createVoices(parameters = {}, { routes = [], sampleRate = 48000, oversampling = 4 } = {}) {
  const kernel = new WebAssembly.Instance(module).exports;
  kernel.init(sampleRate, oversampling);
  const outputs = [kernel.leftAddress(), kernel.rightAddress()].map(
    (address) => new Float32Array(kernel.memory.buffer, address, QUANTUM),
  );

  function set(values) {
    for (const [id, value] of Object.entries(values)) {
      const problem = valueProblem(id, value);
      if (problem) throw new Error(problem);
      kernel.setParameter(parameter(id).index, encodeValue(parameter(id), value));
    }
  }

  function route(slot, { source, target, amount, via }) {
    kernel.setRoute(slot, sourceCode(source), parameter(target).index, amount, sourceCode(via));
  }

  function renderStereo(seconds) {
    const frames = Math.round(seconds * sampleRate);
    const channels = outputs.map(() => new Float32Array(frames));
    for (let start = 0; start < frames; start += QUANTUM) {
      const count = Math.min(QUANTUM, frames - start);
      kernel.render(0, count);
      for (const side of [0, 1]) channels[side].set(outputs[side].subarray(0, count), start);
    }
    return channels;
  }

  set(parameters);
  for (const [slot, wiring] of routes.entries()) route(slot, wiring);
  return {
    kernel,
    set,
    route,
    renderStereo,
    render: (seconds) => renderStereo(seconds)[0],
    play: (pitch, velocity = 1) => kernel.startVoice(pitch, pitch, Math.round(pitch), velocity),
  };
}

/** The left channel of one held note, after it has had time to settle. */
export function steadyNote(parameters, pitch, { seconds = 0.4, settle = 0.3, ...options } = {}) {
  const voices = createVoices(parameters, options);
  voices.play(pitch);
  voices.render(settle);
  return voices.render(seconds);
}

/** The voice's parameters, less those of the modulators, which are silent until something is routed from them. */
export const AUDIO_PATH_PARAMETERS = PARAMETERS.filter(
  ({ section }) => section.scope === 'voice' && !/Env$|^lfo|^macro/.test(section.id),
);
