// Where each unison copy sits. A note with several copies runs through two strips, one for each side,
// so that the stereo image survives the nonlinear stages.
import { P } from '../generated/table';
import { setting } from './patch';

export const MAX_COPIES_PER_SIDE = 4;

export function isStereo(): bool {
  return setting(P.unisonVoices) > 1;
}

/** With an odd number of copies, the one that is in tune plays on both sides. */
export function copiesPerSide(): i32 {
  return min((setting(P.unisonVoices) + 1) / 2, MAX_COPIES_PER_SIDE);
}

function isMiddle(copy: i32): bool {
  return 2 * copy + 1 === setting(P.unisonVoices);
}

/** From −1 to 1. Copy 0 is the outermost. Each side gets sharp and flat copies by turns. */
export function detuneOf(side: i32, copy: i32): f32 {
  if (isMiddle(copy)) return 0;
  const even: f32 = 1 - (2 * <f32>copy) / <f32>(setting(P.unisonVoices) - 1);
  // Even spacing would make all the copies beat together, once a cycle.
  const uneven: f32 = even * (0.7 + 0.3 * even);
  return (side + copy) & 1 ? uneven : -uneven;
}

/** Keeps each side at the power of a single oscillator. */
export function weightOf(copy: i32): f32 {
  return Mathf.sqrt(<f32>(isMiddle(copy) ? 1 : 2) / <f32>setting(P.unisonVoices));
}

/** Tells the copies apart, for their random draws. The middle copy is the same one on both sides. */
export function identityOf(side: i32, copy: i32): i32 {
  return isMiddle(copy) ? 0 : 1 + 2 * copy + side;
}
