import { tailSeconds } from '../../fx/tail';
import { fromPosition, toPosition } from '../../patch/parameter';
import { type ParameterValues, parameter } from '../../patch/parameters';
import { type Patch, valuesOf } from '../../patch/preset';
import type { Performance } from '../../sequencer/song-events';

/** The most seconds for which a sound can ring on after a performance: by itself, or under its locks and routes. */
export function longestTail(patch: Patch, { events, tempo }: Pick<Performance, 'events' | 'tempo'>): number {
  const plain = valuesOf(patch);
  const raised: Record<string, unknown> = { ...plain };
  for (const event of events) {
    if ('lock' in event && Number(event.value) > Number(raised[event.lock])) raised[event.lock] = event.value;
  }
  for (const { target, amount } of patch.routes) {
    const row = parameter(target);
    if (row.kind === 'number')
      raised[target] = fromPosition(row, toPosition(row, Number(raised[target])) + Math.abs(amount));
  }
  const slowest = events.reduce(
    (least, event) => ('tempo' in event ? Math.min(least, event.tempo) : least),
    tempo,
  );
  const tailOf = (values: ParameterValues): number => values['ampEnv.release'] + tailSeconds(values, slowest);
  return Math.max(tailOf(plain), tailOf(raised as ParameterValues));
}
