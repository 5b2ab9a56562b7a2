import { messageOf } from '../../common/notices';
import { checkSize, decodeText } from '../../common/text-file';
import { EQUAL_TEMPERAMENT, type ScalaFile } from '../../midi/tuning/built-in';
import { readTuning } from '../../midi/tuning/read-tuning';
import { MAX_TUNING_BYTES } from '../../midi/tuning/scala-lines';
import { KEY_COUNT } from '../../voice/midi';
import { Part } from '../part';
import { DEFAULT_SETTINGS, type Settings } from '../settings/format';

type TuningFiles = Pick<Settings, 'scale' | 'keyMap'>;

const TOPIC = 'tuning';

/** Keeps the instrument in the tuning that the settings ask for, and loads Scala files into them. */
export class Tuner extends Part {
  /** Each key's pitch in Hz, with the master tune applied; 0 for a silent key. */
  frequencies: readonly number[] = frequenciesOf(DEFAULT_SETTINGS);

  override start(): void {
    const { settings } = this.studio;
    const tuningOf = ({ scale, keyMap, masterTune }: Settings) => [scale, keyMap, masterTune];
    this.onDispose(settings.follow(tuningOf, () => this.retune()));
  }

  /**
   * Takes a scale, a keyboard map, or one of each. If any is bad, the tuning stays as it was. Never
   * rejects.
   */
  async importFiles(files: readonly File[]): Promise<void> {
    const { settings, notices } = this.studio;
    const names = files.map(({ name }) => `“${name}”`).join(' and ');
    try {
      const loaded = await readFiles(files);
      const { scale, keyMap } = settings.values;
      const silent = frequenciesOf({ ...settings.values, ...loaded }).filter((hz) => hz === 0).length;
      settings.update(loaded);
      const kept = keyMap && !loaded.keyMap ? `, with the keyboard map “${keyMap.name}”` : '';
      notices.show({
        kind: 'info',
        topic: TOPIC,
        text: `Tuned to ${names}${kept}.${silent > 0 ? ` Silent keys: ${silent} of ${KEY_COUNT}.` : ''}`,
        actions: [{ label: 'Undo', run: () => settings.update({ scale, keyMap }) }],
      });
    } catch (error) {
      const text = `Could not load ${names}. ${messageOf(error)} The tuning has not changed.`;
      notices.show({ kind: 'error', topic: TOPIC, text });
    }
  }

  private retune(): void {
    const { settings, notices, audio } = this.studio;
    try {
      this.frequencies = frequenciesOf(settings.values);
    } catch (error) {
      this.frequencies = frequenciesOf({ ...settings.values, scale: null, keyMap: null });
      notices.fail('The saved tuning cannot be read, so equal temperament applies.', error);
    }
    audio.setTuning(this.frequencies);
    this.changed();
  }
}

function frequenciesOf({ scale, keyMap, masterTune }: Settings): number[] {
  const tuning = readTuning((scale ?? EQUAL_TEMPERAMENT).text, keyMap?.text);
  const shift = masterTune / DEFAULT_SETTINGS.masterTune;
  return Array.from({ length: KEY_COUNT }, (_, note) => shift * (tuning.frequency(note) ?? 0));
}

async function readFiles(files: readonly File[]): Promise<Partial<TuningFiles>> {
  const loaded: Partial<Record<keyof TuningFiles, ScalaFile>> = {};
  for (const file of files) {
    const kind = /\.kbm(\.txt)?$/i.test(file.name) ? 'keyMap' : 'scale';
    if (loaded[kind]) throw new Error('A tuning is one scale (.scl) and at most one keyboard map (.kbm).');
    checkSize(file.size, MAX_TUNING_BYTES, 'file');
    const text = decodeText(new Uint8Array(await file.arrayBuffer()), MAX_TUNING_BYTES, 'file');
    loaded[kind] = { name: file.name, text };
  }
  return loaded;
}
