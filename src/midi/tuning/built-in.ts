/** The text of a Scala file, and the name to show for it. */
export interface ScalaFile {
  name: string;
  text: string;
}

const PURE_FIFTH = 1200 * Math.log2(3 / 2);
const SYNTONIC_COMMA = 1200 * Math.log2(81 / 80);
const PYTHAGOREAN_COMMA = 12 * PURE_FIFTH - 7 * 1200;

function scale(name: string, pitches: readonly string[]): ScalaFile {
  return { name, text: [name, pitches.length, ...pitches, ''].join('\n') };
}

function equalSteps(name: string, count: number, periodRatio = 2): ScalaFile {
  const step = (1200 * Math.log2(periodRatio)) / count;
  return scale(
    name,
    Array.from({ length: count }, (_, at) => (step * (at + 1)).toFixed(6)),
  );
}

/** Twelve notes on C, from the chain of fifths E♭ B♭ F C … G♯. Fifth 0 is C to G, and −1 is F to C. */
function temperament(name: string, narrowing: (fifth: number) => number): ScalaFile {
  const chain = [0];
  for (let fifth = -3; fifth < 8; fifth++)
    chain.push(chain[chain.length - 1] + PURE_FIFTH - narrowing(fifth));
  const aboveC = chain.map((cents) => (cents - chain[3] + 2400) % 1200).sort((a, b) => a - b);
  return scale(name, [...aboveC.slice(1).map((cents) => cents.toFixed(6)), '2/1']);
}

export const EQUAL_TEMPERAMENT: ScalaFile = equalSteps('Equal temperament', 12);

export const BUILT_IN_SCALES: readonly ScalaFile[] = [
  EQUAL_TEMPERAMENT,
  scale('Just intonation', '16/15 9/8 6/5 5/4 4/3 45/32 3/2 8/5 5/3 9/5 15/8 2/1'.split(' ')),
  temperament('Pythagorean', () => 0),
  temperament('Quarter-comma meantone', () => SYNTONIC_COMMA / 4),
  // C–G, G–D, D–A and B–F♯ share the comma.
  temperament('Werckmeister III', (fifth) => ([0, 1, 2, 5].includes(fifth) ? PYTHAGOREAN_COMMA / 4 : 0)),
  scale(
    'Harmonics 16 to 32',
    [17, 18, 19, 20, 21, 22, 24, 26, 27, 28, 30, 32].map((n) => `${n}/16`),
  ),
  equalSteps('19 equal steps', 19),
  equalSteps('24 equal steps (quarter tones)', 24),
  equalSteps('31 equal steps', 31),
  equalSteps('Bohlen-Pierce', 13, 3),
];
