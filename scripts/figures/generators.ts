// The structures that add new frequencies to their input.
import { evenly, inTime, levelAt, overtones, RATE, run, tone } from './measure';
import { axis, centred, type Figure, type Panel, type Point } from './panel';

export function harmonicsPanel(title: string, samples: Float32Array, hertz: number): Panel {
  return {
    title,
    x: { ...axis('harmonic', ...evenly(1, 10, 10)), range: [0.4, 10.6] },
    y: { ...axis('dB', -60, -40, -20, 0), range: [-70, 5] },
    series: [{ points: overtones(samples, hertz), style: 'stems' }],
  };
}

export async function exciter(): Promise<Figure> {
  const input = tone(100, 1, 0.6);
  const panels = (['fullWave', 'halfWave', 'diode'] as const).map(async (rectifier) => {
    const output = await run('exciter', { rectifier, frequency: 1, detector: 10, drive: 2, mix: 1 }, input);
    return harmonicsPanel(
      rectifier,
      output.map((y, n) => y - input[n]),
      100,
    );
  });
  return { columns: 3, height: 160, panels: await Promise.all(panels) };
}

export async function subharmonic(): Promise<Figure> {
  const input = tone(200, 0.8, 0.4);
  const output = await run('subharmonic', { outputFrequency: 150, mix: 1 }, input);
  const lastMoments = (samples: Float32Array) => inTime(samples.slice(-0.03 * RATE));
  const spectrum = (samples: Float32Array) =>
    evenly(0, 600, 121).map((hertz): Point => [hertz, Math.max(-90, levelAt(samples, hertz))]);
  const both = (points: (samples: Float32Array) => Point[]) => [
    { label: 'input', points: points(input) },
    { label: 'output', points: points(output) },
  ];
  return {
    columns: 2,
    height: 180,
    panels: [
      {
        title: 'A 200 Hz sine',
        x: axis('ms', 0, 10, 20, 30),
        y: centred('level', 1),
        series: both(lastMoments),
      },
      {
        title: 'Its spectrum',
        x: axis('Hz', ...evenly(0, 600, 7)),
        y: { ...axis('dB', -60, -40, -20, 0), range: [-60, 5] },
        series: both(spectrum),
      },
    ],
  };
}
