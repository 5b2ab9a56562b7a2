import type { Studio } from '../../app/studio';
import { Bench } from '../../pictures/kernel';
import type { Painter } from './painter';
import { envelopePainter } from './painters/envelope';
import { lfoPainter } from './painters/lfo';
import { meterPainter } from './painters/meter';
import { oscillatorPainter } from './painters/oscillator';
import { responsePainter } from './painters/response';
import { scopePainter } from './painters/scope';
import { spectrumPainter } from './painters/spectrum';
import { hysteresisPainter, stagePainter } from './painters/transfer';
import { Scene } from './scene';

export const PAINTERS = {
  osc1: () => oscillatorPainter('osc1'),
  osc2: () => oscillatorPainter('osc2'),
  shaper: () => stagePainter('shaper'),
  folder: () => stagePainter('folder'),
  filter: responsePainter,
  gru: () => stagePainter('gru'),
  hysteresis: hysteresisPainter,
  ampEnv: () => envelopePainter('ampEnv'),
  filterEnv: () => envelopePainter('filterEnv'),
  modEnv: () => envelopePainter('modEnv'),
  lfo1: () => lfoPainter('lfo1'),
  lfo2: () => lfoPainter('lfo2'),
  lfo3: () => lfoPainter('lfo3'),
  scope: scopePainter,
  spectrum: spectrumPainter,
  meter: meterPainter,
} satisfies Record<string, () => Painter>;

export type PictureKind = keyof typeof PAINTERS;

export async function createScene(studio: Studio): Promise<Scene> {
  return new Scene(studio, await Bench.create());
}
