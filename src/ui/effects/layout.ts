import type { ParameterId, ParameterValues } from '../../patch/parameters';
import type { RackEffect } from '../../patch/table/bus-order';
import type { SPACE_EFFECTS } from '../../patch/table/bus-space';

export type EffectName = RackEffect | (typeof SPACE_EFFECTS)[number];

/** The controls that stay out of view until the player asks for more. */
export const EXPERT_IDS: ReadonlySet<ParameterId> = new Set([
  'subharmonic.attack',
  'subharmonic.level',
  'exciter.gain',
  'exciter.saturator',
  'hysteresis.input',
  'lab.level',
  'lab.volterraOdd',
  'lab.nlfiltTone',
  'chorus.feedback',
  'delay.lowCut',
  'reverb.damping',
  'reverb.lowCut',
]);

/** What an effect does, for those whose controls leave room to say it. */
export const SUMMARIES: Partial<Record<EffectName, string>> = {
  subharmonic: 'Follows the bass, and adds the octave under it.',
  exciter: 'Adds harmonics on top, for presence and air.',
  chorus: 'Drifting copies that thicken and widen the sound.',
  reverb: 'Puts the sound in a space, from a room to a hall.',
};

type Rule = readonly [ids: RegExp, acts: (values: ParameterValues) => boolean];

function inLab(...structures: ParameterValues['lab.structure'][]): Rule[1] {
  return (values) => structures.includes(values['lab.structure']);
}

const RULES: readonly Rule[] = [
  [/^lab\.drive/, inLab('nlfilt', 'babylonian', 'volterra', 'dynamicConvolution')],
  [/^lab\.size/, inLab('volterra', 'dynamicConvolution')],
  [/^lab\.median/, inLab('median')],
  [/^lab\.medianHold/, (values) => values['lab.medianMode'] === 'recursive'],
  [/^lab\.medianBand/, (values) => values['lab.medianMode'] === 'weighted'],
  [/^lab\.nlfilt/, inLab('nlfilt')],
  [/^lab\.babylonian/, inLab('babylonian')],
  [/^lab\.volterra/, inLab('volterra')],
  [/^lab\.volterraOdd/, (values) => values['lab.volterraForm'] === 'simplified'],
  [/^lab\.dynamic/, inLab('dynamicConvolution')],
  [/^delay\.division/, (values) => values['delay.sync']],
  [/^delay\.time/, (values) => !values['delay.sync']],
];

/** Whether a parameter of the bus acts in the modes now chosen. */
export function isRelevant(id: ParameterId, values: ParameterValues): boolean {
  return RULES.every(([ids, acts]) => !ids.test(id) || acts(values));
}
