import { DIVISION_BEATS, type Division } from '../patch/divisions';
import type { ParameterValues } from '../patch/parameters';
import { STRAIGHT, swingAt } from './swing';

export interface ArpSettings {
  on: boolean;
  order: ParameterValues['arp.order'];
  stepBeats: number;
  octaves: number;
  gate: number;
  latch: boolean;
  /** Applies only while the figure is locked to a song. */
  swing: number;
}

export function arpSettings(values: Readonly<ParameterValues>, swing = STRAIGHT): ArpSettings {
  const rate: Division = values['arp.rate'];
  return {
    on: values['arp.on'],
    order: values['arp.order'],
    stepBeats: DIVISION_BEATS[rate],
    octaves: values['arp.octaves'],
    gate: values['arp.gate'],
    latch: values['arp.on'] && values['arp.latch'],
    swing: swingAt(rate, swing),
  };
}
