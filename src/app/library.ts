import { factoryPresets } from '../patch/factory';
import { readPreset } from '../patch/read-preset';
import { Database } from '../storage/database';
import { Part } from './part';

export class LibraryPart extends Part {
  readonly database = new Database(() =>
    this.studio.notices.show({ kind: 'warning', text: "The browser has cleared this site's storage." }),
  );

  override start(): void {
    const [preset] = factoryPresets;
    this.studio.sound.restore(preset, { preset });
    this.onDispose(() => this.database.close());
  }

  /** Opens the sound of a MIDI program, counted from 0, if there is one. */
  openProgram(program: number): void {
    const preset = factoryPresets[program];
    if (preset) this.studio.sound.open({ preset });
  }

  /** Never rejects: the outcome is shown as a notice. */
  async importFile(file: File): Promise<void> {
    try {
      this.studio.sound.open({ preset: readPreset(new Uint8Array(await file.arrayBuffer())) });
    } catch (error) {
      this.studio.notices.fail(`Could not import ${file.name}.`, error);
    }
  }
}
