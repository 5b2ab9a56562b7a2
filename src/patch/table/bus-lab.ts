import { amount, choice, count, number, section, toggle } from './define';

const LOG = { taper: 'log' } as const;

export const LAB_PARAMETERS = section('lab', 'Lab', 'bus', {
  on: toggle('On', false, 'One experimental filter, from gentle colour to the edge of chaos.'),
  structure: choice(
    'Structure',
    {
      median: 'Median',
      nlfilt: 'Nlfilt',
      babylonian: 'Babylonian',
      volterra: 'Volterra',
      dynamicConvolution: 'Dynamic',
    },
    'median',
    'Median shaves peaks, nlfilt howls, Babylonian rasps, Volterra colours, and dynamic shifts tone with level.',
  ),
  mix: amount('Mix', 1, 'Blends from the untouched sound to the lab alone.'),
  level: number('Level', 'dB', [-18, 12], 0, 'How loud the treated sound is.'),
  drive: number('Drive', 'dB', [-12, 30], 12, 'How hard the structure is pushed. The median does not mind.'),
  size: number(
    'Size',
    '×',
    [1, 8],
    2,
    'Volterra and dynamic: larger moves the colour lower, and hollows it.',
    LOG,
  ),

  medianMode: choice(
    'Mode',
    { plain: 'Plain', recursive: 'Recursive', weighted: 'Weighted', peakRemover: 'Peak remover' },
    'plain',
    'Plain shaves peaks, recursive holds steps, weighted is a gritty bandpass, and the remover melts edges.',
  ),
  medianWindow: number(
    'Window',
    's',
    [0.0001, 0.002],
    0.0008,
    'Median: wider swallows more of the wave.',
    LOG,
  ),
  medianHold: count('Hold', '', [1, 7], 4, 'Recursive median: how stubbornly it clings to its last values.'),
  medianBand: count('Band', '', [1, 4], 1, 'Weighted median: higher numbers pick a higher, narrower band.'),

  nlfiltPitch: number('Pitch', 'Hz', [30, 2000], 220, 'Nlfilt: the note at which it rings.', LOG),
  nlfiltEdge: number(
    'Edge',
    '%',
    [0, 1.7],
    0.85,
    'Nlfilt: it rings below 100%, howls above, and then breaks up.',
  ),
  nlfiltTone: number('Tone', 'Hz', [500, 12000], 5000, 'Nlfilt: how bright the ringing is.', LOG),

  babylonianPoint: amount(
    'Point',
    0.6,
    'Babylonian: deepens the bottom of the wave, and the spike as it leaves.',
  ),
  babylonianLag: number(
    'Lag',
    's',
    [0.000025, 0.001],
    0.00005,
    'Babylonian: how slowly it catches up with the wave. Longer spits and rattles.',
    LOG,
  ),

  volterraForm: choice(
    'Form',
    { secondOrder: 'Second order', simplified: 'Simplified' },
    'secondOrder',
    'Second order makes one part of the spectrum bend another; simplified filters each overtone apart.',
  ),
  volterraVoicing: choice(
    'Voicing',
    { warm: 'Warm', cone: 'Cone', metal: 'Metal' },
    'warm',
    'Volterra: round low overtones, a straining loudspeaker, or a ringing sheen.',
  ),
  volterraEven: amount('Even', 0.6, 'Volterra: adds the octave and other even overtones.'),
  volterraOdd: amount('Odd', 0.5, 'Simplified Volterra: adds hollow, odd overtones.'),

  dynamicVoicing: choice(
    'Voicing',
    { tape: 'Tape', valve: 'Valve', vowel: 'Vowel' },
    'tape',
    'Dynamic: loud peaks turn dull, turn lopsided and bright, or open a resonance.',
  ),
  dynamicBias: number('Bias', '', [-1, 1], 0, 'Dynamic: treats the two sides of the wave differently.'),
});
