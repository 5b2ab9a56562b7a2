import { channelOf, isNoteOff, kindOf, type Message } from '../voice/message';
import { CC, CHANNEL_COUNT, DATA_CENTRE, PARAMETER_SELECTORS, PEDALS, STATUS } from '../voice/midi';
import type { Zones } from '../voice/protocol';

const RPN_CONTROLLERS: readonly number[] = [...PARAMETER_SELECTORS, CC.dataEntry, CC.dataEntryFine];

/** The master of the zone in which `channel`, from 0 to 15, is a member. */
export function masterOf(channel: number, { lower, upper }: Zones): number | undefined {
  const last = CHANNEL_COUNT - 1;
  if (channel > 0 && channel <= lower) return 0;
  return channel < last && channel >= last - upper ? last : undefined;
}

/**
 * Whether a channel message is for an instrument that listens on `chosen` (0 for all) and on its
 * MPE zones.
 */
export function isAddressed(data: Message, chosen: number, zones: Zones): boolean {
  const channel = channelOf(data);
  const isMaster = (channel === 0 && zones.lower > 0) || (channel === CHANNEL_COUNT - 1 && zones.upper > 0);
  return chosen === 0 || chosen === channel + 1 || isMaster || masterOf(channel, zones) !== undefined;
}

/**
 * What must arrive from any channel: RPNs, by which a controller sets up MPE, and the lifting of keys
 * and pedals, which may have gone down before a zone closed. None of them starts a sound.
 */
export function passesAnyFilter(data: Message): boolean {
  if (kindOf(data) !== STATUS.control) return isNoteOff(data);
  return RPN_CONTROLLERS.includes(data[1]) || (PEDALS.includes(data[1]) && data[2] < DATA_CENTRE);
}
