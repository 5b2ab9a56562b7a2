import type { Studio } from '../../app/studio';
import { decodeText, MEGABYTE } from '../../common/text-file';

type Destination = 'tuning' | 'sequencer' | 'settings' | 'library';

/** The largest file that any reader takes. Past it, the reader's own refusal is all that is needed. */
const MAX_SNIFFED_BYTES = 32 * MEGABYTE;

/** Which part reads a file: by its extension where that settles it, and otherwise by its content. */
export async function destinationOf(file: File): Promise<Destination | undefined> {
  if (/\.(scl|kbm)$/i.test(file.name)) return 'tuning';
  if (/\.(midi?|rmi|smf|kar|crease-song\.json)$/i.test(file.name)) return 'sequencer';
  const bytes = new Uint8Array(await file.slice(0, MAX_SNIFFED_BYTES).arrayBuffer());
  if (/^(MThd|RIFF.{4}RMID)/s.test(String.fromCharCode(...bytes.subarray(0, 12)))) return 'sequencer';
  const text = textOf(bytes);
  // A song holds a preset, so it is looked for first. Inside a string, these quotes would be escaped.
  if (/"format"\s*:\s*"crease-song"/.test(text)) return 'sequencer';
  if (/"format"\s*:\s*"crease-settings"/.test(text)) return 'settings';
  if (/\.json$/i.test(file.name) || /^\s*\{/.test(text)) return 'library';
  return /^\s*!/.test(text) ? 'tuning' : undefined;
}

function textOf(bytes: Uint8Array): string {
  try {
    return decodeText(bytes, MAX_SNIFFED_BYTES, 'file');
  } catch {
    return '';
  }
}

/** Hands dropped or picked files to their readers. A scale and its key map go together. */
export async function openFiles(studio: Studio, files: readonly File[]): Promise<void> {
  const tunings: File[] = [];
  for (const file of files) {
    try {
      const destination = await destinationOf(file);
      if (!destination) throw new Error('Crease opens presets, banks, songs, MIDI files and Scala tunings.');
      if (destination === 'tuning') tunings.push(file);
      else await studio[destination].importFile(file);
    } catch (error) {
      studio.notices.fail(`Could not open “${file.name}”.`, error);
    }
  }
  if (tunings.length > 0) await studio.input.importTuning(tunings);
}
