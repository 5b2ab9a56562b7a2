import { CURVE_CODES, curveOptions } from '../curves';
import { amount, choice, number, section, toggle } from './define';

const MIX_HELP = 'Blends from the untouched sound to this stage alone.';

const shaper = section('shaper', 'Shaper', 'voice', {
  on: toggle('On', false, 'Clips or rectifies the oscillators before they are folded.'),
  curve: choice(
    'Curve',
    curveOptions('hard', 'soft', 'tanh', 'fullWave', 'halfWave', 'diode', 'dropout', 'doubleSoft'),
    'tanh',
    'Clippers thicken, rectifiers add the octave above, and dropout crackles like starved tape.',
    CURVE_CODES,
  ),
  drive: number('Drive', 'dB', [-12, 36], 6, 'How hard the sound is pushed into the curve.'),
  mix: amount('Mix', 1, MIX_HELP),
  dropout: number(
    'Gap',
    '',
    [0.1, 1.5],
    0.6,
    'Dropout: how much of the quiet part of the wave is swallowed.',
  ),
  upperLimit: number('Top', '', [0.1, 2], 1, 'Double soft: where the top of the wave flattens.'),
  lowerLimit: number('Bottom', '', [0.1, 2], 1, 'Double soft: where the bottom of the wave flattens.'),
  slope: number('Slope', '×', [0.25, 4], 1, 'Double soft: steeper is closer to a square.', { taper: 'log' }),
  upperSkew: number('Top skew', '×', [0.25, 4], 1, 'Double soft: steepens the top half alone.', {
    taper: 'log',
  }),
  lowerSkew: number('Bottom skew', '×', [0.25, 4], 1, 'Double soft: steepens the bottom half alone.', {
    taper: 'log',
  }),
  width: number('Dead zone', '', [0, 1], 0, 'Double soft: widens the flat step in the middle of the wave.'),
});

const folder = section('folder', 'Folder', 'voice', {
  on: toggle('On', false, 'Folds the peaks of the wave back on themselves, adding bright, vocal overtones.'),
  mode: choice(
    'Mode',
    { plain: 'Plain', saturating: 'Saturating', feedback: 'Feedback' },
    'saturating',
    'Plain folds all the way, saturating ripples a clipped wave, and feedback smears the folds.',
  ),
  wave: choice('Wave', { sine: 'Sine', triangle: 'Triangle' }, 'sine', 'Round folds or sharp, buzzing ones.'),
  drive: number('Drive', '×', [0.1, 16], 2, 'More drive makes more folds.', { taper: 'log' }),
  depth: number('Depth', '', [-1, 1], -0.3, 'How deep the folds cut in the saturating and feedback modes.'),
  feedback: number(
    'Feedback',
    '%',
    [0, 0.95],
    0.5,
    'Feeds the folded wave back in, for a thick, squashed tone.',
  ),
  bias: number(
    'Bias',
    '',
    [-1, 1],
    0,
    'Folds one side of the wave more than the other, adding even harmonics.',
  ),
  mix: amount('Mix', 1, MIX_HELP),
});

const filter = section('filter', 'Filter', 'voice', {
  on: toggle('On', true, 'Shapes the tone, with a resonance that reacts to how loud the sound is.'),
  model: choice(
    'Model',
    {
      biquad: 'Biquad',
      sallenKey: 'Sallen-Key',
      chaosBandpass: 'Chaos band',
      ringingBandpass: 'Ringing band',
    },
    'biquad',
    'The all-round filter, a lowpass fitted to an analogue circuit, or two unruly bandpasses.',
  ),
  structure: choice(
    'Structure',
    { linear: 'Linear', resonance: 'Resonance', feedback: 'Feedback', both: 'Both' },
    'resonance',
    'What a loud sound does: nothing, squash the resonance, push it up in pitch, or both.',
  ),
  shape: choice(
    'Shape',
    {
      lowpass: 'Lowpass',
      highpass: 'Highpass',
      bandpass: 'Bandpass',
      notch: 'Notch',
      bell: 'Bell',
      lowShelf: 'Low shelf',
      highShelf: 'High shelf',
    },
    'lowpass',
    'Which part of the spectrum is kept, cut or lifted.',
  ),
  slope: choice('Slope', { '12dB': '12 dB', '24dB': '24 dB' }, '12dB', 'How steeply the filter cuts.', {
    '12dB': 1,
    '24dB': 2,
  }),
  curve: choice(
    'Curve',
    curveOptions('tanh', 'soft', 'hard', 'asinh', 'sine'),
    'tanh',
    'How the biquad overloads: hard stays clean and then bites, while the others bend early.',
    CURVE_CODES,
  ),
  bandCurve: choice(
    'Band curve',
    curveOptions('tanh', 'atan', 'soft', 'hard', 'sine', 'bell'),
    'tanh',
    'How the two bandpass models overload. Sine turns to noise, and bell sings by itself.',
    CURVE_CODES,
  ),
  cutoff: number('Cutoff', 'Hz', [20, 20000], 8000, 'Where the filter acts, for middle C.', { taper: 'log' }),
  resonance: number('Resonance', '', [0.5, 30], 0.7, 'A peak at the cutoff (Q).', { taper: 'log' }),
  gain: number('Gain', 'dB', [-18, 18], 6, 'How much the bell and the shelves lift or cut.'),
  drive: number('Drive', 'dB', [-24, 24], 0, 'How hard the filter is pushed, from clean to growling.'),
  bias: number('Bias', '', [-1, 1], 0, 'Makes the biquad overload lopsidedly, adding even harmonics.'),
  keyTrack: number('Key track', '%', [0, 2], 0, 'At 100% the cutoff follows the keyboard exactly.'),
  envelope: number('Envelope', 'oct', [-8, 8], 0, 'How far the filter envelope moves the cutoff.'),
  velocity: number('Velocity', 'oct', [0, 6], 0, 'How much darker soft notes are.'),
});

const gru = section('gru', 'GRU', 'voice', {
  on: toggle(
    'On',
    false,
    'A distortion with memory: a gate chooses between following the wave and holding on.',
  ),
  drive: number('Drive', 'dB', [-12, 30], 0, 'How hard the sound is pushed into the distortion.'),
  wf: number('Skew', '', [0, 10], 2, 'Holds on during one half of the wave, adding even harmonics (wf).'),
  uf: number('Cling', '', [0, 5], 1, 'Makes the output stick where it already is, for a lagging growl (uf).'),
  bf: number('Smear', '', [-1, 5], 0, 'Holds on all the time, which darkens and blurs the sound (bf).'),
  wh: number('Bite', '', [0.01, 5], 1.5, 'How sharply the wave is clipped (wh).'),
  uh: number('Latch', '', [0, 2], 0.5, 'Feeds the output back until it snaps between two states (uh).'),
  mix: amount('Mix', 1, MIX_HELP),
});

const amp = section('amp', 'Amp', 'voice', {
  level: number('Level', 'dB', [-48, 18], 0, 'How loud each note is on its way into the effects.'),
  gain: amount('Gain', 1, 'Fades each note down to silence. Modulate it for tremolo or swells.'),
  pan: number('Pan', '%', [-1, 1], 0, 'Places each note between left and right.'),
  velocity: amount('Velocity', 0.5, 'How much quieter soft notes are.'),
});

export const STAGE_PARAMETERS = { ...shaper, ...folder, ...filter, ...gru, ...amp };
