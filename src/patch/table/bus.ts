import { CURVE_CODES, curveOptions } from '../curves';
import { LAB_PARAMETERS } from './bus-lab';
import { ORDER_PARAMETERS } from './bus-order';
import { SPACE_PARAMETERS } from './bus-space';
import { amount, choice, number, section, toggle } from './define';

const LOG = { taper: 'log' } as const;

const subharmonic = section('subharmonic', 'Subharmonic', 'bus', {
  on: toggle('On', false, 'Adds a tone an octave below the lowest note. It tracks single notes best.'),
  mix: amount('Mix', 0.4, 'Up to half way brings in the low octave; beyond that, the original fades out.'),
  range: number(
    'Range',
    'Hz',
    [40, 2000],
    400,
    'It follows notes below this. Lower it if the octave stutters.',
    LOG,
  ),
  tone: number('Tone', 'Hz', [30, 2000], 200, 'Low is a pure rumble, and high a hollow buzz.', LOG),
  attack: number('Attack', 's', [0.0001, 1], 0.01, 'How quickly the low octave swells in.', LOG),
  release: number('Release', 's', [0.001, 3], 0.08, 'How long the low octave booms on as a note fades.', LOG),
  level: number('Level', 'dB', [-18, 12], 0, 'How loud the low octave is.'),
});

const exciter = section('exciter', 'Exciter', 'bus', {
  on: toggle('On', false, 'Makes new overtones from the top of the sound, for sparkle and presence.'),
  mix: amount('Mix', 0.5, 'How much of the sparkle is added to the sound.'),
  frequency: number('Frequency', 'Hz', [100, 10000], 1500, 'Only what lies above this is excited.', LOG),
  drive: number('Drive', 'dB', [0, 42], 24, 'From a faint sheen to a dense fizz.'),
  gain: number('Gain', 'dB', [-12, 24], 10, 'How loud the sparkle is at full mix.'),
  rectifier: choice(
    'Rectifier',
    curveOptions('fullWave', 'halfWave', 'diode'),
    'halfWave',
    'Full wave makes odd overtones alone; half wave and diode add sweeter, even ones.',
    CURVE_CODES,
  ),
  saturator: choice(
    'Saturator',
    curveOptions('tanh', 'soft', 'hard'),
    'tanh',
    'Tanh is the smoothest, and hard the most biting.',
    CURVE_CODES,
  ),
  detector: number(
    'Detector',
    'Hz',
    [5, 8000],
    300,
    'Low follows the loudness; high adds even overtones.',
    LOG,
  ),
});

const hysteresis = section('hysteresis', 'Hysteresis', 'bus', {
  on: toggle('On', false, 'Magnetic tape: rounds the peaks, and lags behind the wave.'),
  mix: amount('Mix', 1, 'Blends from the untouched sound to the tape alone.'),
  drive: amount('Drive', 0.5, 'How steeply the tape takes up the sound, from clean to crunchy.'),
  width: amount(
    'Width',
    0.4,
    'How much the tape clings to where it was. Wide is gritty, and swallows quiet notes.',
  ),
  saturation: amount('Saturation', 0.5, 'Lowers the ceiling, so that peaks flatten sooner.'),
  input: number(
    'Input',
    'dB',
    [-12, 30],
    6,
    'How hot the tape is recorded. The loudness is made up afterwards.',
  ),
});

const output = section('output', 'Output', 'bus', {
  level: number('Level', 'dB', [-48, 12], 0, 'How loud the sound is after the effects, before the limiter.'),
});

export const BUS_PARAMETERS = {
  ...subharmonic,
  ...exciter,
  ...hysteresis,
  ...LAB_PARAMETERS,
  ...ORDER_PARAMETERS,
  ...SPACE_PARAMETERS,
  ...output,
};
