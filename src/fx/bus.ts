import { type BaseContext, Gain, ToneAudioNode } from 'tone';
import { dbToGain } from '../common/math';
import type { ParameterId, ParameterValues } from '../patch/parameters';
import type { Quality } from '../patch/quality';

/** The effects, from the voices' output to the limiter. */
export class Bus extends ToneAudioNode {
  readonly name = 'Bus';
  readonly input = new Gain({ context: this.context });
  readonly output = this.input;
  /** Takes the voice node's control frame. */
  readonly control = new Gain({ context: this.context });
  readonly ready: Promise<void> = Promise.resolve();
  onProcessorError?: () => void;

  static async create(context: BaseContext, values: ParameterValues, _quality: Quality): Promise<Bus> {
    const bus = new Bus({ context });
    bus.update(values);
    return bus;
  }

  update(values: ParameterValues, _time?: number): void {
    this.input.gain.value = dbToGain(values['output.level']);
  }

  expectLock(_id: ParameterId, _time: number): void {}

  setQuality(_quality: Quality): void {}

  gainReductionDb(): number {
    return 0;
  }

  tailSeconds(_values: ParameterValues, _tempo: number): number {
    return 0;
  }
}
