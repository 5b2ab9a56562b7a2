import type { NoticeAction } from '../../common/notices';
import { checkSize } from '../../common/text-file';
import { BANK, type Bank, MAX_BANK_BYTES, parseBank, writeBanks } from '../../patch/bank';
import { fingerprint, type Preset } from '../../patch/preset';
import { readPreset } from '../../patch/read-preset';
import { isRecord, readJson } from '../../patch/stored-format';
import { tidyPreset, writePreset } from '../../patch/write-preset';
import { newKey, requestPersistence } from '../../storage/database';
import { download, fileName } from '../../storage/download';
import { Part } from '../part';
import type { Entry } from './search';

const MAX_DETAILS = 50;

export function exportPreset(preset: Preset): void {
  download(fileName(preset.name, '.crease-preset.json'), writePreset(preset));
}

/** The way out when a sound cannot be stored. */
export function downloadAction(preset: () => Preset): NoticeAction {
  return { label: 'Download the sound', run: () => exportPreset(preset()) };
}

export function countSounds(count: number): string {
  return `${count.toLocaleString('en')} ${count === 1 ? 'sound' : 'sounds'}`;
}

/** Sounds going to and from files. An import only ever adds. */
export class Transfer extends Part {
  private queue: Promise<void> = Promise.resolve();

  /** All of the player's sounds, with any that this release cannot read. */
  exportBank(): void {
    const { items, unreadable } = this.studio.library.catalogue.own;
    const banks = writeBanks([...items.values(), ...unreadable.values()]);
    for (const [place, text] of banks.entries()) {
      download(
        fileName(banks.length > 1 ? `My sounds ${place + 1}` : 'My sounds', '.crease-bank.json'),
        text,
      );
    }
  }

  /** Files dropped together are taken in turn, so that each sees the names that the last one took. */
  importFile(file: File): Promise<void> {
    this.queue = this.queue
      .then(() => this.read(file))
      .catch((error) => this.studio.notices.fail(`Could not import ${file.name}.`, error));
    return this.queue;
  }

  private async read(file: File): Promise<void> {
    checkSize(file.size, MAX_BANK_BYTES, 'file');
    const bytes = new Uint8Array(await file.arrayBuffer());
    const data = readJson(bytes, MAX_BANK_BYTES, 'file');
    await this.studio.library.loaded;
    if (isRecord(data) && data.format === BANK.format) await this.importBank(file.name, parseBank(data));
    else await this.importPreset(readPreset(bytes));
  }

  private async importPreset(preset: Preset): Promise<void> {
    const { library, notices } = this.studio;
    try {
      const { entries, known, renamed } = await this.add([preset]);
      library.open(entries[0]);
      const outcome = known ? 'is already in the library' : 'is now in My sounds';
      notices.show({
        kind: 'info',
        topic: 'library',
        text: `"${entries[0].preset.name}" ${outcome}.`,
        details: renamed,
      });
    } catch (error) {
      library.openSound({ preset });
      notices.fail(`"${preset.name}" is open, but could not be added to My sounds.`, error);
    }
  }

  private async importBank(source: string, { presets, problems }: Bank): Promise<void> {
    const { entries, known, renamed } = await this.add(presets);
    const sentences = [`Imported ${countSounds(entries.length - known)} from ${source}.`];
    if (known > 0) sentences.push(`The library already had ${countSounds(known)}.`);
    if (problems.length > 0) sentences.push(`${countSounds(problems.length)} could not be read.`);
    const lines = [...problems, ...renamed];
    const details = lines.slice(0, MAX_DETAILS);
    if (lines.length > MAX_DETAILS) details.push(`And ${lines.length - MAX_DETAILS} more.`);
    this.studio.notices.show({
      kind: lines.length > 0 ? 'warning' : 'info',
      text: sentences.join(' '),
      details,
    });
  }

  /** Stores those that the library lacks, in one transaction, and finds an entry for each. */
  private async add(
    presets: readonly Preset[],
  ): Promise<{ entries: Entry[]; known: number; renamed: string[] }> {
    const { catalogue } = this.studio.library;
    const names = new Set(presets.map(({ name }) => name));
    const namesakes = catalogue.programs.filter(({ preset }) => names.has(preset.name));
    const present = new Map(namesakes.map((entry) => [fingerprint(entry.preset), entry]));
    const freeName = catalogue.nameGiver();
    const added = new Map<string, Preset>();
    const renamed: string[] = [];
    const entries = presets.map((given): Entry => {
      const twin = present.size > 0 && present.get(fingerprint(given));
      if (twin) return twin;
      const [id, preset] = [newKey(), tidyPreset({ ...given, name: freeName(given.name) })];
      if (preset.name !== given.name)
        renamed.push(`"${given.name}" was taken, so it is now "${preset.name}".`);
      added.set(id, preset);
      return { id, home: 'own', preset };
    });
    requestPersistence();
    if (added.size > 0) await catalogue.own.write(added);
    return { entries, known: entries.length - added.size, renamed };
  }
}
