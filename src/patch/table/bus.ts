import { number, section } from './define';

export const BUS_PARAMETERS = {
  ...section('output', 'Output', 'bus', {
    level: number(
      'Level',
      'dB',
      [-48, 12],
      0,
      'How loud the sound is after the effects, before the limiter.',
    ),
  }),
};
