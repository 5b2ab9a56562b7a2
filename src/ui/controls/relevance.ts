import { isParameterId, type ParameterId, type ParameterValues, parameter } from '../../patch/parameters';

/** Some parameters, when they act, and what to tell the player when they do not. */
type Rule = readonly [ids: RegExp, acts: (values: ParameterValues) => boolean, otherwise: string];

const SHAPES_WITH_GAIN = ['bell', 'lowShelf', 'highShelf'];

const isBiquad = (values: ParameterValues): boolean => values['filter.model'] === 'biquad';
const isBandpass = (values: ParameterValues): boolean => values['filter.model'].endsWith('Bandpass');

const RULES: readonly Rule[] = [
  [/^osc1\.width/, (values) => values['osc1.wave'] === 'pulse', 'Only the pulse wave has a width.'],
  [/^osc2\.width/, (values) => values['osc2.wave'] === 'pulse', 'Only the pulse wave has a width.'],
  [
    /^unison\.(detune|spread)/,
    (values) => values['unison.voices'] > 1,
    'It needs two or more unison voices.',
  ],
  [/^shaper\.dropout/, (values) => values['shaper.curve'] === 'dropout', 'It needs the dropout curve.'],
  [
    /^shaper\.(upper|lower|slope|width)/,
    (values) => values['shaper.curve'] === 'doubleSoft',
    'It needs the double soft curve.',
  ],
  [/^folder\.depth/, (values) => values['folder.mode'] !== 'plain', 'Plain mode always folds all the way.'],
  [/^folder\.feedback/, (values) => values['folder.mode'] === 'feedback', 'It needs the feedback mode.'],
  [/^filter\.(shape|structure|curve|gain)/, isBiquad, 'It needs the biquad model.'],
  [/^filter\.(slope|bias)/, (values) => !isBandpass(values), 'It needs the biquad or Sallen-Key model.'],
  [/^filter\.bandCurve/, isBandpass, 'It needs one of the two band models.'],
  [
    /^filter\.(curve|drive|bias)/,
    (values) => !isBiquad(values) || values['filter.structure'] !== 'linear',
    'The linear structure never overloads.',
  ],
  [
    /^filter\.gain/,
    (values) => SHAPES_WITH_GAIN.includes(values['filter.shape']),
    'It needs the bell or a shelf.',
  ],
  [/^voice\.polyphony/, (values) => values['voice.mode'] === 'poly', 'It needs the poly mode.'],
  [/^voice\.priority/, (values) => values['voice.mode'] !== 'poly', 'It needs the mono or legato mode.'],
];

/** Why a parameter does nothing in the modes now chosen, or undefined if it acts. */
export function modeProblem(id: ParameterId, values: ParameterValues): string | undefined {
  return RULES.find(([ids, acts]) => ids.test(id) && !acts(values))?.[2];
}

/** The same, counting a stage or an effect that is switched off. */
export function idleReason(id: ParameterId, values: ParameterValues): string | undefined {
  const { section } = parameter(id);
  const power = `${section.id}.on`;
  // The arpeggiator draws its figure even while it is off.
  const isOff = section.scope !== 'play' && id !== power && isParameterId(power) && !values[power];
  return isOff ? 'This stage is off. Switch it on with its power button.' : modeProblem(id, values);
}
