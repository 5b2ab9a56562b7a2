import type { Studio } from '../../app/studio';
import { clamp } from '../../common/math';
import { fromPosition, type NumberSpec, toPosition } from '../../patch/parameter';
import { type ParameterId, type ParameterValues, parameter } from '../../patch/parameters';
import { afterKey } from '../controls/knob-motion';
import { formatValue, snap } from '../controls/value-text';

/** A parameter that a handle turns, and the share of the plot that its knob's whole travel takes. */
export interface Axis {
  id: ParameterId;
  span: number;
}

/** A point on a picture that can be dragged. `x` and `y` are shares of the plot, from its bottom left. */
export interface Handle {
  name: string;
  x: number;
  y: number;
  across: Axis;
  up?: Axis;
}

const FINE_SHARE = 0.1;

export function specOf(id: ParameterId): NumberSpec {
  return parameter(id) as NumberSpec;
}

/** How far along its travel a knob stands. */
export function positionOf(values: ParameterValues, id: ParameterId): number {
  return toPosition(specOf(id), Number(values[id]));
}

function axesOf({ across, up }: Handle): Axis[] {
  return up ? [across, up] : [across];
}

/** As in "Cutoff 1.20 kHz, Resonance 4.00". */
export function describeHandle(handle: Handle, knobs: ParameterValues): string {
  const describe = ({ id }: Axis): string =>
    `${specOf(id).label} ${formatValue(specOf(id), Number(knobs[id]))}`;
  return axesOf(handle).map(describe).join(', ');
}

/** Sets a handle's parameters back to their defaults, as one step of undo. */
export function resetHandle({ history, sequencer }: Studio, handle: Handle): void {
  history.beginGesture();
  for (const { id } of axesOf(handle)) sequencer.turn(id, specOf(id).default);
  history.endGesture();
}

/** Moves a handle with a knob's keys, up and down turning its second parameter. Returns whether it took the key. */
export function pressHandle(
  studio: Studio,
  handle: Handle,
  knobs: ParameterValues,
  event: KeyboardEvent,
): boolean {
  const { id } = (/Up|Down/.test(event.key) && handle.up) || handle.across;
  const value = afterKey(specOf(id), Number(knobs[id]), event.key, event.shiftKey);
  if (value !== undefined) studio.sequencer.turn(id, value);
  return value !== undefined;
}

/** One drag of a handle, which is one step of undo. It adds up small moves, so Shift can come and go. */
export class HandleDrag {
  private readonly positions: number[];

  constructor(
    private readonly studio: Studio,
    readonly handle: Handle,
    knobs: ParameterValues,
    private last: PointerEvent,
    private readonly plot: DOMRect,
  ) {
    this.positions = axesOf(handle).map(({ id }) => positionOf(knobs, id));
    studio.history.beginGesture();
  }

  owns({ pointerId }: PointerEvent): boolean {
    return pointerId === this.last.pointerId;
  }

  move(pointer: PointerEvent): void {
    const { last, plot, positions } = this;
    const moves = [
      (pointer.clientX - last.clientX) / plot.width,
      (last.clientY - pointer.clientY) / plot.height,
    ];
    this.last = pointer;
    for (const [index, { id, span }] of axesOf(this.handle).entries()) {
      if (moves[index] === 0) continue;
      positions[index] = clamp(
        positions[index] + (moves[index] / span) * (pointer.shiftKey ? FINE_SHARE : 1),
        0,
        1,
      );
      this.studio.sequencer.turn(id, snap(specOf(id), fromPosition(specOf(id), positions[index])));
    }
  }

  end(): void {
    this.studio.history.endGesture();
  }
}
