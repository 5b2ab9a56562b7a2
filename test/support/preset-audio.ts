// Plays a preset through the voice and rack kernels in Node.
import rackBinary from '../../generated/bus-kernel';
import { lazyModule } from '../../src/common/kernel-module';
import { OVERSAMPLING } from '../../src/patch/quality';
import { KernelRunner } from '../../worklets/fx/kernel';
import { createEngine } from './engine';

const rackModule = await lazyModule(rackBinary)();
const QUANTUM = 128;

/** Everything before the chorus, delay, reverb and output level. */
export async function playDry({ parameters, routes }, events, seconds, sampleRate = 44100) {
  const voices = await createEngine({ parameters, routes, events, sampleRate, quality: 'eco' });
  const rack = new KernelRunner(rackModule, sampleRate);
  rack.kernel.setOversampling(OVERSAMPLING.eco);
  const length = Math.ceil((seconds * sampleRate) / QUANTUM) * QUANTUM;
  const sides = [new Float32Array(length), new Float32Array(length)];
  for (let start = 0; start < length; start += QUANTUM) {
    voices.engine.render(start);
    const block = sides.map((side) => side.subarray(start, start + QUANTUM));
    rack.run([voices.engine.left, voices.engine.right], voices.controlFrame(), block);
  }
  return { left: sides[0], right: sides[1], sampleRate };
}
