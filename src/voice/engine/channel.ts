import { MAX_DATA } from '../midi';
import { SOURCE } from '../player';

/** The modulation sources that belong to a channel, and their places in its `controls`. */
export const CONTROLS = ['wheel', 'bend', 'pressure', 'timbre', 'expression'] as const;
export const [WHEEL, BEND, PRESSURE, TIMBRE, EXPRESSION] = CONTROLS.keys();

/** RPN 127/127 selects nothing. */
export const NO_RPN = (MAX_DATA << 7) | MAX_DATA;

/** Whether a person plays this source, as opposed to the instrument playing by itself. */
export function isLive(source: number): boolean {
  return source <= SOURCE.computerKeys || source >= SOURCE.firstPort;
}

/** What one source has said on one MIDI channel. */
export class Channel {
  readonly controls = new Float64Array(CONTROLS.length);
  /** The channel whose `controls` hold this one's mod wheel. */
  wheelHolder: Channel = this;
  /** A channel whose pedals and controllers add to this one's, such as the master of its MPE zone. */
  master: Channel | undefined = undefined;
  role: 'plain' | 'master' | 'member' = 'plain';

  sustain = false;
  sostenuto = false;
  soft = false;
  /** From 0 to 1, before squaring. */
  volume = 1;
  pan = 0;

  rpn = NO_RPN;
  /** In semitones. NaN leaves it to the patch. */
  bendRange = Number.NaN;
  fineTune = 0;
  coarseTune = 0;

  constructor(
    readonly source: number,
    readonly index: number,
  ) {
    this.controls[EXPRESSION] = 1;
  }

  get isSustained(): boolean {
    return this.sustain || this.master?.sustain === true;
  }

  get isSoft(): boolean {
    return this.soft || this.master?.soft === true;
  }

  /** Whether a pedal or mode message on `other` reaches this channel's notes. */
  follows(other: Channel): boolean {
    return this === other || this.master === other;
  }

  liftPedals(): void {
    this.sustain = false;
    this.sostenuto = false;
    this.soft = false;
  }

  /** How far `bend`, from −1 to 1, and the tuning RPNs move a note, in semitones. */
  semitones(bend: number, patchRange: number): number {
    const range = Number.isNaN(this.bendRange) ? patchRange : this.bendRange;
    return bend * range + this.fineTune + this.coarseTune;
  }
}
