import * as v from 'valibot';
import { messageOf } from '../common/notices';
import { quote } from '../common/quote';
import { MEGABYTE } from '../common/text-file';
import type { Preset } from './preset';
import { parsePreset } from './read-preset';
import { isRecord, parseStored } from './stored-format';

export const BANK = { format: 'crease-bank', version: 1, noun: 'bank' } as const;
export const MAX_BANK_BYTES = 32 * MEGABYTE;

/** 32 MB of tiny junk entries would otherwise hold the page for minutes. */
const MAX_BAD_ENTRIES = 10_000;

export interface Bank {
  presets: Preset[];
  /** One line for each entry that could not be read. */
  problems: string[];
}

const schema = v.object({ presets: v.array(v.unknown(), 'a list of presets') });

/** Throws only if the bank as a whole is wrong. A bad preset is reported, and the others are read. */
export function parseBank(data: unknown): Bank {
  const bank: Bank = { presets: [], problems: [] };
  for (const [place, entry] of parseStored(data, BANK, schema).presets.entries()) {
    if (bank.problems.length === MAX_BAD_ENTRIES) {
      throw new Error(`The bank has over ${MAX_BAD_ENTRIES} unreadable presets. ${bank.problems[0]}`);
    }
    try {
      bank.presets.push(parsePreset(entry));
    } catch (error) {
      const name = isRecord(entry) && typeof entry.name === 'string' ? ` (${quote(entry.name)})` : '';
      bank.problems.push(`Preset ${place + 1}${name}: ${messageOf(error)}`);
    }
  }
  return bank;
}

/** The text of a bank file, or of several where one would be too large to read back. */
export function writeBanks(presets: readonly unknown[], maxBytes = MAX_BANK_BYTES): string[] {
  const text = `${JSON.stringify({ format: BANK.format, version: BANK.version, presets }, null, 2)}\n`;
  if (presets.length < 2 || new Blob([text]).size <= maxBytes) return [text];
  const half = Math.ceil(presets.length / 2);
  return [presets.slice(0, half), presets.slice(half)].flatMap((part) => writeBanks(part, maxBytes));
}
