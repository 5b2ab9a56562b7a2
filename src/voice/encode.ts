import { MAX_ROUTES, type Route, sourceCode } from '../patch/modulation';
import { encodeValue, type ParameterValue } from '../patch/parameter';
import { type ParameterValues, parameter } from '../patch/parameters';
import { CONDUCTOR, type Command, OP, SETTINGS } from './commands';
import { KEY_COUNT, pitchOf } from './midi';
import { type PlayEvent, SOURCE } from './player';

/** The frame of a command that should run as soon as it arrives. */
export const AT_ONCE = 0;

export function frameAt(time: number, sampleRate: number): number {
  return Math.max(AT_ONCE, Math.round(time * sampleRate));
}

export function settingCommand(frame: number, op: number, ...args: number[]): Command {
  return [frame, op, SETTINGS, ...args];
}

export function eventCommand(event: PlayEvent, sampleRate: number): Command {
  const frame = frameAt(event.time, sampleRate);
  if ('tempo' in event) return [frame, OP.tempo, CONDUCTOR, event.tempo, event.beat ?? Number.NaN];
  if ('lock' in event) {
    const row = parameter(event.lock);
    const value = event.value === undefined ? Number.NaN : encodeValue(row, event.value);
    return [frame, OP.lock, SOURCE.sequencer, row.index, value];
  }
  const { data, source = SOURCE.api, slide, id = 0, detune = 0 } = event;
  return [frame, slide ? OP.slide : OP.midi, source, data[0] ?? 0, data[1] ?? 0, data[2] ?? 0, id, detune];
}

export function valueCommands(frame: number, values: Partial<ParameterValues>): Command[] {
  return Object.entries<ParameterValue>(values).map(([id, value]) => {
    const row = parameter(id);
    return settingCommand(frame, OP.set, row.index, encodeValue(row, value));
  });
}

export function routeCommands(frame: number, routes: readonly Route[]): Command[] {
  return Array.from({ length: MAX_ROUTES }, (_, slot) => {
    const route = routes.at(slot);
    const target = route ? parameter(route.target).index : 0;
    const args = [slot, sourceCode(route?.source), target, route?.amount ?? 0, sourceCode(route?.via)];
    return settingCommand(frame, OP.route, ...args);
  });
}

/** A whole sound, arriving as one change. */
export function patchCommands(frame: number, values: ParameterValues, routes: readonly Route[]): Command[] {
  return [
    ...valueCommands(frame, values),
    ...routeCommands(frame, routes),
    settingCommand(frame, OP.switchPatch),
  ];
}

/** `frequencies` has each key's frequency in Hz, with 0 for a silent key. */
export function tuningCommands(frame: number, frequencies: ArrayLike<number>): Command[] {
  return Array.from({ length: KEY_COUNT }, (_, key) => {
    const pitch = pitchOf(frequencies[key]);
    return settingCommand(frame, OP.tune, key, Number.isFinite(pitch) ? pitch : Number.NaN);
  });
}
