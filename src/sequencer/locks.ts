import { type ParameterId, parameter } from '../patch/parameters';
import type { LockValues, Pattern } from './song';

/**
 * Steps lock the sound's knobs. Changing a switch under a sounding note dips its level, which would
 * blunt the very note that it was meant for.
 */
export function canLock(id: ParameterId): boolean {
  const { kind, section } = parameter(id);
  return kind === 'number' && section.scope !== 'play';
}

export function locksOn(pattern: Pattern, step: number): LockValues {
  return pattern.locks.find((locks) => locks.step === step)?.values ?? {};
}

/** A step's locks last until the next step that has a note or locks of its own, so they cover a note's tail. */
export function locksInForce(pattern: Pattern, step: number): LockValues {
  if (pattern.locks.length === 0) return {};
  const marked = [...pattern.notes, ...pattern.locks].map((mark) => Math.floor(mark.step));
  return locksOn(pattern, Math.max(0, ...marked.filter((place) => place <= step)));
}

export function withLocks(pattern: Pattern, step: number, values: LockValues): Pattern {
  const others = pattern.locks.filter((locks) => locks.step !== step);
  const locks = Object.keys(values).length > 0 ? [...others, { step, values }] : others;
  return { ...pattern, locks: locks.sort((first, second) => first.step - second.step) };
}

/** What takes the engine from one set of locks to another. No value ends a lock. */
export function lockChanges(from: LockValues, to: LockValues): { lock: ParameterId; value?: number }[] {
  const ids = Object.keys({ ...from, ...to }) as ParameterId[];
  return ids.filter((id) => from[id] !== to[id]).map((id) => ({ lock: id, value: to[id] }));
}
