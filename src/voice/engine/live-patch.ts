import { encodeValue } from '../../patch/parameter';
import { PARAMETERS, type ParameterId, type ParameterValues, parameter } from '../../patch/parameters';
import type { VoiceKernel } from '../kernel';

const MODE = parameter('voice.mode').index;
const PRIORITY = parameter('voice.priority').index;
const POLYPHONY = parameter('voice.polyphony').index;
const BEND_RANGE = parameter('voice.bendRange').index;

/** A choice's options, by their codes. */
function optionsOf<Id extends ParameterId>(id: Id): ParameterValues[Id][] {
  const row = parameter(id);
  return Object.keys(row.kind === 'choice' ? row.options : {}) as ParameterValues[Id][];
}

const MODES = optionsOf('voice.mode');
const PRIORITIES = optionsOf('voice.priority');

/** The patch as it sounds now: each parameter's own value, unless a step has locked it to another. */
export class LivePatch {
  /** The player's ceiling on polyphony, whatever the patch asks for. */
  voiceCap = Number.POSITIVE_INFINITY;
  private readonly own = Float64Array.from(PARAMETERS, (row) => encodeValue(row, row.default));
  private readonly locks = new Float64Array(PARAMETERS.length).fill(Number.NaN);
  private readonly values = this.own.slice();

  constructor(private readonly kernel: VoiceKernel) {}

  get mode(): ParameterValues['voice.mode'] {
    return MODES[this.values[MODE]];
  }

  get priority(): ParameterValues['voice.priority'] {
    return PRIORITIES[this.values[PRIORITY]];
  }

  get voiceLimit(): number {
    return Math.min(this.values[POLYPHONY], this.voiceCap);
  }

  get bendRange(): number {
    return this.values[BEND_RANGE];
  }

  set(index: number, value: number): void {
    this.own[index] = value;
    this.apply(index);
  }

  /** NaN ends the lock. */
  lock(index: number, value: number): void {
    this.locks[index] = value;
    this.apply(index);
  }

  unlockAll(): void {
    for (let index = 0; index < this.locks.length; index++) this.lock(index, Number.NaN);
  }

  private apply(index: number): void {
    const value = Number.isNaN(this.locks[index]) ? this.own[index] : this.locks[index];
    if (value === this.values[index]) return;
    this.values[index] = value;
    this.kernel.setParameter(index, value);
  }
}

/** Whether the parameter decides how notes get voices, rather than how a voice sounds. */
export function isPlayParameter(index: number): boolean {
  return PARAMETERS[index].section.scope === 'play';
}
