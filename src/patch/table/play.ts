import { choice, count, number, section } from './define';

export const PLAY_PARAMETERS = {
  ...section('pitch', 'Pitch', 'voice', {
    transpose: number(
      'Transpose',
      'st',
      [-48, 48],
      0,
      'Moves the whole sound. Modulate it for sweeps and drums.',
      {
        step: 1,
      },
    ),
    fine: number('Fine', 'ct', [-100, 100], 0, 'Detunes the whole sound. Modulate it for vibrato.'),
    glide: number('Glide', 's', [0, 5], 0, 'How long a note takes to slide from the one before.', {
      taper: 'cubic',
    }),
  }),
  ...section('voice', 'Voices', 'play', {
    mode: choice(
      'Mode',
      { poly: 'Poly', mono: 'Mono', legato: 'Legato' },
      'poly',
      'Chords, one note at a time, or one note that restarts its envelopes only after a gap.',
    ),
    polyphony: count('Limit', '', [1, 64], 32, 'How many notes can sound at once in poly mode.'),
    priority: choice(
      'Priority',
      { last: 'Last', low: 'Lowest', high: 'Highest' },
      'last',
      'Which of the held keys sounds in the mono and legato modes.',
    ),
    bendRange: count(
      'Bend',
      'st',
      [0, 48],
      2,
      'How far pitch bend reaches, unless the controller sets its own range.',
    ),
  }),
};
