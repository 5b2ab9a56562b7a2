// Checks on what programs pass to the library. Each throws an Error that names the cause.
import { quoteArgument } from './common/quote';
import { valueProblem } from './patch/parameters';
import { DEFAULT_QUALITY, OVERSAMPLING, type Quality } from './patch/quality';
import { isRecord } from './patch/stored-format';
import { dataBytesOf } from './voice/message';
import { MAX_DATA, STATUS } from './voice/midi';
import { type PlayEvent, SOURCE_COUNT } from './voice/player';

const TEMPO_RANGE = [1, 1000] as const;

export function checkRange(what: string, value: unknown, [min, max]: readonly [number, number]): void {
  if (typeof value !== 'number' || !(value >= min && value <= max))
    throw new Error(`${what} must be a number from ${min} to ${max}, not ${quoteArgument(value)}.`);
}

export function checkTempo(tempo: unknown): void {
  checkRange('The tempo', tempo, TEMPO_RANGE);
}

export function checkedQuality(quality: Quality = DEFAULT_QUALITY): Quality {
  if (Object.hasOwn(OVERSAMPLING, quality)) return quality;
  throw new Error(
    `The quality must be one of ${Object.keys(OVERSAMPLING).join(', ')}, not ${quoteArgument(quality)}.`,
  );
}

export function checkValues(values: unknown): void {
  if (!isRecord(values))
    throw new Error(
      `Expected parameters by id, such as { 'filter.cutoff': 800 }, not ${quoteArgument(values)}.`,
    );
  const problems = Object.entries(values).flatMap(([id, value]) => valueProblem(id, value) ?? []);
  if (problems.length > 0) throw new Error(problems.join(' '));
}

/** System messages, such as clock and SysEx, pass: the engine ignores them. */
export function checkMidi(data: ArrayLike<number>): void {
  const status = typeof data === 'object' ? data?.[0] : undefined;
  if (status === undefined || !isByte(status, 0xff) || status < STATUS.noteOff)
    throw new Error(
      `A MIDI message is a list of bytes that starts with a status from 128 to 255, not ${quoteArgument(data)}.`,
    );
  if (status >= STATUS.system) return;
  const dataBytes = dataBytesOf(data);
  const isWhole = isByte(data[1], MAX_DATA) && (dataBytes === 1 || isByte(data[2], MAX_DATA));
  if (!isWhole || data.length > 3)
    throw new Error(
      `The MIDI message ${quoteArgument(Array.from(data))} needs ${dataBytes === 1 ? 'one data byte' : 'two data bytes'} from 0 to ${MAX_DATA}.`,
    );
}

function isByte(value: number, max: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= max;
}

export function checkEvents(events: readonly PlayEvent[]): void {
  if (!Array.isArray(events)) throw new Error(`The events must be a list, not ${quoteArgument(events)}.`);
  events.forEach((event, index) => {
    try {
      checkEvent(event);
    } catch (error) {
      throw new Error(`Event ${index}: ${(error as Error).message}`);
    }
  });
}

function checkEvent(event: PlayEvent): void {
  if (!isRecord(event)) throw new Error(`Expected { time, data }, not ${quoteArgument(event)}.`);
  if (!Number.isFinite(event.time) || event.time < 0)
    throw new Error(`The time must be 0 or more seconds, not ${quoteArgument(event.time)}.`);
  if ('tempo' in event) checkTempo(event.tempo);
  else if ('lock' in event) {
    if (event.value !== undefined) checkValues({ [String(event.lock)]: event.value });
  } else {
    checkMidi(event.data);
    checkRange('The source', event.source ?? 0, [0, SOURCE_COUNT - 1]);
    checkRange('The detune', event.detune ?? 0, [-MAX_DATA, MAX_DATA]);
  }
}
