import type { VoiceKernel } from '../kernel';
import { CC, CHANNEL_COUNT, DATA_CENTRE, MAX_DATA } from '../midi';
import { SOURCE } from '../player';
import { BEND, type Channel, EXPRESSION, NO_RPN, PRESSURE, TIMBRE, WHEEL } from './channel';
import type { Channels } from './channels';

const BEND_CENTRE = 8192;

/** From −1 to 1. The top of the range is a step short of twice the centre, yet must reach 1. */
function bipolar(value: number, centre: number): number {
  return (value - centre) / (value > centre ? centre - 1 : centre);
}

/** Keeps each channel's continuous controllers. The bus follows whichever channel moved one last. */
export class Controllers {
  constructor(
    private readonly kernel: VoiceKernel,
    private readonly channels: Channels,
    private readonly controlCodes: readonly number[],
  ) {
    kernel.setGlobalSource(controlCodes[EXPRESSION], 1);
  }

  bend(channel: Channel, fine: number, coarse: number): void {
    this.set(channel, BEND, bipolar((coarse << 7) | fine, BEND_CENTRE));
  }

  pressure(channel: Channel, value: number): void {
    this.set(channel, PRESSURE, value / MAX_DATA);
  }

  change(channel: Channel, controller: number, value: number): void {
    if (controller === CC.wheel) this.set(channel.wheelHolder, WHEEL, value / MAX_DATA);
    else if (controller === CC.timbre) this.set(channel, TIMBRE, value / MAX_DATA);
    else if (controller === CC.expression) this.set(channel, EXPRESSION, value / MAX_DATA);
    else if (controller === CC.volume) channel.volume = value / MAX_DATA;
    else if (controller === CC.pan) channel.pan = bipolar(value, DATA_CENTRE);
    else if (controller === CC.rpn) channel.rpn = (value << 7) | (channel.rpn & MAX_DATA);
    else if (controller === CC.rpnFine) channel.rpn = (channel.rpn & ~MAX_DATA) | value;
    else if (controller === CC.nrpn || controller === CC.nrpnFine) channel.rpn = NO_RPN;
    else if (controller === CC.dataEntry) this.channels.enterCoarse(channel, value);
    else if (controller === CC.dataEntryFine) this.channels.enterFine(channel, value);
  }

  /** CC121, for a channel and its zone. Volume, pan, timbre and bend range stay. */
  reset(target: Channel): void {
    for (let index = 0; index < CHANNEL_COUNT; index++) {
      const channel = this.channels.get(target.source, index);
      if (!channel.follows(target)) continue;
      this.letGo(channel);
      this.set(channel.wheelHolder, WHEEL, 0);
      this.set(channel, EXPRESSION, 1);
      channel.rpn = NO_RPN;
    }
  }

  liftPedals(source: number): void {
    for (let index = 0; index < CHANNEL_COUNT; index++) this.channels.get(source, index).liftPedals();
  }

  /**
   * Undoes whatever could leave a source stuck, out of tune or inaudible. A port keeps its zones and
   * bend ranges, which it may never send again. A file leaves nothing behind for the next one.
   */
  restore(source: number): void {
    if (source === SOURCE.file) this.channels.resetRegistered(source);
    for (let index = 0; index < CHANNEL_COUNT; index++) {
      const channel = this.channels.get(source, index);
      this.letGo(channel);
      channel.volume = 1;
      channel.pan = 0;
      this.set(channel, EXPRESSION, 1);
      this.set(channel, TIMBRE, 0);
      if (source === SOURCE.file) this.set(channel, WHEEL, 0);
    }
  }

  /** Everything that springs back when hands and feet leave it. */
  private letGo(channel: Channel): void {
    channel.liftPedals();
    this.set(channel, BEND, 0);
    this.set(channel, PRESSURE, 0);
  }

  private set(channel: Channel, control: number, value: number): void {
    if (channel.controls[control] === value) return;
    channel.controls[control] = value;
    this.kernel.setGlobalSource(this.controlCodes[control], value);
  }
}
