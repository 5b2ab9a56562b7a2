import { type Parameter, type ParameterId, parameter } from './parameters';

export interface SourceSpec {
  label: string;
  /** Bipolar sources run from −1 to 1, and the others from 0 to 1. */
  bipolar: boolean;
  /** Whether it also has one value for the whole instrument, and so can reach the bus. */
  global: boolean;
}

function source(label: string, ...traits: ('bipolar' | 'global')[]): SourceSpec {
  return { label, bipolar: traits.includes('bipolar'), global: traits.includes('global') };
}

/** The order gives the kernel's codes. */
export const MOD_SOURCES = {
  ampEnv: source('Amp envelope'),
  filterEnv: source('Filter envelope'),
  modEnv: source('Mod envelope'),
  // The bus follows an LFO's free-running phase, whether or not notes retrigger their own.
  lfo1: source('LFO 1', 'bipolar', 'global'),
  lfo2: source('LFO 2', 'bipolar', 'global'),
  lfo3: source('LFO 3', 'bipolar', 'global'),
  macro1: source('Macro 1', 'global'),
  macro2: source('Macro 2', 'global'),
  macro3: source('Macro 3', 'global'),
  macro4: source('Macro 4', 'global'),
  velocity: source('Velocity'),
  // 0 at middle C, and 1 five octaves above.
  key: source('Key', 'bipolar'),
  random: source('Random', 'bipolar'),
  wheel: source('Mod wheel', 'global'),
  bend: source('Pitch bend', 'bipolar', 'global'),
  pressure: source('Channel pressure', 'global'),
  keyPressure: source('Key pressure'),
  timbre: source('Timbre (CC74)', 'global'),
  expression: source('Expression', 'global'),
} as const;

export type ModSource = keyof typeof MOD_SOURCES;

export const MOD_SOURCE_IDS = Object.keys(MOD_SOURCES) as ModSource[];

export const MAX_ROUTES = 16;

/** One slot of the matrix. It moves the target's knob by `amount` × source × via of its whole travel. */
export interface Route {
  source: ModSource;
  target: ParameterId;
  /** From −1 to 1. */
  amount: number;
  /** A second source that scales the amount. */
  via?: ModSource;
}

export function canModulate(from: ModSource, target: Parameter): boolean {
  if (target.kind !== 'number' || !target.modulated) return false;
  return target.section.scope !== 'bus' || MOD_SOURCES[from].global;
}

/** The kernel's code for a source; −1 stands for none. */
export function sourceCode(from: ModSource | undefined): number {
  return from === undefined ? -1 : MOD_SOURCE_IDS.indexOf(from);
}

/** Why a route between known ids cannot work, or undefined if it can. */
export function routeProblem({ source: from, target, via }: Route): string | undefined {
  const unable = [from, via].find((id) => id !== undefined && !canModulate(id, parameter(target)));
  return unable && `"${unable}" cannot modulate "${target}".`;
}
