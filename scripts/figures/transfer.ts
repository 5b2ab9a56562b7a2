// Output against input: curves, and the loops of the structures that remember.
import type { ProcessorKind, ProcessorSettings } from '../../src/core';
import { harmonicsPanel } from './generators';
import { against, RATE, run, tone } from './measure';
import { centred, type Figure, type Panel } from './panel';

const LOOP_HERTZ = 100;

/** One settled cycle of a sine, whose peaks are at ±`reach`, for each of the labelled settings. */
async function transfer<Kind extends ProcessorKind>(
  title: string,
  kind: Kind,
  variants: [label: string, ProcessorSettings[Kind]][],
  reach: number,
  height = centred('output', 1),
): Promise<Panel> {
  const input = tone(LOOP_HERTZ, reach, 0.1);
  const lastCycle = -(RATE / LOOP_HERTZ + 1);
  const series = variants.map(async ([label, settings]) => ({
    label,
    points: against(input.slice(lastCycle), (await run(kind, settings, input)).slice(lastCycle)),
  }));
  return { title, x: centred('input', reach, 1.05 * reach), y: height, series: await Promise.all(series) };
}

/** Variants of `base` that differ in one setting. */
function varying<Settings>(base: Settings, name: string, values: number[]): [string, Settings][] {
  return values.map((value) => [String(value), { ...base, [name]: value }]);
}

type Shaper = ProcessorSettings['shaper'];

export async function curves(): Promise<Figure> {
  const named = (...names: NonNullable<Shaper['curve']>[]) =>
    names.map((curve): [string, Shaper] => [curve, { curve }]);
  const doubleSoft = (name: string, ...values: number[]) =>
    transfer(`doubleSoft: ${name}`, 'shaper', varying<Shaper>({ curve: 'doubleSoft' }, name, values), 3);
  const panels = [
    transfer('Saturators', 'shaper', named('hard', 'soft', 'tanh'), 3),
    transfer('Rectifiers', 'shaper', named('fullWave', 'halfWave', 'diode'), 1, centred('output', 1, 1.25)),
    transfer('dropout: a', 'shaper', varying<Shaper>({ curve: 'dropout' }, 'a', [0.3, 0.6, 1]), 1),
    doubleSoft('upperLimit', 0.4, 0.7, 1),
    doubleSoft('lowerSkew', 4, 2, 1),
    doubleSoft('width', 1, 0.5, 0),
  ];
  return { columns: 3, height: 160, panels: await Promise.all(panels) };
}

export async function folders(): Promise<Figure> {
  const waves = (settings: ProcessorSettings['folder']) =>
    (['sine', 'triangle'] as const).map((wave): [string, ProcessorSettings['folder']] => [
      wave,
      { ...settings, wave },
    ]);
  const panels = [
    transfer('Plain', 'folder', waves({ mode: 'plain' }), 3),
    transfer(
      'Saturating, depth -0.2',
      'folder',
      waves({ mode: 'saturating', depth: -0.2 }),
      3,
      centred('output', 1, 1.35),
    ),
    transfer(
      'Feedback 0.9, depth -0.5',
      'folder',
      waves({ mode: 'feedback', feedback: 0.9, depth: -0.5 }).slice(0, 1),
      3,
      centred('output', 2, 2.6),
    ),
  ];
  return { columns: 3, height: 160, panels: await Promise.all(panels) };
}

export async function hysteresis(): Promise<Figure> {
  const loops = (name: string, ...values: number[]) =>
    transfer(
      name,
      'hysteresis',
      varying({ drive: 0.5, width: 0.5, saturation: 0.5 }, name, values),
      2,
      centred('output', 1, 1.5),
    );
  const panels = [
    loops('saturation', 0, 0.5, 1),
    loops('drive', 0.1, 0.4, 1),
    loops('width', 0.1, 0.6, 0.99),
  ];
  return { columns: 3, height: 190, panels: await Promise.all(panels) };
}

export async function gru(): Promise<Figure> {
  const base = { wf: 2, uf: 1, bf: 1, wh: 1.5, uh: 0.5 };
  const loops = (name: string, ...values: number[]) => transfer(name, 'gru', varying(base, name, values), 1);
  const panels = await Promise.all([
    loops('wf', 0, 5, 10),
    loops('uf', 0, 3, 5),
    loops('bf', -1, 3, 5),
    loops('wh', 0.5, 1.5, 5),
    loops('uh', 0, 1, 2),
  ]);
  const output = await run('gru', { ...base, wf: 5 }, tone(LOOP_HERTZ, 1, 0.2));
  return {
    columns: 3,
    height: 160,
    panels: [...panels, harmonicsPanel('Harmonics with wf 5', output, LOOP_HERTZ)],
  };
}
