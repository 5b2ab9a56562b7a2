// The records that the library keeps beside the presets themselves.
import * as v from 'valibot';
import type { Preset } from '../patch/preset';
import { parsePreset } from '../patch/read-preset';
import { parseStored } from '../patch/stored-format';
import type { Origin } from '../patch/working-sound';
import { tidyPreset } from '../patch/write-preset';

const DRAFT = { format: 'crease-draft', version: 1 } as const;

const preset = v.pipe(v.unknown(), v.transform(parsePreset));

const draftSchema = v.object({
  format: v.literal(DRAFT.format),
  version: v.literal(DRAFT.version),
  key: v.string(),
  /** Milliseconds since 1970. */
  time: v.number(),
  preset,
  origin: v.object({ id: v.optional(v.string()), preset }),
});

/** A working sound, with what it was made from. */
export type Draft = v.InferOutput<typeof draftSchema>;

export function createDraft(key: string, working: Preset, origin: Origin): Draft {
  const from = { id: origin.id, preset: tidyPreset(origin.preset) };
  return { ...DRAFT, key, time: Date.now(), preset: tidyPreset(working), origin: from };
}

export function parseDraft(record: unknown): Draft {
  return parseStored(record, { ...DRAFT, noun: 'working sound' }, draftSchema);
}

/** Stored under a sound's id to mark it. One record each, so that two tabs never overwrite a shared list. */
export const FAVOURITE = { format: 'crease-favourite', version: 1 } as const;

export function parseFavourite(record: unknown): typeof FAVOURITE {
  parseStored(record, { ...FAVOURITE, noun: 'favourite' }, v.unknown());
  return FAVOURITE;
}
