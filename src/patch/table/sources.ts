import { amount, choice, count, number, section, toggle } from './define';

const WAVES = { sine: 'Sine', triangle: 'Triangle', saw: 'Saw', pulse: 'Pulse' };

function oscillator(level: number) {
  return {
    wave: choice(
      'Wave',
      WAVES,
      'saw',
      'The raw tone. Sine and triangle give the folder the most room to work.',
    ),
    octave: count('Octave', 'oct', [-3, 3], 0, 'Moves this oscillator by whole octaves.'),
    semitone: number('Semi', 'st', [-36, 36], 0, 'Moves this oscillator by semitones.', { step: 1 }),
    fine: number('Fine', 'ct', [-100, 100], 0, 'A few cents between the oscillators makes them beat.'),
    level: amount(
      'Level',
      level,
      'How loud this oscillator is, and so how hard it hits the stages after it.',
    ),
    width: number('Width', '%', [0.02, 0.98], 0.5, 'Pulse width: hollow at 50%, thin and nasal at the ends.'),
  };
}

export const SOURCE_PARAMETERS = {
  ...section('osc1', 'Osc 1', 'voice', oscillator(1)),
  ...section('osc2', 'Osc 2', 'voice', oscillator(0)),
  ...section('osc', 'Oscillators', 'voice', {
    phaseMod: amount('Phase mod', 0, 'Osc 2 bends the phase of osc 1, for bells, tines and growls.', {
      taper: 'cubic',
    }),
    ring: amount('Ring', 0, 'Adds osc 1 multiplied by osc 2, for metallic tones.'),
    sync: toggle('Sync', false, 'Osc 1 restarts osc 2. Sweep the pitch of osc 2 for a tearing lead.'),
    drift: amount('Drift', 0, 'Each oscillator wanders slowly in pitch, as analogue ones do.'),
    phase: choice(
      'Start',
      { reset: 'Same', random: 'Random' },
      'reset',
      'Whether every note starts at the same point of the wave, for an even attack, or at a random one.',
    ),
  }),
  ...section('unison', 'Unison', 'voice', {
    voices: count('Voices', '', [1, 8], 1, 'Stacks copies of both oscillators on every note.'),
    detune: number('Detune', 'ct', [0, 100], 15, 'How far the outermost copies are out of tune.'),
    spread: amount('Spread', 0.7, 'Fans the copies out to the left and right.'),
  }),
  ...section('sub', 'Sub', 'voice', {
    wave: choice(
      'Wave',
      { sine: 'Sine', triangle: 'Triangle', square: 'Square' },
      'sine',
      'The tone of the sub.',
    ),
    octave: count('Octave', 'oct', [-2, 0], -1, 'How far under the played note the sub sounds.'),
    level: amount('Level', 0, 'Adds weight under the note.'),
  }),
  ...section('noise', 'Noise', 'voice', {
    level: amount('Level', 0, 'Adds breath, hiss or the body of a drum.'),
    tone: number('Tone', 'Hz', [100, 16000], 16000, 'Turn it down to darken the noise from hiss to rumble.', {
      taper: 'log',
    }),
  }),
};
