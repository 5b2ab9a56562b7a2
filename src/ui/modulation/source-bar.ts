import { html, type TemplateResult } from 'lit';
import type { Studio } from '../../app/studio';
import type { ModSource } from '../../patch/modulation';
import { icon } from '../icons';
import type { MACROS } from './routes';
import './source-chip';

/** The macros are missing because each has a grip beside its knob. */
const SHORT_LABELS: Record<Exclude<ModSource, (typeof MACROS)[number]>, string> = {
  ampEnv: 'Amp env',
  filterEnv: 'Filter env',
  modEnv: 'Mod env',
  lfo1: 'LFO 1',
  lfo2: 'LFO 2',
  lfo3: 'LFO 3',
  velocity: 'Velocity',
  key: 'Key',
  random: 'Random',
  wheel: 'Wheel',
  bend: 'Bend',
  pressure: 'Pressure',
  keyPressure: 'Key pressure',
  timbre: 'Timbre',
  expression: 'Expression',
};

/** The sources, ready to be dragged onto a knob in any view. */
export function sourceBar(studio: Studio): TemplateResult {
  return html`<div class="sources" role="group" aria-label="Modulation sources">
    <span class="cue row dim" aria-hidden="true">${icon('move')} Drag</span>
    ${Object.entries(SHORT_LABELS).map(
      ([source, label]) =>
        html`<crease-source .studio=${studio} source=${source} label=${label}></crease-source>`,
    )}
  </div>`;
}
