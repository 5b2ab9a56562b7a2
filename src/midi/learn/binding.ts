import { clamp } from '../../common/math';
import type { ParameterSpec, ParameterValue } from '../../patch/parameter';
import { MAX_DATA } from '../../voice/midi';
import { ENCODER_STEPS, type Mapping } from './mapping';
import { notchesOf, positionOf, valueAt } from './travel';

const MAX_FINE_VALUE = 0x3fff;
/** A knob this near the parameter takes it over without having to cross it. */
const TAKEOVER_DISTANCE = 1.5 / MAX_DATA;

/** A mapping at work: turns its controller's messages into values of its parameter. */
export class Binding {
  /** Where the knob last was, along the parameter's travel. */
  private knob: number | undefined;
  /** The last value given. If the parameter has another now, something else has moved it. */
  private given: ParameterValue | undefined;
  private coarse: number | undefined;
  private fine = 0;

  constructor(
    readonly mapping: Mapping,
    private readonly spec: ParameterSpec,
  ) {}

  /** Lets the knob take the parameter over from `present` at its next move, wherever it is. */
  engage(present: ParameterValue): void {
    this.given = present;
  }

  /** The parameter's new value, or undefined if the message does not move it. */
  receive(controller: number, value: number, present: ParameterValue): ParameterValue | undefined {
    const steps = ENCODER_STEPS[this.mapping.mode]?.(value);
    if (steps !== undefined) return steps === 0 ? undefined : this.step(steps, present);
    if (this.mapping.mode === 'button') return value > 0 ? this.press(present) : undefined;
    const share = this.mapping.mode === 'fine' ? this.join(controller, value) : shareOf(value, MAX_DATA);
    return share === undefined ? undefined : this.follow(share, present);
  }

  private follow(share: number, present: ParameterValue): ParameterValue | undefined {
    const { from, to, takeover } = this.mapping;
    const knob = from + share * (to - from);
    const before = this.knob ?? knob;
    this.knob = knob;
    const goal = this.withinRange(positionOf(this.spec, present));
    const met = (before - goal) * (knob - goal) <= 0 || Math.abs(knob - goal) <= TAKEOVER_DISTANCE;
    if (takeover && this.spec.kind === 'number' && present !== this.given && !met) {
      this.given = undefined;
      return undefined;
    }
    this.given = valueAt(this.spec, knob);
    return this.given;
  }

  /**
   * Until its fine half comes, a new coarse half stands for the nearest value, so the sweep never
   * steps back.
   */
  private join(controller: number, value: number): number | undefined {
    if (controller !== this.mapping.controller) {
      this.fine = value;
    } else if (value !== this.coarse) {
      this.fine = this.coarse !== undefined && value < this.coarse ? MAX_DATA : 0;
      this.coarse = value;
    }
    return this.coarse === undefined ? undefined : shareOf((this.coarse << 7) | this.fine, MAX_FINE_VALUE);
  }

  private step(steps: number, present: ParameterValue): ParameterValue {
    const { from, to } = this.mapping;
    const notches = notchesOf(this.spec);
    const stride = notches ? Math.sign(to - from) / notches : (to - from) / MAX_DATA;
    return valueAt(this.spec, this.withinRange(positionOf(this.spec, present) + steps * stride));
  }

  /** A choice goes round its options, and anything else goes to the farther end of the range. */
  private press(present: ParameterValue): ParameterValue {
    const { from, to } = this.mapping;
    if (this.spec.kind === 'choice') {
      return present === valueAt(this.spec, to) ? valueAt(this.spec, from) : this.step(1, present);
    }
    const position = positionOf(this.spec, present);
    return valueAt(this.spec, Math.abs(position - to) < Math.abs(position - from) ? from : to);
  }

  private withinRange(position: number): number {
    const { from, to } = this.mapping;
    return clamp(position, Math.min(from, to), Math.max(from, to));
  }
}

/**
 * From 0 to 1. MIDI's centre, 64 of 127, gives exactly a half, so that a centred knob leaves no
 * detune or pan.
 */
function shareOf(value: number, max: number): number {
  return Math.max(value / (max + 1), (value - 1) / (max - 1));
}
