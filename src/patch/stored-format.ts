// What every stored thing shares: JSON, a `format`, an integer `version`, and errors that name their cause.

import * as v from 'valibot';
import { messageOf } from '../common/notices';
import { quote } from '../common/quote';
import { decodeText } from '../common/text-file';

export interface StoredFormat {
  format: string;
  /** The newest version that this release reads. */
  version: number;
  /** What a player calls it, as in "preset". */
  noun: string;
}

const MAX_PROBLEMS_TOLD = 8;

/** Decodes and parses a JSON file in any of the usual encodings. */
export function readJson(file: Uint8Array | string, maxBytes: number, noun: string): unknown {
  const text = decodeText(file, maxBytes, noun);
  if (text.trim() === '') throw new Error(`The ${noun} is empty.`);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`The ${noun} is not valid JSON: ${messageOf(error)}.`, { cause: error });
  }
}

export function isRecord(data: unknown): data is Record<string, unknown> {
  return typeof data === 'object' && data !== null && !Array.isArray(data);
}

/**
 * Checks the format, then the version, then the schema. The version comes before the schema, so
 * that a newer file is called newer rather than broken.
 */
export function parseStored<Schema extends v.GenericSchema>(
  data: unknown,
  { format, version, noun }: StoredFormat,
  schema: Schema,
): v.InferOutput<Schema> {
  const head = isRecord(data) ? data : {};
  if (head.format !== format) {
    throw new Error(`This is not a Crease ${noun}: "format" must be "${format}"${not(head.format)}.`);
  }
  if (typeof head.version !== 'number' || !Number.isInteger(head.version) || head.version < 1) {
    throw new Error(`The ${noun}'s "version" must be a whole number from 1${not(head.version)}.`);
  }
  if (head.version > version) {
    throw new Error(
      `This ${noun} is from a newer version of Crease: it has format version ${head.version}, ` +
        `and this release reads up to ${version}. Update Crease to open it.`,
    );
  }
  const result = v.safeParse(schema, data);
  if (result.success) return result.output;
  throw new Error(listProblems(result.issues));
}

function listProblems(issues: readonly v.BaseIssue<unknown>[]): string {
  const told = issues.slice(0, MAX_PROBLEMS_TOLD).map(describeIssue);
  const untold = issues.length - told.length;
  return [...told, ...(untold > 0 ? [`There are ${untold} more problems.`] : [])].join(' ');
}

/** A schema's message is either a whole sentence, or completes "must be …". */
function describeIssue({ type, path, message, expected, input }: v.BaseIssue<unknown>): string {
  const steps = (path ?? []).map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  const place = quote(steps.join('').slice(1));
  if (type === 'strict_object' && expected === 'never') return `There is no field ${place}.`;
  if (input === undefined && path?.at(-1)?.origin === 'key') return `${place} is missing.`;
  if (message.endsWith('.')) return message;
  return `${place} must be ${message.startsWith('Invalid') ? expected : message}${not(input)}.`;
}

function not(value: unknown): string {
  return value === undefined ? ', but it is missing' : `, not ${quote(value)}`;
}
