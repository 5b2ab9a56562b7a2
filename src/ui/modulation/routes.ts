import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Studio } from '../../app/studio';
import {
  canModulate,
  MAX_ROUTES,
  MOD_SOURCE_IDS,
  MOD_SOURCES,
  type ModSource,
  type Route,
} from '../../patch/modulation';
import { type Parameter, type ParameterId, parameter } from '../../patch/parameters';
import { number } from '../../patch/table/define';
import '../controls/knob';
import { icon } from '../icons';

const AMOUNT = number(
  'Amount',
  '%',
  [-1, 1],
  0,
  'How far the source moves the knob, as a share of its travel.',
);
/** Enough to hear at once, and little enough not to wreck the sound. */
const FIRST_AMOUNT = 0.25;

export const MACROS = ['macro1', 'macro2', 'macro3', 'macro4'] as const;

/** A source's label, or for a macro the name that the sound gives it. */
export function sourceName({ sound }: Studio, source: ModSource): string {
  return sound.preset.macros[(MACROS as readonly ModSource[]).indexOf(source)] || MOD_SOURCES[source].label;
}

/** "Filter Cutoff", where the label alone is "Cutoff". */
export function fullName({ section, label }: Parameter): string {
  return `${section.label} ${label}`;
}

/** The same, or for a macro's knob the macro's name. */
export function controlName(studio: Studio, row: Parameter): string {
  const macro = MACROS.find((source) => source === row.id.replace('.', ''));
  return macro ? sourceName(studio, macro) : fullName(row);
}

export function addRoute({ sound, notices }: Studio, source: ModSource, target: ParameterId): void {
  const { routes } = sound.preset;
  if (routes.length < MAX_ROUTES) sound.setRoutes([...routes, { source, target, amount: FIRST_AMOUNT }]);
  else
    notices.show({
      kind: 'warning',
      text: `All ${MAX_ROUTES} modulation slots are in use. Remove one in the Matrix, and try again.`,
    });
}

export function changeRoute({ sound }: Studio, slot: number, fields: Partial<Route>): void {
  const { via, ...route } = { ...sound.preset.routes[slot], ...fields };
  sound.setRoutes(sound.preset.routes.with(slot, via ? { ...route, via } : route));
}

/** Every source as an option, with those that cannot reach `target` disabled. */
export function sourceOptions(studio: Studio, target: ParameterId, chosen?: ModSource): TemplateResult[] {
  return MOD_SOURCE_IDS.map(
    (source) => html`<option value=${source} .selected=${live(source === chosen)}
      ?disabled=${!canModulate(source, parameter(target))}>${sourceName(studio, source)}</option>`,
  );
}

function describeRoute(studio: Studio, slot: number): string {
  const { source, target } = studio.sound.preset.routes[slot];
  return `${sourceName(studio, source)} to ${fullName(parameter(target))}`;
}

export function amountField(studio: Studio, slot: number, label: string): TemplateResult {
  return html`<crease-knob compact label=${label} name="Amount of ${describeRoute(studio, slot)}" .spec=${AMOUNT}
    .value=${studio.sound.preset.routes[slot].amount} .history=${studio.history}
    @turn=${(event: CustomEvent<number>) => changeRoute(studio, slot, { amount: event.detail })}></crease-knob>`;
}

export function removeButton(studio: Studio, slot: number, afterwards: () => void): TemplateResult {
  const remove = (): void => {
    studio.sound.setRoutes(studio.sound.preset.routes.toSpliced(slot, 1));
    afterwards();
  };
  return html`<button class="quiet square" aria-label="Remove ${describeRoute(studio, slot)}" @click=${remove}
    >${icon('close')}</button>`;
}
