import * as v from 'valibot';
import { MEGABYTE } from '../../common/text-file';
import { MAPPING_MODES, type Mapping, type MappingMode } from '../../midi/learn/mapping';
import type { ScalaFile } from '../../midi/tuning/built-in';
import { DEFAULT_QUALITY, OVERSAMPLING, type Quality } from '../../patch/quality';
import { number, parameterId, whole } from '../../patch/schemas';
import { parseStored, readJson } from '../../patch/stored-format';
import { CC, CHANNEL_COUNT } from '../../voice/midi';
import type { Zones } from '../../voice/protocol';

/** What belongs to the player and their equipment, and not to a sound or a song. */
export interface Settings {
  quality: Quality;
  /** Caps every sound's own limit. */
  maxVoices: number;
  /** The pitch of A4 in Hz. It moves any scale by its ratio to 440. */
  masterTune: number;
  /** Null for equal temperament. */
  scale: ScalaFile | null;
  keyMap: ScalaFile | null;
  /** By name. Every other input is on. */
  mutedInputs: readonly string[];
  /** From 1 to 16, or 0 for all. */
  channel: number;
  /** The member channels of each zone, as set by hand. */
  mpe: Zones;
  mappings: readonly Mapping[];
  programChange: boolean;
  clockIn: boolean;
  clockOut: boolean;
  notesOut: boolean;
  outputPort: string | null;
  /** From 1 to 16. */
  outputChannel: number;
  seenIntro: boolean;
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  quality: DEFAULT_QUALITY,
  maxVoices: 64,
  masterTune: 440,
  scale: null,
  keyMap: null,
  mutedInputs: [],
  channel: 0,
  mpe: { lower: 0, upper: 0 },
  mappings: [],
  programChange: true,
  clockIn: false,
  clockOut: false,
  notesOut: true,
  outputPort: null,
  outputChannel: 1,
  seenIntro: false,
};

export const MASTER_TUNE_RANGE = { min: 380, max: 500 } as const;

/** Room for a scale and a keyboard map at their own limits. */
export const MAX_SETTINGS_BYTES = 8 * MEGABYTE;

const FORMAT = { format: 'crease-settings', version: 1, noun: 'settings file' };

/** The stored JSON as it stands, with whatever it holds that this version cannot use. */
export type SettingsRecord = Readonly<Record<string, unknown>>;

export const EMPTY_RECORD: SettingsRecord = { format: FORMAT.format, version: FORMAT.version };

const scalaFile = v.nullable(v.object({ name: v.string(), text: v.string() }));

const MAPPING = v.object({
  parameter: parameterId(),
  channel: whole(0, CHANNEL_COUNT),
  controller: whole(0, CC.allSoundOff - 1),
  mode: v.picklist(Object.keys(MAPPING_MODES) as MappingMode[]),
  takeover: v.boolean(),
  from: number(0, 1),
  to: number(0, 1),
});

const FIELDS: { [Name in keyof Settings]: v.GenericSchema<Settings[Name]> } = {
  quality: v.picklist(Object.keys(OVERSAMPLING) as Quality[]),
  maxVoices: whole(1, DEFAULT_SETTINGS.maxVoices),
  masterTune: number(MASTER_TUNE_RANGE.min, MASTER_TUNE_RANGE.max),
  scale: scalaFile,
  keyMap: scalaFile,
  mutedInputs: v.array(v.string()),
  channel: whole(0, CHANNEL_COUNT),
  mpe: v.object({ lower: whole(0, CHANNEL_COUNT - 1), upper: whole(0, CHANNEL_COUNT - 1) }),
  mappings: v.array(MAPPING),
  programChange: v.boolean(),
  clockIn: v.boolean(),
  clockOut: v.boolean(),
  notesOut: v.boolean(),
  outputPort: v.nullable(v.string()),
  outputChannel: whole(1, CHANNEL_COUNT),
  seenIntro: v.boolean(),
};

/** Throws if the file is not a record of this version. */
export function readRecord(file: Uint8Array | string): SettingsRecord {
  return parseStored(readJson(file, MAX_SETTINGS_BYTES, FORMAT.noun), FORMAT, v.looseObject({}));
}

/** The settings in a record, with defaults for the rest, and the names of those that cannot be used. */
export function settingsOf(record: SettingsRecord): { values: Settings; unusable: string[] } {
  const mappings = splitMappings(record);
  const given: SettingsRecord = mappings ? { ...record, mappings: mappings.usable } : record;
  const present = Object.entries(FIELDS).filter(([name]) => name in given);
  const usable = present.filter(([name, schema]) => v.is(schema, given[name])).map(([name]) => name);
  return {
    values: { ...DEFAULT_SETTINGS, ...Object.fromEntries(usable.map((name) => [name, given[name]])) },
    unusable: [
      ...present.map(([name]) => name).filter((name) => !usable.includes(name)),
      ...(mappings?.others ?? []).map((mapping) => `mapping ${JSON.stringify(mapping).slice(0, 80)}`),
    ],
  };
}

/** A record with `changes` made, and all else kept, even the mappings that cannot be used. */
export function withChanges(record: SettingsRecord, changes: Partial<Settings>): SettingsRecord {
  if (!changes.mappings) return { ...record, ...changes };
  return { ...record, ...changes, mappings: [...changes.mappings, ...(splitMappings(record)?.others ?? [])] };
}

function splitMappings({ mappings }: SettingsRecord): { usable: unknown[]; others: unknown[] } | undefined {
  if (!Array.isArray(mappings)) return undefined;
  const fits = (mapping: unknown) => v.is(MAPPING, mapping);
  return { usable: mappings.filter(fits), others: mappings.filter((mapping) => !fits(mapping)) };
}
