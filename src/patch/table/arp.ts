import { divisionOptions } from '../divisions';
import { choice, count, number, section, toggle } from './define';

export const ARP_PARAMETERS = section('arp', 'Arpeggiator', 'play', {
  on: toggle('On', false, 'Plays the held keys one after another, in time.'),
  order: choice(
    'Order',
    { up: 'Up', down: 'Down', upDown: 'Up-down', played: 'As played', random: 'Random' },
    'up',
    'The order in which the held keys sound.',
  ),
  rate: choice(
    'Rate',
    divisionOptions('1/4', '1/4t', '1/8', '1/8t', '1/16', '1/16t', '1/32', '1/32t'),
    '1/16',
    'The length of each step.',
  ),
  octaves: count('Octaves', '', [1, 4], 1, 'How many octaves the figure climbs through.'),
  gate: number('Gate', '%', [0.05, 1], 0.5, 'How much of its step each note lasts.', { modulated: false }),
  latch: toggle('Latch', false, 'Keeps playing after the keys are let go, until a new chord.'),
});
