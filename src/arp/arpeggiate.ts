import type { ParameterValues } from '../patch/parameters';
import { isNoteOn } from '../voice/message';
import { DEFAULT_TEMPO, type PlayEvent, SOURCE } from '../voice/player';
import { isExpression } from './key-action';
import { endOf, startOf } from './note';
import { type ArpInput, idleState, planNotes } from './plan';
import { arpSettings } from './settings';

/** The events as the patch's arpeggiator plays them for `duration` seconds: unchanged, if it is off. */
export function arpeggiate(
  events: readonly PlayEvent[],
  values: Readonly<ParameterValues>,
  duration: number,
  tempo = DEFAULT_TEMPO,
): readonly PlayEvent[] {
  const settings = arpSettings(values);
  if (!settings.on) return events;
  const inputs = events.filter((event): event is ArpInput => !('lock' in event)).sort(byTime);
  const notes = planNotes(idleState(tempo), inputs, settings, 0, duration);
  const figure = notes.flatMap((note, index) => [
    startOf(note),
    endOf(note, notes[index + 1]?.time ?? note.end),
  ]);
  return [...events.flatMap(besideFigure), ...figure].sort(byTime);
}

/** Keys are taken by the figure. Expression is copied to it, since each source has its own controllers. */
function besideFigure(event: PlayEvent): PlayEvent[] {
  if (!('data' in event)) return [event];
  if (isExpression(event.data)) return [event, { ...event, source: SOURCE.arpeggiator }];
  return isNoteOn(event.data) ? [] : [event];
}

function byTime(first: PlayEvent, second: PlayEvent): number {
  return first.time - second.time;
}
