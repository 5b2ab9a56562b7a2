import type { Scope } from '../../sequencer/passes';
import { pieceEvents } from '../../sequencer/piece';
import { type Performance, songEvents, songNotes } from '../../sequencer/song-events';
import type { BitDepth } from '../../sequencer/wav';
import { download, fileName } from '../../storage/download';
import { Part } from '../part';

/** Part of the song, or the MIDI file in the deck. */
type Subject = Scope | 'file';

export interface WavOptions {
  bits: BitDepth;
  sampleRate: number;
}

/** Writes the song as a MIDI file, and renders it or a MIDI file to WAV. */
export class Exports extends Part {
  /** From 0 to 1, while a render is under way. */
  progress?: number;
  private rendering?: AbortController;

  override start(): void {
    this.onDispose(() => this.cancel());
  }

  /** Throws an Error that can be shown as it is. */
  async midi(scope: Scope): Promise<void> {
    const { song } = this.studio.sequencer.working;
    const name = this.titleOf(scope);
    const { writeMidi } = await import('../../midi/file/write-midi');
    download(fileName(name, '.mid'), writeMidi({ name, tempo: song.tempo, ...songNotes(song, scope) }));
  }

  /** Resolves to whether a file was made, rather than cancelled. Throws an Error that can be shown as it is. */
  async wav(subject: Subject, options: WavOptions): Promise<boolean> {
    const { sound, settings, input } = this.studio;
    this.cancel();
    const rendering = new AbortController();
    const { signal } = rendering;
    const name = fileName(this.titleOf(subject), '.wav');
    const job = {
      ...options,
      signal,
      preset: sound.preset,
      quality: settings.values.quality,
      tuning: input.frequencies,
    };
    const onProgress = (progress: number): void => this.report(rendering, progress);
    this.rendering = rendering;
    onProgress(0);
    try {
      const performance = this.performanceOf(subject);
      const { renderWav } = await import('./render-wav');
      download(name, await renderWav(performance, { ...job, onProgress }));
      return true;
    } catch (error) {
      if (signal.aborted) return false;
      throw error;
    } finally {
      this.report(rendering, undefined);
    }
  }

  cancel(): void {
    this.rendering?.abort();
    this.report(this.rendering, undefined);
    this.rendering = undefined;
  }

  private report(rendering: AbortController | undefined, progress: number | undefined): void {
    if (rendering !== this.rendering) return;
    this.progress = progress;
    this.changed();
  }

  private performanceOf(subject: Subject): Performance {
    const { working, deck } = this.studio.sequencer;
    if (subject !== 'file') return songEvents(working.song, subject);
    if (!deck.file) throw new Error('No MIDI file is open.');
    return pieceEvents(deck.file.piece, deck.muted);
  }

  private titleOf(subject: Subject): string {
    const { working, deck } = this.studio.sequencer;
    if (subject === 'file') return deck.file?.name ?? '';
    return subject === 'chain' ? working.song.name : `${working.song.name}, pattern ${subject.pattern + 1}`;
  }
}
