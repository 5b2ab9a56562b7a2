import { type ParameterId, type ParameterValues, parameter } from '../../patch/parameters';
import { effectsInOrder } from '../../patch/table/bus-order';

interface Stage {
  label: string;
  /** The choice that matters most in it, if it has one. */
  detail: string;
  hue: string;
}

const MAIN_CHOICES: Record<string, ParameterId> = {
  shaper: 'shaper.curve',
  folder: 'folder.mode',
  filter: 'filter.model',
  lab: 'lab.structure',
};

/** The stages that a sound uses, in the order that it meets them. */
export function signalPath(values: Readonly<ParameterValues>): Stage[] {
  const chosen = (id?: ParameterId): string => {
    const row = id && parameter(id);
    return row?.kind === 'choice' ? row.options[String(values[row.id])] : '';
  };
  const stages = (sections: readonly string[], hue?: string): Stage[] =>
    sections
      .filter((id) => values[`${id}.on` as ParameterId])
      .map((id) => ({
        label: parameter(`${id}.on`).section.label,
        detail: chosen(MAIN_CHOICES[id]),
        hue: hue ?? `--hue-${id}`,
      }));
  const waves = (['osc1', 'osc2'] as const)
    .filter((id) => values[`${id}.level`] > 0)
    .map((id) => chosen(`${id}.wave`));
  const extras = (['sub', 'noise'] as const).filter((id) => values[`${id}.level`] > 0);
  return [
    { label: 'Sources', detail: [...waves, ...extras].join(' + '), hue: '--hue-osc' },
    ...stages(['shaper', 'folder', 'filter', 'gru']),
    ...stages([...effectsInOrder(values['rack.order']), 'chorus', 'delay', 'reverb'], '--hue-effects'),
  ];
}
