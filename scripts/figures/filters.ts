import { gainToDb } from '../../src/common/math';
import type { ProcessorSettings } from '../../src/core';
import { readCircuit } from '../sallen-key/circuit';
import { fitGain, linearResponse, modelResponse, rmsError } from '../sallen-key/model';
import { against, evenly, inTime, levelAt, RATE, run, tone } from './measure';
import { axis, centred, type Figure, type Panel, type Point, type Series } from './panel';

type Structure = ProcessorSettings['biquad']['structure'];

const PAPER_LOWPASS = { shape: 'lowpass', frequency: 1000, q: 10, curve: 'tanh' } as const;

async function response(structure: Structure, amplitude: number): Promise<Point[]> {
  const points: Point[] = [];
  for (const octave of evenly(-2, 3, 301)) {
    const kilohertz = 2 ** octave;
    const output = await run(
      'biquad',
      { ...PAPER_LOWPASS, structure },
      tone(1000 * kilohertz, amplitude, 0.08),
    );
    points.push([kilohertz, levelAt(output, 1000 * kilohertz) - gainToDb(amplitude)]);
  }
  return points;
}

export async function responses(): Promise<Figure> {
  const linear: Series = { label: 'linear', points: await response('linear', 1), style: 'guide' };
  const panel = async (title: string, structure: Structure, amplitudes: number[]): Promise<Panel> => {
    const series = amplitudes.map(async (size) => ({
      label: String(size),
      points: await response(structure, size),
    }));
    return {
      title,
      x: { ...axis('kHz', 0.25, 0.5, 1, 2, 4, 8), isLog: true },
      y: { ...axis('gain, dB', -20, -10, 0, 10, 20), range: [-30, 24] },
      series: [linear, ...(await Promise.all(series))],
    };
  };
  const panels = [
    await panel('Structure 1 (resonance), by amplitude', 'resonance', [0.025, 0.05, 0.1, 0.25, 0.5]),
    await panel('Structure 2 (feedback), by amplitude', 'feedback', [0.01, 0.04, 0.2, 1]),
  ];
  return { columns: 2, height: 230, panels };
}

/** The kernel's a1 and a2. From its fourth sample on, the impulse response obeys h[n] = −a1·h[n−1] − a2·h[n−2]. */
async function feedbackCoefficients(): Promise<[number, number]> {
  const impulse = new Float32Array(5).fill(1, 0, 1);
  const [, h1, h2, h3, h4] = await run('biquad', { ...PAPER_LOWPASS, structure: 'linear' }, impulse);
  const determinant = h2 * h2 - h1 * h3;
  return [(h1 * h4 - h2 * h3) / determinant, (h3 * h3 - h2 * h4) / determinant];
}

/** The slope g of the kernel's tanh at each level. */
async function slopesAt(levels: number[]): Promise<number[]> {
  const step = 0.01;
  const tanhAt = (shift: number) =>
    run(
      'shaper',
      { curve: 'tanh' },
      Float32Array.from(levels, (x) => x + shift),
    );
  const [low, high] = [await tanhAt(-step), await tanhAt(step)];
  return levels.map((_, k) => (high[k] - low[k]) / (2 * step));
}

/** Equations 22 and 33, with both gains equal to g. */
export async function poles(): Promise<Figure> {
  const [a1, a2] = await feedbackCoefficients();
  const [path, marks] = [await slopesAt(evenly(0, 4, 200)), await slopesAt(evenly(0, 2, 9))];
  const circle = evenly(0, Math.PI / 2, 60).map((angle): Point => [Math.cos(angle), Math.sin(angle)]);
  const panel = (title: string, radiusSquared: (g: number) => number): Panel => {
    const pole = (g: number): Point => [(-g * a1) / 2, Math.sqrt(radiusSquared(g) - (g * a1) ** 2 / 4)];
    return {
      title,
      x: { ...axis('real part', 0, 0.5, 1), range: [-0.05, 1.1] },
      y: { ...axis('imaginary part', 0, 0.25, 0.5), range: [-0.05, 0.62] },
      series: [
        { label: 'unit circle', points: circle, style: 'guide' },
        { label: 'pole', points: path.map(pole) },
        { label: 'level 0, 0.25 … 2, from the right', points: marks.map(pole), style: 'dots' },
      ],
    };
  };
  const panels = [
    panel('Structure 1: the damping grows', (g) => g * g * a2),
    panel('Structure 2: the pitch rises too', (g) => g * a2),
  ];
  return { columns: 2, height: 200, panels };
}

export async function sallenKey(): Promise<Figure> {
  const circuit = readCircuit();
  const gain = await fitGain(circuit);
  const linear = await linearResponse(circuit);
  const lastCycles = (samples: Float32Array) => inTime(samples.slice(-Math.round(0.008 * RATE)));
  const errorAt = async (tried: number) => rmsError(circuit, await modelResponse(circuit, tried));
  const gains = evenly(0.005, 1, 200);
  const waves: Series[] = [
    { label: 'linear', points: lastCycles(linear), style: 'guide' },
    { label: 'circuit', points: lastCycles(circuit.output) },
    { label: 'structure 1', points: lastCycles(await modelResponse(circuit, gain)) },
  ];
  const errors: Series[] = [
    { label: 'linear', points: [0, 1].map((x) => [x, rmsError(circuit, linear)]), style: 'guide' },
    { label: 'structure 1', points: against(gains, await Promise.all(gains.map(errorAt))) },
    { label: `fitted: ${gain}`, points: [[gain, await errorAt(gain)]], style: 'dots' },
  ];
  const panels = [
    { title: 'A 250 Hz square', x: axis('ms', 0, 2, 4, 6, 8), y: centred('volts', 2, 2.4), series: waves },
    {
      title: 'Error against the circuit',
      x: axis('input gain', 0, 0.25, 0.5, 0.75, 1),
      y: axis('RMS volts', 0, 0.2, 0.4, 0.6),
      series: errors,
    },
  ];
  return { columns: 2, height: 220, panels };
}

/** Holopainen's figures 3 and 4: where the bell's orbit settles, with no input. */
export async function bifurcation(): Promise<Figure> {
  const orbits = async (
    from: number,
    to: number,
    settingsAt: (x: number) => ProcessorSettings['chaosBandpass'],
  ) => {
    const points: Point[] = [];
    for (const x of evenly(from, to, 1500)) {
      const orbit = await run('chaosBandpass', { curve: 'bell', ...settingsAt(x) }, new Float32Array(1500));
      for (const y of orbit.slice(-300)) points.push([x, y]);
    }
    return [{ points, style: 'dust' } satisfies Series];
  };
  const y = centred('output', 1, 1.08);
  const panels = [
    {
      title: 'By frequency, at Q 1',
      x: axis('frequency over sample rate', ...evenly(0, 0.125, 6).map((x) => Number(x.toFixed(3)))),
      y,
      series: await orbits(0.0003, 0.125, (x) => ({ frequency: x * RATE, q: 1 })),
    },
    {
      title: 'By Q, at 1/80 of the sample rate',
      x: axis('Q', 0.1, 0.6, 1.1, 1.6, 2.1),
      y,
      series: await orbits(0.1, 2.1, (q) => ({ frequency: RATE / 80, q, gain: 2 })),
    },
  ];
  return { columns: 1, height: 220, panels };
}
