import { followsChain, type Song } from './song';

/** A pattern to play, and its place in the chain if it comes from there. */
export interface Turn {
  readonly pattern: number;
  readonly link?: number;
}

/** One time through a pattern. */
export interface Pass extends Turn {
  /** How many passes came before it. */
  readonly count: number;
  readonly startTick: number;
}

/** Says what follows a pass, or what comes first. Undefined ends the music. */
export type Order = (previous?: Pass) => Turn | undefined;

/** What to export: the whole chain once, or one pattern so many times. */
export type Scope = 'chain' | { pattern: number; repeats: number };

/** What a running song plays next: the chain, round and round, or else the chosen pattern. */
export function nextTurn(song: Song, chosen: number, previous?: Pass): Turn {
  if (!followsChain(song)) return { pattern: chosen };
  const following = (previous?.link ?? -1) + 1;
  const link = following < song.chain.length ? following : 0;
  return { pattern: song.chain[link], link };
}

export function patternsIn(song: Song, scope: Scope): readonly number[] {
  return scope === 'chain' ? song.chain : Array<number>(scope.repeats).fill(scope.pattern);
}

export function orderOf(song: Song, scope: Scope): Order {
  const patterns = patternsIn(song, scope);
  return (previous) => {
    const count = previous ? previous.count + 1 : 0;
    return count < patterns.length ? { pattern: patterns[count] } : undefined;
  };
}
