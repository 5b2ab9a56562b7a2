import { DIVISION_BEATS, DIVISIONS, divisionOptions } from '../divisions';
import { amount, choice, number, section, toggle } from './define';

function envelope(sustain: number) {
  const time = { taper: 'log' } as const;
  return {
    attack: number(
      'Attack',
      's',
      [0.0005, 20],
      0.003,
      'How long it takes to rise when a key goes down.',
      time,
    ),
    decay: number('Decay', 's', [0.005, 30], 0.5, 'How long it takes to fall to the sustain level.', time),
    sustain: amount('Sustain', sustain, 'The level that it keeps while the key is held.'),
    release: number(
      'Release',
      's',
      [0.005, 30],
      0.2,
      'How long it takes to die away after the key is let go.',
      time,
    ),
  };
}

const LFO_SHAPES = {
  sine: 'Sine',
  triangle: 'Triangle',
  sawUp: 'Ramp up',
  sawDown: 'Ramp down',
  square: 'Square',
  sampleHold: 'Sample & hold',
  smoothRandom: 'Smooth random',
};

const lfo = {
  shape: choice('Shape', LFO_SHAPES, 'sine', 'The pattern of the movement.'),
  rate: number('Rate', 'Hz', [0.01, 50], 2, 'How fast it moves when not synced.', { taper: 'log' }),
  sync: toggle('Sync', false, 'Follows the tempo instead of the rate.'),
  division: choice('Length', divisionOptions(...DIVISIONS), '1/4', 'One cycle, when synced.', DIVISION_BEATS),
  retrigger: toggle('Retrigger', true, 'Starts afresh with each note. When off, all notes move together.'),
  fade: number('Fade in', 's', [0, 10], 0, 'Brings the movement in gradually after each note starts.', {
    taper: 'cubic',
  }),
};

function macro(name: string) {
  return amount(name, 0, 'One knob that moves whatever is routed from it.', { modulated: false });
}

export const MODULATOR_PARAMETERS = {
  ...section('ampEnv', 'Amp envelope', 'voice', envelope(1)),
  ...section('filterEnv', 'Filter envelope', 'voice', envelope(0)),
  ...section('modEnv', 'Mod envelope', 'voice', envelope(0)),
  ...section('lfo1', 'LFO 1', 'voice', lfo),
  ...section('lfo2', 'LFO 2', 'voice', lfo),
  ...section('lfo3', 'LFO 3', 'voice', lfo),
  ...section('macro', 'Macros', 'voice', {
    '1': macro('Macro 1'),
    '2': macro('Macro 2'),
    '3': macro('Macro 3'),
    '4': macro('Macro 4'),
  }),
};
