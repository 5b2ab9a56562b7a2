import { html, type TemplateResult } from 'lit';
import type { Studio } from '../../app/studio';
import '../modulation/matrix';
import '../modulation/modulators';
import '../voice/play';
import '../voice/voice';

interface View {
  label: string;
  hue: string;
  render(studio: Studio): TemplateResult;
  /** Fetches its code, where that is not part of the first load. */
  load?(): Promise<unknown>;
}

export type ViewId = 'voice' | 'modulation' | 'matrix' | 'effects' | 'sequencer' | 'play';

export const VIEWS: Record<ViewId, View> = {
  voice: {
    label: 'Voice',
    hue: 'osc',
    render: (studio) => html`<crease-voice .studio=${studio}></crease-voice>`,
  },
  modulation: {
    label: 'Modulation',
    hue: 'mod',
    render: (studio) => html`<crease-modulators .studio=${studio}></crease-modulators>`,
  },
  matrix: {
    label: 'Matrix',
    hue: 'mod',
    render: (studio) => html`<crease-matrix .studio=${studio}></crease-matrix>`,
  },
  effects: {
    label: 'Effects',
    hue: 'effects',
    render: (studio) => html`<crease-effects .studio=${studio}></crease-effects>`,
    load: () => import('../effects/effects'),
  },
  sequencer: {
    label: 'Sequencer',
    hue: 'sequencer',
    render: (studio) => html`<crease-sequencer .studio=${studio}></crease-sequencer>`,
    load: () => import('../sequencer/sequencer'),
  },
  play: {
    label: 'Play & arp',
    hue: 'folder',
    render: (studio) => html`<crease-play .studio=${studio}></crease-play>`,
  },
};
