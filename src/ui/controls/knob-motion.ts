import { clamp } from '../../common/math';
import { fromPosition, type NumberSpec, toPosition } from '../../patch/parameter';
import { snap } from './value-text';

const FULL_TRAVEL_PX = 200;
const FINE_SHARE = 0.1;
const NUDGE_TRAVEL = 0.01;
const PAGE_NUDGES = 10;
const KEY_NUDGES: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: PAGE_NUDGES,
  PageDown: -PAGE_NUDGES,
};

/** The value some notches away: whole steps where the knob has them, or else hundredths of its travel. */
export function nudged(spec: NumberSpec, value: number, notches: number, fine: boolean): number {
  if (spec.step !== undefined) return snap(spec, value + notches * spec.step);
  const travel = notches * NUDGE_TRAVEL * (fine ? FINE_SHARE : 1);
  return snap(spec, fromPosition(spec, toPosition(spec, value) + travel));
}

/** The value after a key press, or undefined for a key that does not turn knobs. */
export function afterKey(spec: NumberSpec, value: number, key: string, fine: boolean): number | undefined {
  if (key === 'Home') return spec.min;
  if (key === 'End') return spec.max;
  if (key === 'Delete' || key === 'Backspace') return spec.default;
  return Object.hasOwn(KEY_NUDGES, key) ? nudged(spec, value, KEY_NUDGES[key], fine) : undefined;
}

type Pointer = Pick<PointerEvent, 'pointerId' | 'clientX' | 'clientY' | 'shiftKey'>;

/** One drag. It adds up small moves, so Shift can come and go, and reversing at an end answers at once. */
export class KnobDrag {
  private position: number;

  constructor(
    private readonly spec: NumberSpec,
    value: number,
    private last: Pointer,
  ) {
    this.position = toPosition(spec, value);
  }

  /** The value that this move leads to. Up and right both turn it up. Other fingers give undefined. */
  move(pointer: Pointer): number | undefined {
    const pixels = pointer.clientX - this.last.clientX + this.last.clientY - pointer.clientY;
    if (pointer.pointerId !== this.last.pointerId || pixels === 0) return undefined;
    this.last = pointer;
    const travel = (pixels / FULL_TRAVEL_PX) * (pointer.shiftKey ? FINE_SHARE : 1);
    this.position = clamp(this.position + travel, 0, 1);
    return snap(this.spec, fromPosition(this.spec, this.position));
  }
}
