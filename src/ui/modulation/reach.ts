import { MOD_SOURCES, type ModSource, type Route } from '../../patch/modulation';
import type { Span } from '../controls/knob-dial';

/** How far some routes can move a knob that stands at `position`, or undefined if there are none. */
export function reachOf(position: number, routes: readonly Route[]): Span | undefined {
  if (routes.length === 0) return undefined;
  let [from, to] = [position, position];
  for (const { source, via, amount } of routes) {
    const swingsBothWays = MOD_SOURCES[source].bipolar || (via !== undefined && MOD_SOURCES[via].bipolar);
    const opposite = swingsBothWays ? -amount : 0;
    from += Math.min(amount, opposite);
    to += Math.max(amount, opposite);
  }
  return [from, to];
}

/** Where those routes have moved it, given each source's value now. */
export function livePosition(
  position: number,
  routes: readonly Route[],
  sources: Readonly<Record<ModSource, number>>,
): number {
  return routes.reduce(
    (sum, { source, via, amount }) => sum + amount * sources[source] * (via ? sources[via] : 1),
    position,
  );
}
