import { DIVISION_BEATS, divisionOptions } from '../divisions';
import { amount, choice, number, section, toggle } from './define';

const LOG = { taper: 'log' } as const;

const chorus = section('chorus', 'Chorus', 'bus', {
  on: toggle('On', false, 'Widens and thickens the sound with gently detuned copies.'),
  mix: amount('Mix', 0.5, 'Half way is the richest chorus; all the way is vibrato.'),
  rate: number('Rate', 'Hz', [0.05, 10], 0.6, 'How fast the copies drift.', LOG),
  depth: amount('Depth', 0.5, 'How far the copies drift out of tune.'),
  time: number(
    'Time',
    's',
    [0.007, 0.03],
    0.009,
    'Short is silky, and long sounds like a second player.',
    LOG,
  ),
  feedback: number('Feedback', '%', [0, 0.9], 0, 'Adds a hollow, metallic sweep.'),
});

const delay = section('delay', 'Delay', 'bus', {
  on: toggle('On', false, 'Repeats the sound, in time with the tempo.'),
  mix: amount('Mix', 0.25, 'How much of the sound goes into the echoes. Those already sounding ring on.'),
  sync: toggle('Sync', true, 'Spaces the echoes by a note length, in place of a fixed time.'),
  division: choice(
    'Length',
    divisionOptions(
      '1/1',
      '1/2d',
      '1/2',
      '1/4d',
      '1/2t',
      '1/4',
      '1/8d',
      '1/4t',
      '1/8',
      '1/16d',
      '1/8t',
      '1/16',
      '1/16t',
      '1/32',
    ),
    '1/8d',
    'The note length between echoes, when synced.',
    DIVISION_BEATS,
  ),
  time: number(
    'Time',
    's',
    [0.02, 2],
    0.3,
    'The time between echoes, when not synced. Moving it bends them.',
    LOG,
  ),
  feedback: number('Feedback', '%', [0, 0.95], 0.35, 'How long the echoes go on.'),
  pingPong: toggle('Ping-pong', false, 'Bounces the echoes between left and right.'),
  tone: number('Tone', 'Hz', [500, 18000], 5000, 'Each echo loses what lies above this.', LOG),
  lowCut: number('Low cut', 'Hz', [20, 2000], 100, 'Each echo loses what lies below this.', LOG),
});

const reverb = section('reverb', 'Reverb', 'bus', {
  on: toggle('On', false, 'Puts the sound in a room or a hall.'),
  mix: amount('Mix', 0.25, 'How much of the sound goes into the room. What is already there rings on.'),
  decay: number('Decay', 's', [0.2, 12], 2, 'How long the room takes to fall silent.', LOG),
  damping: amount('Damping', 0.5, 'How much sooner the highs die away, as in a softer room.'),
  preDelay: number(
    'Pre-delay',
    's',
    [0, 0.25],
    0.015,
    'A gap before the room answers, which keeps notes clear.',
    {
      taper: 'cubic',
    },
  ),
  tone: number('Tone', 'Hz', [500, 18000], 8000, 'How bright the room is.', LOG),
  lowCut: number('Low cut', 'Hz', [20, 2000], 120, 'Keeps the bass out of the room.', LOG),
});

/** The effects that follow the rack, in their order. */
export const SPACE_EFFECTS = ['chorus', 'delay', 'reverb'] as const;

export const SPACE_PARAMETERS = { ...chorus, ...delay, ...reverb };
