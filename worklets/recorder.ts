import { Processor, register } from './scope';

/** About a third of a second. */
const BLOCK_FRAMES = 16384;

export interface RecordedBlock {
  left: Float32Array;
  right: Float32Array;
  isLast: boolean;
}

/** Posts copies of its stereo input, a block at a time, until it is sent 'stop'. */
class Recorder extends Processor<'stop'> {
  private readonly block = {
    left: new Float32Array(BLOCK_FRAMES),
    right: new Float32Array(BLOCK_FRAMES),
    isLast: false,
  };
  private filled = 0;

  process(inputs: Float32Array[][], outputs: Float32Array[][]): boolean {
    if (this.block.isLast) return false;
    const frames = outputs[0][0].length;
    this.keep(this.block.left, inputs[0][0], frames);
    this.keep(this.block.right, inputs[0][1], frames);
    this.filled += frames;
    if (this.filled === BLOCK_FRAMES) {
      this.port.postMessage(this.block satisfies RecordedBlock);
      this.filled = 0;
    }
    return this.isAlive;
  }

  protected override receive(): void {
    const [left, right] = [this.block.left, this.block.right].map((side) => side.slice(0, this.filled));
    this.block.isLast = true;
    this.port.postMessage({ left, right, isLast: true } satisfies RecordedBlock);
  }

  /** An input that nothing is feeding has no channels. */
  private keep(side: Float32Array, input: Float32Array | undefined, frames: number): void {
    if (input) side.set(input, this.filled);
    else side.fill(0, this.filled, this.filled + frames);
  }
}

register('crease-recorder', Recorder);
