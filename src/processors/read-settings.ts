import { quoteArgument } from '../common/quote';
import { check, choice, count, type Rule } from './rule';
import { type FullSettings, rulesAt, SAMPLE_RATE } from './rules';
import type { ProcessorKind } from './settings';

function settingName(kind: ProcessorKind, name: string): string {
  return `The ${kind} setting "${name}"`;
}

/** The median's settings limit one another. */
function checkMedian({ length, feedback, weights }: FullSettings<'median'>): void {
  check(`With a length of ${length}, the median setting "feedback"`, count(0, length - 1, 0), feedback);
  if (weights.length === 0) return;
  const name = settingName('median', 'weights');
  if (weights.length !== length) {
    throw new Error(`${name} must have one number for each of the ${length} inputs, not ${weights.length}.`);
  }
  if (weights.every((weight) => weight === 0)) throw new Error(`${name} must not all be 0.`);
}

/** Checks what `createProcessor` was given, and fills in the defaults. */
export function readSettings<Kind extends ProcessorKind>(
  kind: Kind,
  given: unknown,
  sampleRate: number,
): FullSettings<Kind> {
  check('The sample rate ("sampleRate")', SAMPLE_RATE, sampleRate);
  const allRules = rulesAt(sampleRate);
  check('The kind of processor', choice(Object.keys(allRules), kind), kind);
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new Error(`The ${kind} settings must be an object, not ${quoteArgument(given)}.`);
  }

  const rules: Record<string, Rule<unknown>> = allRules[kind];
  const chosen = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  for (const name of Object.keys(chosen)) {
    if (Object.hasOwn(rules, name)) continue;
    throw new Error(
      `The ${kind} has no setting ${quoteArgument(name)}. Its settings are ${Object.keys(rules).join(', ')}.`,
    );
  }
  if (Array.isArray(chosen.weights) && chosen.weights.length > 0) chosen.length ??= chosen.weights.length;

  const settings: Record<string, unknown> = {};
  for (const [name, rule] of Object.entries(rules)) {
    settings[name] = name in chosen ? chosen[name] : rule.default;
    check(settingName(kind, name), rule, settings[name]);
  }
  if (kind === 'median') checkMedian(settings as FullSettings<'median'>);
  return settings as FullSettings<Kind>;
}
