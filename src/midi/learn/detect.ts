import type { ParameterSpec } from '../../patch/parameter';
import { DATA_CENTRE, MAX_DATA } from '../../voice/midi';
import { FINE_OFFSET, type Mapping, type MappingMode } from './mapping';

/** A controller message. `channel` runs from 1 to 16, and `time` is in milliseconds. */
export interface Move {
  channel: number;
  controller: number;
  value: number;
  time: number;
}

export type Detection = Pick<Mapping, 'controller' | 'mode'>;

/** The halves of a 14-bit value are sent back to back. */
const PAIR_WITHIN_MS = 20;
/** The most steps that an encoder is taken to send in one message. */
const MAX_STEPS = 15;
/** A button that springs back does so within this time. One that latches sends 0 only at its next press. */
const PRESS_WITHIN_MS = 500;

/**
 * What kind of control sent these moves, or undefined while it could be either a knob or an encoder.
 * The first move picks the controller; the others are on its channel, and from it or its 14-bit partner.
 */
export function detectControl(moves: readonly Move[], target: ParameterSpec): Detection | undefined {
  const { controller } = moves[0];
  const paired = moves.some((move, at) => at > 0 && isPair(moves[at - 1], move));
  if (paired) return { controller: controller % FINE_OFFSET, mode: 'fine' };
  const own = moves.filter((move) => move.controller === controller);
  if (own.length < 2) return undefined;
  const mode = target.kind !== 'number' && isPress(own) ? 'button' : modeOf(own.map(({ value }) => value));
  return mode && { controller, mode };
}

export function arePartners(one: number, other: number): boolean {
  return Math.min(one, other) < FINE_OFFSET && Math.abs(one - other) === FINE_OFFSET;
}

function isPair(coarse: Move, fine: Move): boolean {
  return fine.controller === coarse.controller + FINE_OFFSET && fine.time - coarse.time <= PAIR_WITHIN_MS;
}

function isPress(moves: readonly Move[]): boolean {
  const [down, next] = moves;
  const springsBack = next.value === 0 && next.time - down.time <= PRESS_WITHIN_MS;
  return (
    down.value === MAX_DATA &&
    (springsBack ? moves.every(isEnd) : moves.every(({ value }) => value === MAX_DATA))
  );
}

function isEnd({ value }: Move): boolean {
  return value === 0 || value === MAX_DATA;
}

/** A knob sends one value twice running only at the end of a sweep, and an encoder does so all the time. */
function modeOf(values: readonly number[]): MappingMode | undefined {
  const within = (first: number) =>
    values.filter((value) => value >= first && value < first + MAX_STEPS).length;
  const [low, under, over, high] = [
    1,
    DATA_CENTRE - MAX_STEPS,
    DATA_CENTRE + 1,
    MAX_DATA + 1 - MAX_STEPS,
  ].map(within);
  if (low + under + over + high < values.length) return 'absolute';
  const repeat = values.findIndex((value, at) => value === values[at - 1]);
  if (isSweep(repeat < 0 ? values : values.slice(0, repeat))) return 'absolute';
  if (repeat < 0) return undefined;
  if (low && over) return values[0] < DATA_CENTRE ? 'signBit' : 'signBitReversed';
  return low || high ? 'twosComplement' : 'offset';
}

/** An encoder starts with single steps, so a run that starts elsewhere, or is long, is a knob's. */
function isSweep(values: readonly number[]): boolean {
  const singleSteps = [1, DATA_CENTRE - 1, DATA_CENTRE + 1, MAX_DATA];
  return values.length > (singleSteps.includes(values[0]) ? 3 : 1);
}
