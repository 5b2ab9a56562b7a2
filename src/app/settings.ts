import { messageOf, type NoticeAction } from '../common/notices';
import { checkSize } from '../common/text-file';
import { download } from '../storage/download';
import { Part } from './part';
import {
  DEFAULT_SETTINGS,
  EMPTY_RECORD,
  MAX_SETTINGS_BYTES,
  readRecord,
  type Settings,
  type SettingsRecord,
  settingsOf,
  withChanges,
} from './settings/format';

/** A change that builds on the present value, as to a list, is given as a function. */
export type SettingsChange = Partial<Settings> | ((values: Settings) => Partial<Settings>);

const KEY = 'crease-settings';
const TOPIC = 'settings';
const FILE_NAME = 'crease-settings.json';

/**
 * The player's settings. They are in localStorage, which can be read before the first note. Each
 * instrument keeps to the values that it opened with, so two can listen on different channels, and
 * each writes only what it changes, so neither undoes the other.
 */
export class SettingsPart extends Part {
  values: Readonly<Settings> = DEFAULT_SETTINGS;
  /** The next save that works takes these along. */
  private unsaved: SettingsChange[] = [];

  override start(): void {
    try {
      const record = this.read();
      if (!record) return;
      const { values, unusable } = settingsOf(record);
      this.values = values;
      if (unusable.length > 0)
        this.warn('Some saved settings cannot be used, so their defaults apply.', [], unusable);
    } catch {
      // Blocked storage is worth a message only once there is something to save.
    }
  }

  update(change: SettingsChange): void {
    this.values = { ...this.values, ...resolve(change, this.values) };
    this.unsaved.push(change);
    this.changed();
    this.save();
  }

  /**
   * Calls `apply` now, and again whenever any of the picked settings changes, until the returned
   * function is called.
   */
  follow(pick: (values: Settings) => readonly unknown[], apply: () => void): () => void {
    let seen = pick(this.values);
    apply();
    return this.subscribe(() => {
      const before = seen;
      seen = pick(this.values);
      if (seen.some((value, at) => value !== before[at])) apply();
    });
  }

  /** Takes the settings in a downloaded file, in place of the present ones. Never rejects. */
  async importFile(file: File): Promise<void> {
    try {
      checkSize(file.size, MAX_SETTINGS_BYTES, 'settings file');
      const { values, unusable } = settingsOf(readRecord(new Uint8Array(await file.arrayBuffer())));
      const before = this.values;
      this.update(values);
      this.studio.notices.show({
        kind: unusable.length > 0 ? 'warning' : 'info',
        topic: TOPIC,
        text: `Your settings are now those of “${file.name}”.`,
        details: unusable.map((name) => `Could not use ${name}.`),
        actions: [{ label: 'Undo', run: () => this.update(before) }],
      });
    } catch (error) {
      const text = `Could not use “${file.name}”. ${messageOf(error)}`;
      this.studio.notices.show({ kind: 'error', topic: TOPIC, text });
    }
  }

  exportFile(): void {
    download(FILE_NAME, JSON.stringify(withChanges(EMPTY_RECORD, this.values), null, 2));
  }

  private save(): void {
    try {
      const record = this.read();
      if (!record) return;
      localStorage.setItem(KEY, JSON.stringify(this.unsaved.reduce(applyChange, record)));
      if (this.unsaved.splice(0).length > 1) this.studio.notices.dismiss(TOPIC);
    } catch {
      this.warn(
        'The browser’s storage is full or blocked, so your settings last only until this page closes.',
        [{ label: 'Download settings', run: () => this.exportFile() }],
      );
    }
  }

  /** Gives no record, and says why, if the stored one cannot be read. Throws if storage is blocked. */
  private read(): SettingsRecord | undefined {
    const text = localStorage.getItem(KEY);
    try {
      return text === null ? EMPTY_RECORD : readRecord(text);
    } catch (error) {
      this.warn(
        `Your saved settings cannot be read. ${messageOf(error)} They are kept as they are, so changes last only until this page closes.`,
        [{ label: 'Download them and start afresh', run: () => this.startAfresh(text ?? '') }],
      );
      return undefined;
    }
  }

  private startAfresh(unreadable: string): void {
    download(FILE_NAME, unreadable);
    localStorage.removeItem(KEY);
    this.save();
  }

  private warn(text: string, actions: NoticeAction[], details?: string[]): void {
    this.studio.notices.show({ kind: 'warning', topic: TOPIC, text, actions, details });
  }
}

function resolve(change: SettingsChange, values: Settings): Partial<Settings> {
  return typeof change === 'function' ? change(values) : change;
}

function applyChange(record: SettingsRecord, change: SettingsChange): SettingsRecord {
  return withChanges(record, resolve(change, settingsOf(record).values));
}
