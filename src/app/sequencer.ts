import type { ParameterValue } from '../patch/parameter';
import type { ParameterId } from '../patch/parameters';
import { Part } from './part';

export class SequencerPart extends Part {
  playing = false;

  togglePlay(): void {}

  receive(_data: ArrayLike<number>, _source: number): void {}

  release(_source: number): void {}

  panic(): void {}

  turn(id: ParameterId, value: ParameterValue): void {
    this.studio.sound.set(id, value);
  }

  lockedValue(_id: ParameterId): ParameterValue | undefined {
    return undefined;
  }

  async importFile(file: File): Promise<void> {
    this.studio.notices.show({ kind: 'error', text: `“${file.name}” could not be opened.` });
  }
}
