import { History } from '../common/history';
import { Notices } from '../common/notices';
import { createPreset } from '../patch/preset';
import { WorkingSound } from '../patch/working-sound';
import { AudioPart } from './audio';
import { InputPart } from './input';
import { LibraryPart } from './library';
import type { Part } from './part';
import { SequencerPart } from './sequencer';
import { SettingsPart } from './settings';

export interface StudioOptions {
  /** Where key presses, first clicks and dropped files are heard: the window, or the embedded element alone. */
  surface: Window | HTMLElement;
  /** In someone else's page, the instrument leaves the address and the title alone. */
  embedded: boolean;
}

/** One whole instrument: makes each part, and starts them. The interface shows it and sends it intents. */
export class Studio {
  readonly notices = new Notices();
  readonly history = new History();
  readonly sound = new WorkingSound(this.history, { preset: createPreset() });
  readonly settings = new SettingsPart(this);
  readonly audio = new AudioPart(this);
  readonly library = new LibraryPart(this);
  readonly sequencer = new SequencerPart(this);
  readonly input = new InputPart(this);
  private readonly parts: readonly Part[] = [
    this.settings,
    this.audio,
    this.library,
    this.sequencer,
    this.input,
  ];

  constructor(readonly options: StudioOptions) {
    for (const part of this.parts) part.start();
  }

  dispose(): void {
    for (const part of this.parts.toReversed()) part.dispose();
  }
}
