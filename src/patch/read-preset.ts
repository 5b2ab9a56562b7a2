import * as v from 'valibot';
import { quote } from '../common/quote';
import { MEGABYTE } from '../common/text-file';
import { MAX_ROUTES, MOD_SOURCE_IDS, type Route, routeProblem } from './modulation';
import { isParameterId, valueProblem } from './parameters';
import { CATEGORIES, createPreset, PRESET_FORMAT, PRESET_VERSION, type Preset, TEXT_LIMITS } from './preset';
import { number, oneOf, parameterId, text } from './schemas';
import { isRecord, parseStored, readJson } from './stored-format';

export const MAX_PRESET_BYTES = MEGABYTE;

const BLANK = createPreset();

function parameterProblem(id: string, value: unknown): string | undefined {
  if (!isParameterId(id)) return `There is no parameter ${quote(id)}.`;
  if (typeof value === 'object' && value !== null) return `"${id}" must be one value, not ${quote(value)}.`;
  return valueProblem(id, value);
}

// Not v.record, which would pass over keys such as "constructor" in silence.
const parameters = v.pipe(
  v.custom<Preset['parameters']>(isRecord, 'an object of values by id'),
  v.rawCheck(({ dataset, addIssue }) => {
    if (!dataset.typed) return;
    for (const [id, value] of Object.entries(dataset.value)) {
      const message = parameterProblem(id, value);
      if (message) addIssue({ message });
    }
  }),
  v.transform((values) => ({ ...values })),
);

const route = v.pipe(
  v.strictObject(
    {
      source: oneOf(MOD_SOURCE_IDS),
      target: parameterId(),
      amount: number(-1, 1),
      via: v.optional(oneOf(MOD_SOURCE_IDS)),
    },
    'an object with a source, a target and an amount',
  ),
  v.rawCheck<Route>(({ dataset, addIssue }) => {
    const message = dataset.typed && routeProblem(dataset.value);
    if (message) addIssue({ message });
  }),
);

const schema = v.strictObject({
  format: v.literal(PRESET_FORMAT),
  version: v.literal(PRESET_VERSION),
  name: v.optional(text(TEXT_LIMITS.name), BLANK.name),
  category: v.optional(oneOf(CATEGORIES), BLANK.category),
  tags: v.optional(
    v.pipe(
      v.array(text(TEXT_LIMITS.tag), 'a list of words'),
      v.maxLength(TEXT_LIMITS.tagCount, `a list of at most ${TEXT_LIMITS.tagCount}`),
    ),
    [],
  ),
  description: v.optional(text(TEXT_LIMITS.description), BLANK.description),
  macros: v.optional(
    v.pipe(
      v.array(text(TEXT_LIMITS.macro), 'a list of four names'),
      v.length(BLANK.macros.length, 'a list of four names'),
    ),
    [...BLANK.macros],
  ),
  parameters: v.optional(parameters, {}),
  routes: v.optional(
    v.pipe(v.array(route, 'a list of routes'), v.maxLength(MAX_ROUTES, `a list of at most ${MAX_ROUTES}`)),
    [],
  ),
});

/** Checks a value that should be a preset, and returns a copy. Throws an Error that names each problem. */
export function parsePreset(data: unknown): Preset {
  return parseStored(data, { format: PRESET_FORMAT, version: PRESET_VERSION, noun: 'preset' }, schema);
}

/** Reads a preset file. Throws an Error that names each problem. */
export function readPreset(file: Uint8Array | string): Preset {
  return parsePreset(readJson(file, MAX_PRESET_BYTES, 'preset'));
}
