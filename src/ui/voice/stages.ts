import type { ParameterId, ParameterValues } from '../../patch/parameters';
import { modeProblem } from '../controls/relevance';

/** Which controls a nonlinear stage shows, row by row. */
export interface StageLayout {
  id: 'shaper' | 'folder' | 'filter' | 'gru';
  choices: readonly ParameterId[];
  knobs: readonly ParameterId[];
  moreChoices: readonly ParameterId[];
  moreKnobs: readonly (readonly ParameterId[])[];
}

/** The stages in the order of the signal. Controls that belong to another curve or model are left out. */
export function stageLayouts(values: ParameterValues): StageLayout[] {
  const acting = (...ids: ParameterId[]): ParameterId[] => ids.filter((id) => !modeProblem(id, values));
  return [
    {
      id: 'shaper',
      choices: ['shaper.curve'],
      knobs: acting('shaper.drive', 'shaper.dropout', 'shaper.slope', 'shaper.mix'),
      moreChoices: [],
      moreKnobs: [
        acting('shaper.upperLimit', 'shaper.lowerLimit', 'shaper.width'),
        acting('shaper.upperSkew', 'shaper.lowerSkew'),
      ].filter((row) => row.length > 0),
    },
    {
      id: 'folder',
      choices: ['folder.mode', 'folder.wave'],
      knobs: ['folder.drive', 'folder.depth', 'folder.mix'],
      moreChoices: [],
      moreKnobs: [['folder.feedback', 'folder.bias']],
    },
    {
      id: 'filter',
      choices: acting('filter.model', 'filter.shape', 'filter.bandCurve', 'filter.slope'),
      knobs: [
        'filter.cutoff',
        'filter.resonance',
        ...acting('filter.gain'),
        'filter.drive',
        'filter.envelope',
      ],
      moreChoices: acting('filter.structure', 'filter.curve'),
      moreKnobs: [acting('filter.keyTrack', 'filter.velocity', 'filter.bias')],
    },
    {
      id: 'gru',
      choices: ['gru.mix'],
      knobs: ['gru.drive', 'gru.wh', 'gru.wf'],
      moreChoices: [],
      moreKnobs: [['gru.uf', 'gru.bf', 'gru.uh']],
    },
  ];
}
