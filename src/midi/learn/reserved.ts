import { channelOf, type Message } from '../../voice/message';
import { CC, MAX_DATA, PARAMETER_SELECTORS, PEDALS } from '../../voice/midi';

const [DATA_INCREMENT, DATA_DECREMENT] = [96, 97];
const ALWAYS: readonly number[] = [...PEDALS, ...PARAMETER_SELECTORS];
const DATA_ENTRY: readonly number[] = [CC.dataEntry, CC.dataEntryFine, DATA_INCREMENT, DATA_DECREMENT];
const NOTHING_SELECTED = { coarse: MAX_DATA, fine: MAX_DATA };

/**
 * Whether a controller is never free for a mapping: the pedals, RPN and NRPN selection, and
 * channel modes.
 */
export function isAlwaysReserved(controller: number): boolean {
  return controller >= CC.allSoundOff || ALWAYS.includes(controller);
}

/**
 * Tells which of one port's controller messages learn must leave alone. Data entry is among them only
 * while an RPN or NRPN is selected, since many control surfaces have a plain fader on CC6.
 */
export class ReservedControllers {
  private readonly selections = new Map<number, typeof NOTHING_SELECTED>();

  /** Must see every controller message, in order. */
  claims(data: Message): boolean {
    const [channel, controller, value] = [channelOf(data), data[1], data[2]];
    const selection = this.selections.get(channel) ?? NOTHING_SELECTED;
    if (DATA_ENTRY.includes(controller)) return selection.coarse !== MAX_DATA || selection.fine !== MAX_DATA;
    if (controller === CC.rpn || controller === CC.nrpn)
      this.selections.set(channel, { ...selection, coarse: value });
    if (controller === CC.rpnFine || controller === CC.nrpnFine)
      this.selections.set(channel, { ...selection, fine: value });
    if (controller === CC.resetControllers) this.selections.delete(channel);
    return isAlwaysReserved(controller);
  }
}
